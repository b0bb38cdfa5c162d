using System.Collections.Concurrent;
using System.Security.Cryptography;
using Platform.Host.CommandLine.Local;
using Platform.Host.Http;
using Platform.Pages.Browser;

namespace Platform.Host.Assets;

/// <summary>The scripts and stylesheets that the build made from <c>Browser/</c> and embedded.</summary>
internal sealed class HostAssets(IServiceProviderIsService services) : IBrowserAssets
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

    /// <param name="path"><c>/hash/name</c>.</param>
    public Task ServeAsync(HttpContext context, string path)
    {
        var (hash, rest) = RequestTarget.Split(path);
        var name = rest.TrimStart('/');
        if (!Embedded.Contains(Folder + name))
        {
            return Problems.WriteAsync(context, 404, "There is no such file.");
        }

        // A page from before an upgrade still gets a script, but not one to keep.
        var file = Read(name);
        return StaticContent.SendAsync(context, name, file.Bytes, file.Hash, hash == file.Hash ? StaticContent.Immutable : StaticContent.Revalidate);
    }

    private (byte[] Bytes, string Hash) Read(string name) => _read.GetOrAdd(name, static key =>
    {
        var bytes = ReadEmbedded(Folder + key);
        return (bytes, Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8));
    });
}
