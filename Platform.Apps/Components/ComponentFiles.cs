using Platform.Apps.Bundles;
using Platform.Content.Addons;

namespace Platform.Apps.Components;

/// <summary>Which files of a WebApp 1 make up its components. Only these ever reach a browser.</summary>
public static class ComponentFiles
{
    public static bool AreUsedBy(AppPackage package) => package.Manifest is { Bundled: false, Kind: not AddonKind.RestApp };

    public static bool IsScript(AppPackage package, string path) => AreUsedBy(package) && BundlePaths.IsProgramFile(path)
        && path.Split('/') is [AppPackage.BrowserFile or "reducer.js"] or ["component", _, ..] or ["module", "common" or "client", _, ..];

    public static bool IsTemplate(AppPackage package, string path) =>
        AreUsedBy(package) && path.StartsWith("template/", StringComparison.Ordinal) && path.EndsWith(".html", StringComparison.Ordinal);
}
