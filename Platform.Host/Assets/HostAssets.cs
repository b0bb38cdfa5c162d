using System.Collections.Concurrent;
using Platform.Content;
using Platform.Content.Site;
using Platform.Host.CommandLine.Local;
using Platform.Host.Http;
using Platform.Pages.Browser;
using Platform.Pages.Templates;

namespace Platform.Host.Assets;

/// <summary>The scripts and stylesheets that the build made from <c>Browser/</c> and embedded, and the site's own CSS.</summary>
internal sealed class HostAssets(IServiceProviderIsService services, SiteStore site) : IBrowserAssets
{
    public const string Area = "platform-assets";

    private const string Folder = "browser/";
    private static readonly HashSet<string> Embedded = [.. typeof(HostAssets).Assembly.GetManifestResourceNames()];

    private readonly ConcurrentDictionary<string, (byte[] Bytes, string Hash)> _read = new();

    public IReadOnlyList<string> OnEveryPage { get; } = services.IsService(typeof(DevSession)) ? ["dev.js"] : [];

    public static byte[] ReadEmbedded(string name)
    {
        using var stream = typeof(HostAssets).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException("The build did not embed this file.", name);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static IEnumerable<(string Path, byte[] Bytes)> EmbeddedBelow(string folder) =>
        Embedded.Where(name => name.StartsWith(folder, StringComparison.Ordinal)).Select(name => (name[folder.Length..], ReadEmbedded(name)));

    public string UrlOf(string name) => $"/{Area}/{Read(name).Hash}/{name}";

    public string UrlOf(SiteStyles styles) => $"/{Area}/{styles.Hash}/{styles.Name}";

    /// <param name="path"><c>/hash/name</c>.</param>
    public Task ServeAsync(HttpContext context, string path)
    {
        var (hash, rest) = RequestTarget.Split(path);
        var name = rest.TrimStart('/');
        var styles = SiteStyles.Of(site.Tree.Resources).FirstOrDefault(each => each.Name == name);
        if (styles is null && !Embedded.Contains(Folder + name))
        {
            return Problems.WriteAsync(context, 404, "There is no such file.");
        }

        // A page from before an upgrade still gets a script, but not one to keep.
        var file = styles is null ? Read(name) : (styles.Bytes, styles.Hash);
        return StaticContent.SendAsync(context, name, file.Bytes, file.Hash, hash == file.Hash ? StaticContent.Immutable : StaticContent.Revalidate);
    }

    private (byte[] Bytes, string Hash) Read(string name) => _read.GetOrAdd(name, static key =>
    {
        var bytes = ReadEmbedded(Folder + key);
        return (bytes, ContentHash.Of(bytes, length: 8));
    });
}
