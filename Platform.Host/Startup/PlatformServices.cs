using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Logs;
using Platform.Apps.Sandbox;
using Platform.Cache;
using Platform.Content.Database;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Host.Admin;
using Platform.Host.Api;
using Platform.Host.Assets;
using Platform.Host.Serving;
using Platform.Host.SignIn;
using Platform.Modules;
using Platform.Pages;
using Platform.Pages.Browser;

namespace Platform.Host.Startup;

internal static class PlatformServices
{
    public static void AddPlatform(this IServiceCollection services, DataFolder data)
    {
        services.AddSettings<AdminOptions>("Admin");
        services.AddSettings<AppLimits>("Limits");
        services.AddSettings<AppLogOptions>("Logs");
        services.AddSettings<CacheLimits>("Cache");
        services.AddSettings<SessionLimits>("Sessions");
        services.AddSettings<SiteOptions>("Site");

        services.AddSingleton(TimeProvider.System);
        services.AddSingleton(provider => SecretKey.Load(provider.GetRequiredService<IConfiguration>()["Platform:SecretKey"], data));
        services.AddPooledDbContextFactory<PlatformDb>(options => SqliteDatabase.Configure(options, data.Path));
        services.AddSingleton<SiteService>();
        services.AddWithContract<ISessionStore, SessionStore>();
        services.AddSingleton<CacheStore>();

        services.AddSingleton<AddonCatalog>();
        services.AddSingleton<AddonStore>();
        services.AddSingleton<AddonService>();
        services.AddSingleton<AddonDeployer>();
        services.AddWithContract<IAppLog, AddonLogStore>();
        services.AddSingleton<ScriptWorkers>();
        services.AddSingleton(BuiltInModules.CreateRegistry);
        services.AddSingleton<AppRunner>();
        services.AddSingleton<PageRenderer>();

        services.AddWithContract<IBrowserAssets, HostAssets>();
        services.AddSingleton<AppRequests>();
        services.AddSingleton<RestAppEndpoint>();
        services.AddSingleton<PageEndpoint>();
        services.AddSingleton<AppFileEndpoint>();
        services.AddSingleton<BundleUploads>();
        services.AddHostedService<Housekeeping>();
        services.AddSignIn();
        services.AddAdminUi();
        services.AddManagementApi();
    }

    private static void AddSettings<T>(this IServiceCollection services, string group)
        where T : class
    {
        services.AddOptions<T>().BindConfiguration($"Platform:{group}").ValidateOnStart();
        services.AddSingleton<IValidateOptions<T>>(new SettingsValidator<T>(group));
    }

    private static void AddWithContract<TContract, TService>(this IServiceCollection services)
        where TContract : class
        where TService : class, TContract
    {
        services.AddSingleton<TService>();
        services.AddSingleton<TContract>(provider => provider.GetRequiredService<TService>());
    }
}
