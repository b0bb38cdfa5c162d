using Platform.Apps.Bundles;
using Platform.Content.Addons;

namespace Platform.Apps.Addons;

/// <summary>An uploaded version, unpacked when it is first needed.</summary>
public sealed class AppVersionState(AppVersionConfig config, Func<AppPackage> load, AppPackage? loaded = null)
{
    private readonly Lock _lock = new();
    private volatile AppPackage? _package = loaded;

    public AppVersionConfig Config { get; } = config;

    /// <summary>Whether it came with the host, and so was not uploaded.</summary>
    public bool IsBuiltIn { get; init; }

    /// <summary>Reads the database on first use. A failure is not remembered.</summary>
    public AppPackage Package => _package ?? Load();

    /// <summary>The same version, without the memory that its files take.</summary>
    internal AppVersionState Unloaded() => new(Config, load);

    private AppPackage Load()
    {
        lock (_lock)
        {
            return _package ??= load();
        }
    }
}
