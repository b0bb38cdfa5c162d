using Platform.Apps.Checks;
using Platform.Content.Registration;
using Platform.Host.Http;
using Platform.Pages.Browser;
using Platform.Pages.Envision;

namespace Platform.Host.Assets;

internal static class AssetServices
{
    public static void AddHostAssets(this IServiceCollection services)
    {
        services.AddWithContract<IBrowserAssets, HostAssets>();
        services.AddBuiltInAddons();
    }

    public static void AddEnvisionCheck(this IServiceCollection services)
    {
        services.AddSingleton(_ => HostAssets.ReadEnvisionCatalog());
        services.AddSingleton<IEnvisionCheck, EnvisionCheck>();
    }

    public static void MapHostAssets(this AreaRoutes routes)
    {
        var assets = routes.Get<HostAssets>();
        routes.OnEveryOrigin(HostAssets.Area, (context, _, rest) => assets.ServeAsync(context, rest));
        routes.OnEveryOrigin("sitevision", Sprite);

        Task? Sprite(HttpContext context, RequestTarget target, string rest) =>
            HostAssets.IsSprite(rest) ? assets.ServeSpriteAsync(context, rest) : null;
    }
}
