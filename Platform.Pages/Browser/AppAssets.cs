using System.Text;
using Platform.Apps.Bundles;
using Platform.Content.Addons;

namespace Platform.Pages.Browser;

/// <summary>The files of an app that the host itself adds to pages. Nothing else is served from <see cref="Area"/>.</summary>
public sealed class AppAssets
{
    public const string Area = "webapp-resource";

    private readonly AppPackage _package;

    private AppAssets(AppPackage package)
    {
        _package = package;
        Stylesheets = [.. package.Files.Keys.Where(path => path.StartsWith("css/", StringComparison.Ordinal) && path.EndsWith(".css", StringComparison.Ordinal)).Order(StringComparer.Ordinal)];
        HasScript = package.Manifest.Bundled && package.HasContent(AppPackage.BrowserFile);

        // An AMD module names its dependencies in quotes.
        var script = HasScript ? Encoding.UTF8.GetString(package.Files[AppPackage.BrowserFile]) : "";
        ReactMajor = script.Contains("\"react", StringComparison.Ordinal) || script.Contains("'react", StringComparison.Ordinal) ? package.Manifest.ReactMajor : null;
    }

    internal IReadOnlyList<string> Stylesheets { get; }

    internal bool HasScript { get; }

    /// <summary>Null if the app's browser code does without React.</summary>
    internal int? ReactMajor { get; }

    public static AppAssets Of(AppPackage package) => package.Derived(static source => new AppAssets(source));

    /// <summary>The file, if it is one of these and still has the contents that the address promises.</summary>
    public byte[]? Find(string hash, string path) =>
        (Stylesheets.Contains(path) || (HasScript && path == AppPackage.BrowserFile)) && _package.HashOf(path) == hash ? _package.Files[path] : null;

    internal string UrlOf(AppVersionConfig version, string path) =>
        $"/{Area}/{version.Id}/{_package.HashOf(path)}/{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}";
}
