using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Registration;
using Platform.Content.Resources;
using Platform.Pages.Envision;
using Platform.Pages.Heads;
using Platform.Pages.Portlets;
using Platform.Pages.Reuse;
using Platform.Pages.Templates;

namespace Platform.Pages;

public static class PageServices
{
    public static void AddPageRendering(this IServiceCollection services)
    {
        services.AddSettings<ReuseOptions>("Reuse");
        services.AddWithContract<ITemplateCheck, PageTemplates>();
        services.AddSingleton<Renderings>();
        services.AddSingleton<PortletRun>();
        services.AddSingleton<PageEnvision>();
        services.AddSingleton<PageHeads>();
        services.AddSingleton<PageRenderer>();
        services.AddSingleton<HostPages>();
    }
}
