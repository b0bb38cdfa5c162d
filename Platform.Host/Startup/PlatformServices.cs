using Platform.Admin;
using Platform.Apps.Addons;
using Platform.Apps.Logs;
using Platform.Apps.Sandbox;
using Platform.Content.AppData;
using Platform.Content.Files;
using Platform.Content.Forms;
using Platform.Content.Site;
using Platform.Hooks.Events;
using Platform.Host.Api;
using Platform.Host.Assets;
using Platform.Host.Backups;
using Platform.Host.Cluster;
using Platform.Host.Http;
using Platform.Host.Links;
using Platform.Host.Operations;
using Platform.Host.Serving;
using Platform.Host.SignIn;
using Platform.Host.SignOn;
using Platform.Host.Visitors;
using Platform.Modules;
using Platform.Modules.OAuth2;
using Platform.Pages;
using Platform.Search;
using Platform.Search.Site;

namespace Platform.Host.Startup;

/// <summary>What the host is made of. Each feature registers its own services.</summary>
internal static class PlatformServices
{
    /// <summary>
    /// What running a script takes, with or without a site. The caller adds the log, variables, kv and outbound policy.
    /// </summary>
    public static IServiceCollection AddScripts(this IServiceCollection services)
    {
        services.AddSingleton(TimeProvider.System);
        services.AddSandbox();
        services.AddModules();
        services.AddEnvisionCheck();
        return services;
    }

    public static void AddPlatform(this IServiceCollection services, DataFolder data, IConfiguration settings)
    {
        services.AddStorage(data, settings);
        services.AddTelemetry(settings);
        services.AddSingleton<UnreadSettings>();
        AddContent(services, data);
        AddApps(services);
        AddBackgroundWork(services, data);
        AddWeb(services, data);
    }

    private static void AddContent(IServiceCollection services, DataFolder data)
    {
        services.AddSiteTree();
        services.AddFiles(Path.Combine(data.Path, "scaled"), ScalingKeyOf);
        services.AddAppData();
        services.AddForms(BuiltInAddon.IdOf("form"), FormKeyOf);
        services.AddSearch(Path.Combine(data.Path, "index"));
    }

    private static void AddApps(IServiceCollection services)
    {
        services.AddScripts();
        services.AddAddons();
        services.AddSiteModules();
        services.AddOAuth2();
        services.AddEvents();
        services.AddPageRendering();
        services.AddSingleton<IAppLog, ForwardedAppLog>();
        services.AddSingleton<IPortletHtml, PortletHtmlForSearch>();
    }

    private static void AddBackgroundWork(IServiceCollection services, DataFolder data)
    {
        services.AddBackups(data);
        services.AddLinks();
        services.AddHostedService<Indexing>();
        services.AddHostedService<Housekeeping>();
    }

    private static void AddWeb(IServiceCollection services, DataFolder data)
    {
        services.AddHttp();
        services.AddVisitorLimits(data);
        services.AddSignIn();
        services.AddSignOn();
        services.AddHostAssets();
        services.AddServing();
        services.AddAdminUi();
        services.AddAdminFrames();
        services.AddOperations(data);
        services.AddManagementApi();
    }

    private static byte[] FormKeyOf(IServiceProvider services) =>
        services.GetRequiredService<SecretKey>().Derive("form tickets");

    private static byte[] ScalingKeyOf(IServiceProvider services) =>
        services.GetRequiredService<SecretKey>().Derive("scaled images");
}
