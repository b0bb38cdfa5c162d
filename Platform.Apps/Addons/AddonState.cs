using Platform.Apps.Bundles;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.AppData;

namespace Platform.Apps.Addons;

/// <summary>
/// An addon at one moment. A request keeps the state that it started with, whatever is deployed meanwhile.
/// </summary>
/// <param name="versions">Newest first.</param>
public sealed class AddonState(AddonConfig config, IReadOnlyList<AppVersionState> versions)
{
    private static long _lastSerial;

    /// <summary>Stands for this state where holding it would keep an old version in memory.</summary>
    public long Serial { get; } = Interlocked.Increment(ref _lastSerial);

    public AddonConfig Config { get; } = config;

    public IReadOnlyList<AppVersionState> Versions { get; } = versions;

    public AppVersionState? Active { get; } =
        versions.FirstOrDefault(version => version.Config.Id == config.ActiveVersionId);

    /// <summary>Where a RESTApp answers, percent-encoded.</summary>
    public string RestUrl { get; } = $"/rest-api/{Uri.EscapeDataString(config.Name)}";

    public string Id => Config.Id;

    public string Name => Config.Name;

    public string JcrType =>
        Config.Kind switch
        {
            AddonKind.RestApp => "sv:headlessCustomModule",
            AddonKind.Widget => "sv:widgetCustomModule",
            _ => "sv:customModule",
        };

    public bool IsRestApp => Config.Kind == AddonKind.RestApp;

    public bool IsBuiltIn => Active is { IsBuiltIn: true };

    public StorageOwner StorageOwner => field ??= new(Id, Name, Active?.Package.Manifest.Stores() ?? []);

    /// <param name="refused">What cannot be done to it, such as "deleted".</param>
    internal void RefuseIfBuiltIn(string refused)
    {
        if (IsBuiltIn)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"'{Name}' is built in and is upgraded with Platform itself, so it cannot be {refused}."
            );
        }
    }

    /// <summary>An addon that is in no database, for running or checking a package by itself.</summary>
    public static AddonState Unstored(string name, AppPackage package, DateTimeOffset now)
    {
        var version = new AppVersionConfig
        {
            Id = NodeId.New(NodeId.RestApp),
            AddonId = NodeId.New(NodeId.RestAddon),
            AppId = package.Manifest.Id,
            Version = package.Manifest.Version,
            ResourceHash = "",
            UploadedAt = now,
            UploadedBy = "",
        };
        var config = new AddonConfig
        {
            Id = version.AddonId,
            Name = name,
            Kind = package.Manifest.Kind,
            ActiveVersionId = version.Id,
        };
        return new AddonState(config, [new AppVersionState(version, () => package)]);
    }
}
