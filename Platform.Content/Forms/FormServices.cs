using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Registration;

namespace Platform.Content.Forms;

public static class FormServices
{
    /// <param name="ticketKey">The same on every node.</param>
    public static void AddForms(
        this IServiceCollection services,
        string builtInAddonId,
        Func<IServiceProvider, byte[]> ticketKey
    )
    {
        services.AddSettings<FormLimits>("Forms");
        services.AddSingleton<AnswerIntake>();
        services.AddSingleton<AnswerRetention>();
        services.AddSingleton<AnswerService>();
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<FormDirectory>(provider, builtInAddonId));
        services.AddSingleton(provider => new FormTickets(
            ticketKey(provider),
            provider.GetRequiredService<TimeProvider>()
        ));
    }
}
