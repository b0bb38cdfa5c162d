using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Platform.Cache;
using Platform.Content.AppData;
using Platform.Content.Registration;
using Platform.Modules.Forms;
using Platform.Modules.Mail;
using Platform.Modules.Outbound;
using Platform.Modules.Rest;
using Platform.Modules.Sdk;

namespace Platform.Modules;

public static class ModuleServices
{
    public static void AddModules(this IServiceCollection services)
    {
        services.AddSettings<CacheLimits>("Cache");
        services.AddSettings<MailOptions>("Mail");
        services.AddSettings<OutboundOptions>("Outbound");
        services.AddSettings<QuotaOptions>("Quotas");
        services.AddSettings<StorageOptions>("Storage");
        services.AddSingleton<CacheStore>();
        services.AddSingleton<OutboundClient>();
        services.AddSingleton(BuiltInModules.CreateRegistry);
    }

    /// <summary>What modules have only where there is a site.</summary>
    public static void AddSiteModules(this IServiceCollection services)
    {
        services.AddSingleton(provider => new OutboundPolicy(
            provider.GetRequiredService<IOptions<OutboundOptions>>().Value.AllowedHosts
        ));
        services.AddSingleton<Mailer>();
        services.AddSingleton<AnswerMailer>();
        services.AddSingleton<HostMails>();
        services.AddSingleton<RestOperations>();
    }
}
