using Microsoft.EntityFrameworkCore;
using Platform.Apps.Bundles;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.Audit;
using Platform.Content.Changes;
using Platform.Content.Database;

namespace Platform.Apps.Addons;

/// <summary>Writes addons to the database and then to the catalog, one change at a time.</summary>
public sealed class AddonStore(
    IDbContextFactory<PlatformDb> databases,
    AddonCatalog catalog,
    AuditTrail audit,
    RenderedTexts texts,
    IEnumerable<BuiltInAddon> builtIns
)
{
    private readonly Dictionary<string, AppVersionState> _builtInVersions = builtIns.ToDictionary(
        addon => addon.Id,
        addon => addon.NewVersion()
    );

    public LiveView View =>
        field ?? LazyInitializer.EnsureInitialized(ref field, () => new(ChangeArea.Addons, ReadAsync));

    /// <summary>Reads the addons, and gives each built-in one its row if the site has not met it before.</summary>
    public async Task LoadAsync(PlatformDb db)
    {
        await View.FollowAsync(db);
        if (UnsettledBuiltIns().Count > 0)
        {
            await View.ChangeAsync(db, StageAsync, addons => ShowAsync([.. addons.Select(addon => addon.Id)], addons));
        }

        Task<List<AddonState>> StageAsync()
        {
            var addons = UnsettledBuiltIns();
            addons.ForEach(addon => Write(db, addon));
            return Task.FromResult(addons);
        }
    }

    internal AppVersionState StateOf(AppVersionConfig version, AppPackage? loaded = null) =>
        new(
            version,
            () =>
            {
                using var db = databases.CreateDbContext();
                try
                {
                    var stored = db.Bundles.Single(bundle => bundle.Id == version.Id);
                    return AppPackage.FromZip(stored.Zip, version.AppId, stored.CompiledLess);
                }
                catch (RefusedException damaged)
                {
                    // It was accepted once, so this is no fault of whoever is asking now.
                    throw new InvalidDataException(
                        $"The stored bundle of {version.AppId} {version.Version} cannot be read. {damaged.Message}"
                    );
                }
            },
            loaded
        );

    /// <summary>
    /// Stores the state that <paramref name="change"/> gives, and what it adds to the database, in one transaction.
    /// </summary>
    /// <param name="action">For the audit log, such as "deployed".</param>
    /// <param name="detail">What it was done to, if not the addon as a whole.</param>
    internal async Task<AddonState> SaveAsync(
        string action,
        Func<PlatformDb, AddonState> change,
        Func<AddonState, string>? detail = null
    )
    {
        await using var db = await databases.CreateDbContextAsync();
        var saved = await View.ChangeAsync(
            db,
            () => Task.FromResult(Stage(change(db))),
            addon => ShowAsync([addon.Id], [addon])
        );

        // Only now, or a page could be rendered again by the version that has just gone.
        if (!saved.IsRestApp)
        {
            texts.Outdate(saved.Id);
        }

        return saved;

        AddonState Stage(AddonState addon)
        {
            audit.Add(db, action, $"addon '{addon.Name}'{(detail is null ? "" : $", {detail(addon)}")}");
            Write(db, addon);
            return new AddonState(
                addon.Config,
                [.. addon.Versions.Select(version => version == addon.Active ? version : version.Unloaded())]
            );
        }
    }

    internal async Task DeleteAsync(Func<AddonState> choose)
    {
        await using var db = await databases.CreateDbContextAsync();
        await View.ChangeAsync(db, StageAsync, id => ShowAsync([id], []));

        async Task<string> StageAsync()
        {
            var addon = choose();
            db.Addons.Remove(addon.Config);
            audit.Add(db, "deleted", $"addon '{addon.Name}'");
            View.Announce(db, key: addon.Id);
            await db.LogEntries.Where(entry => entry.AddonId == addon.Id).ExecuteDeleteAsync();
            return addon.Id;
        }
    }

    private void Write(PlatformDb db, AddonState addon)
    {
        db.Entry(addon.Config).State = catalog.FindById(addon.Id) is null ? EntityState.Added : EntityState.Modified;
        View.Announce(db, key: addon.Id);
    }

    /// <summary>Those that are new here, and those whose usual name has become free, as they should be.</summary>
    private List<AddonState> UnsettledBuiltIns()
    {
        List<AddonState> unsettled = [];
        foreach (var builtIn in builtIns)
        {
            var name = builtIn.Names.First(name => (catalog.FindByName(name)?.Id ?? builtIn.Id) == builtIn.Id);
            var stored = catalog.FindById(builtIn.Id)?.Config;
            if (stored?.Name != name)
            {
                var config = stored is null ? builtIn.NewConfig(name) : stored with { Name = name };
                unsettled.Add(new(config, [_builtInVersions[builtIn.Id]]));
            }
        }

        return unsettled;
    }

    /// <summary>Reads no bundle, so a damaged one cannot stop the start.</summary>
    private async Task ReadAsync(PlatformDb db, IReadOnlyList<Change>? changes)
    {
        var ids = changes?.Select(change => change.Key!).Distinct().ToList();
        var versions = (
            await (ids is null ? db.AppVersions : db.AppVersions.Where(version => ids.Contains(version.AddonId)))
                .AsNoTracking()
                .OrderByDescending(version => version.UploadedAt)
                .ToListAsync()
        ).ToLookup(version => version.AddonId);
        var addons = await (ids is null ? db.Addons : db.Addons.Where(addon => ids.Contains(addon.Id)))
            .AsNoTracking()
            .ToListAsync();
        await ShowAsync(
            ids ?? [.. catalog.All.Select(addon => addon.Id)],
            addons.Select(addon => new AddonState(addon, VersionsOf(addon)))
        );

        AppVersionState[] VersionsOf(AddonConfig addon) =>
            _builtInVersions.TryGetValue(addon.Id, out var builtIn)
                ? [builtIn]
                : [.. versions[addon.Id].Select(version => Kept(addon, version) ?? StateOf(version))];

        // The running version stays unpacked and parsed.
        AppVersionState? Kept(AddonConfig addon, AppVersionConfig version) =>
            version.Id == addon.ActiveVersionId
            && catalog.FindVersion(version.Id) is { } known
            && known.Config == version
                ? known
                : null;
    }

    private Task ShowAsync(List<string> replacedIds, IEnumerable<AddonState> replacements)
    {
        catalog.Replace(catalog.All.Where(other => !replacedIds.Contains(other.Id)).Concat(replacements));
        return Task.CompletedTask;
    }
}
