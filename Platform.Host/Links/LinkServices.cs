using Platform.Admin.Links;
using Platform.Content.References;
using Platform.Content.Registration;
using Platform.Pages.Checks;
using Platform.Pages.Links;

namespace Platform.Host.Links;

/// <summary>What refers to what, which of that is broken, and the checks before publishing.</summary>
internal static class LinkServices
{
    public static void AddLinks(this IServiceCollection services)
    {
        services.AddSettings<LinkCheckOptions>("Links");
        services.AddSingleton<SiteReferences>();
        services.AddSingleton<Impacts>();
        services.AddSingleton<LinkReport>();
        services.AddSingleton<PageChecks>();
        services.AddSingleton<PageFindings>();
        services.AddSingleton<OutsideChecks>();
        services.AddSingleton<LinkProbe>();
        services.AddSingleton<OutsideRound>();
        services.AddHostedService<OutsideChecking>();
    }
}
