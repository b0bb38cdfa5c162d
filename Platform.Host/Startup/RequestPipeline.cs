using Platform.Admin;
using Platform.Admin.Wording;
using Platform.Host.Api;
using Platform.Host.Assets;
using Platform.Host.Cluster;
using Platform.Host.CommandLine.Local;
using Platform.Host.Http;
using Platform.Host.Serving;
using Platform.Host.SignIn;
using Platform.Host.SignOn;
using Platform.Host.Visitors;

namespace Platform.Host.Startup;

/// <summary>A request's way through the host, in order. Each feature maps its own routes.</summary>
internal static class RequestPipeline
{
    public static void Configure(WebApplication app)
    {
        app.UseHttp();
        app.UseVisitorLimits();
        app.Use(RoutesOf(app).Before);
        UseManagement(app);
    }

    private static AreaRoutes RoutesOf(WebApplication app)
    {
        var routes = new AreaRoutes(app.Services);
        routes.MapHealth();
        routes.MapHostAssets();
        routes.MapManagementAreas();
        routes.MapAdminUi();
        routes.MapFiles();
        routes.MapSignOn();
        routes.MapSiteSignIn();
        routes.MapAppsAndPages();
        return routes;
    }

    /// <summary>The admin UI and the APIs for managing the site, on ASP.NET Core's own routing.</summary>
    private static void UseManagement(WebApplication app)
    {
        app.UseStatusCodePages(Problems.ExplainStatusAsync);
        app.UseAdminHeaders();
        app.UseRouting();
        app.UseAuthentication();
        app.UseUiLanguage();

        // Building it compiles every endpoint, which visitors need not wait for.
        new DeferredMiddleware(app).UseAuthorization();
        app.UseAuditActor();
        app.MapRazorPages();
        app.MapManagementApi();
        app.MapDeployProtocol();
        app.Services.GetService<DevSession>()?.MapStatus(app);
    }
}
