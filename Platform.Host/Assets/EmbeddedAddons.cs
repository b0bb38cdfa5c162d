using Platform.Apps.Addons;

namespace Platform.Host.Assets;

/// <summary>What the build made of <c>apps/built-in</c>.</summary>
internal static class EmbeddedAddons
{
    public static void AddBuiltInAddons(this IServiceCollection services)
    {
        foreach (var (file, manifest) in HostAssets.EmbeddedBelow("built-in/manifests/"))
        {
            var name = Path.GetFileNameWithoutExtension(file);
            services.AddSingleton(
                new BuiltInAddon(name, manifest, () => HostAssets.ReadEmbedded($"built-in/{name}.zip"))
            );
        }
    }
}
