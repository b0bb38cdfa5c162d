using Platform.Content;
using Platform.Content.AppData;
using Platform.Content.Blocks;

namespace Platform.Apps.Addons;

/// <summary>The live view of all addons. <see cref="AddonService"/> replaces it whole; readers take no lock.</summary>
public sealed class AddonCatalog : IStorageOwners, IPlaceableAddons
{
    private volatile Index _index = new([]);

    /// <summary>Rises with each change.</summary>
    public long Generation => _index.Generation;

    /// <summary>Ordered by name.</summary>
    public IReadOnlyList<AddonState> All => _index.All;

    public IEnumerable<StorageOwner> Owners => All.Select(addon => addon.StorageOwner);

    public AddonState? FindByName(string name) => _index.ByName.GetValueOrDefault(name);

    public AddonState? FindById(string id) => _index.ById.GetValueOrDefault(id);

    /// <param name="shortName">Such as <c>list</c>. An uploaded addon may have the name <c>platform-list</c>.</param>
    public AddonState BuiltIn(string shortName) =>
        FindById(BuiltInAddon.IdOf(shortName))
        ?? throw new KeyNotFoundException($"There is no built-in addon '{shortName}'.");

    public AddonState Get(string name) =>
        FindByName(name) ?? throw new RefusedException(Refusal.NotFound, $"There is no addon named '{name}'.");

    public string IdToPlace(string? name) =>
        FindByName(name ?? "") switch
        {
            null => throw new RefusedException(Refusal.Invalid, $"There is no addon named '{name}'."),
            { IsRestApp: true } addon => throw new RefusedException(
                Refusal.Invalid,
                $"'{addon.Name}' is a RESTApp. Only WebApps and widgets can be placed on pages."
            ),
            var addon => addon.Id,
        };

    public string? NameOf(string addonId) => FindById(addonId)?.Name;

    public AppVersionState? FindVersion(string id) => _index.VersionsById.GetValueOrDefault(id);

    /// <summary>Every upload of one manifest id and version, in any addon; active ones first.</summary>
    public IEnumerable<AppVersionState> VersionsOf(string appId, string version) =>
        _index.VersionsByApp[(appId, version)];

    internal void Replace(IEnumerable<AddonState> addons) =>
        _index = new([.. addons.OrderBy(addon => addon.Name, StringComparer.InvariantCultureIgnoreCase)])
        {
            Generation = Generation + 1,
        };

    private sealed class Index(AddonState[] addons)
    {
        public long Generation { get; init; }

        public AddonState[] All { get; } = addons;

        public Dictionary<string, AddonState> ByName { get; } =
            addons.ToDictionary(addon => addon.Name, StringComparer.OrdinalIgnoreCase);

        public Dictionary<string, AddonState> ById { get; } = addons.ToDictionary(addon => addon.Id);

        public Dictionary<string, AppVersionState> VersionsById { get; } =
            addons.SelectMany(addon => addon.Versions).ToDictionary(version => version.Config.Id);

        public ILookup<(string, string), AppVersionState> VersionsByApp { get; } =
            addons
                .Select(addon => addon.Active)
                .OfType<AppVersionState>()
                .Union(addons.SelectMany(addon => addon.Versions))
                .ToLookup(version => (version.Config.AppId, version.Config.Version));
    }
}
