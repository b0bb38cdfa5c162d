using System.Text;
using Platform.Apps.Bundles;
using Platform.Content;
using Platform.Content.Addons;

namespace Platform.Apps.Addons;

/// <summary>A WebApp that comes with the host. The database holds its settings, but never its code.</summary>
/// <param name="shortName">Its folder in <c>apps/built-in</c>, such as <c>list</c>.</param>
/// <param name="manifestJson">Given apart from the zip, which is not opened until the app is used.</param>
public sealed class BuiltInAddon(string shortName, byte[] manifestJson, Func<byte[]> readZip)
{
    private readonly Manifest _manifest = ManifestReader.Read(manifestJson);

    public string Id { get; } = IdOf(shortName);

    /// <summary>Its usual name, and then those that it takes where an uploaded addon already has that.</summary>
    internal IEnumerable<string> Names =>
        Enumerable
            .Range(2, int.MaxValue - 2)
            .Select(number => $"platform-{shortName}-{number}")
            .Prepend($"platform-{shortName}");

    private string VersionId => StableId(NodeId.WebApp, shortName);

    /// <summary>The same on every site and in every release.</summary>
    public static string IdOf(string shortName) => StableId(NodeId.WebAddon, shortName);

    internal AddonConfig NewConfig(string name) =>
        new()
        {
            Id = Id,
            Name = name,
            Kind = AddonKind.WebApp,
            ActiveVersionId = VersionId,
        };

    internal AppVersionState NewVersion()
    {
        var version = new AppVersionConfig
        {
            Id = VersionId,
            AddonId = Id,
            AppId = _manifest.Id,
            Version = _manifest.Version,
            ResourceHash = "",
            UploadedAt = DateTimeOffset.UnixEpoch,
            UploadedBy = "",
        };
        return new(version, () => AppPackage.FromZip(readZip(), _manifest.Id)) { IsBuiltIn = true };
    }

    private static string StableId(int kind, string shortName) =>
        $"{kind}.{ContentHash.Of(Encoding.UTF8.GetBytes($"built-in/{shortName}"))}";
}
