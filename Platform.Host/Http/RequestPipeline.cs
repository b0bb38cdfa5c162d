using Platform.Host.Admin;
using Platform.Host.Api;
using Platform.Host.Assets;
using Platform.Host.CommandLine.Local;
using Platform.Host.Serving;
using Platform.Pages.Browser;

namespace Platform.Host.Http;

/// <summary>Sends each request where it belongs. Apps and pages are answered first, without the middleware that only the admin side needs.</summary>
internal static class RequestPipeline
{
    public static void Configure(WebApplication app)
    {
        var restApps = app.Services.GetRequiredService<RestAppEndpoint>();
        var pages = app.Services.GetRequiredService<PageEndpoint>();
        var appFiles = app.Services.GetRequiredService<AppFileEndpoint>();
        var assets = app.Services.GetRequiredService<HostAssets>();
        var adminOrigin = app.Services.GetRequiredService<AdminOrigin>();

        app.UseMiddleware<Problems>();
        app.Use(management => context =>
        {
            var target = RequestTarget.Of(context);
            var (area, rest) = RequestTarget.Split(target.Path);
            return area switch
            {
                "healthz" or "readyz" => context.Response.WriteAsync("ok"),
                HostAssets.Area => assets.ServeAsync(context, rest),
                "api" => management(context),
                "rest-api" when RequestTarget.Split(rest).Segment is { Length: > 0 } name && name.All(char.IsAsciiDigit) => management(context),
                "admin" => adminOrigin.Allows(context) ? management(context) : adminOrigin.SendToAdmin(context),
                _ when adminOrigin.IsDedicated(context) => adminOrigin.RefuseSiteContent(context),
                "rest-api" => restApps.HandleAsync(context, target, rest),
                "appresource" => pages.HandleStandaloneAsync(context, target, rest),
                "webapp-files" => appFiles.ServeResourceAsync(context, rest),
                AppAssets.Area => appFiles.ServeAssetAsync(context, rest),
                _ => pages.HandlePageAsync(context, target),
            };
        });

        app.UseStatusCodePages(Problems.ExplainStatusAsync);
        app.UseAdminHeaders();
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();
        app.MapRazorPages();
        app.MapManagementApi();
        app.MapDeployProtocol();
        if (app.Services.GetService<DevSession>() is { } dev)
        {
            app.MapGet("/api/dev", () => dev.Status).ExcludeFromDescription();
        }
    }
}
