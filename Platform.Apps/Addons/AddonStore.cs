using Microsoft.EntityFrameworkCore;
using Platform.Apps.Bundles;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.Audit;
using Platform.Content.Changes;
using Platform.Content.Database;

namespace Platform.Apps.Addons;

/// <summary>Writes addons to the database and then to the catalog, one change at a time.</summary>
public sealed class AddonStore(IDbContextFactory<PlatformDb> databases, AddonCatalog catalog, AuditTrail audit, RenderedTexts texts) : IDisposable
{
    private readonly SemaphoreSlim _writer = new(1);

    /// <summary>Reads no bundle, so a damaged one cannot stop the start.</summary>
    public async Task LoadAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var versions = (await db.AppVersions.AsNoTracking().OrderByDescending(version => version.UploadedAt).ToListAsync()).ToLookup(version => version.AddonId);
        var addons = await db.Addons.AsNoTracking().ToListAsync();
        catalog.Replace(addons.Select(addon => new AddonState(addon, [.. versions[addon.Id].Select(version => StateOf(version))])));
    }

    public void Dispose() => _writer.Dispose();

    internal AppVersionState StateOf(AppVersionConfig version, AppPackage? loaded = null) => new(version, () =>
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
            throw new InvalidDataException($"The stored bundle of {version.AppId} {version.Version} cannot be read. {damaged.Message}");
        }
    }, loaded);

    /// <summary>Stores the state that <paramref name="change"/> gives, and what it adds to the database, in one transaction.</summary>
    /// <param name="action">For the audit log, such as "deployed".</param>
    /// <param name="detail">What it was done to, if not the addon as a whole.</param>
    internal Task<AddonState> SaveAsync(string action, Func<PlatformDb, AddonState> change, Func<AddonState, string>? detail = null) => WriteAsync(async db =>
    {
        var addon = change(db);
        audit.Add(db, action, $"addon '{addon.Name}'{(detail is null ? "" : $", {detail(addon)}")}");
        db.Entry(addon.Config).State = catalog.FindById(addon.Id) is null ? EntityState.Added : EntityState.Modified;
        await db.SaveChangesAsync();
        addon = new AddonState(addon.Config, [.. addon.Versions.Select(version => version == addon.Active ? version : version.Unloaded())]);
        catalog.Replace(catalog.All.Where(other => other.Id != addon.Id).Append(addon));

        // Only now, or a page could be rendered again by the version that has just gone.
        if (!addon.IsRestApp)
        {
            RenderedTexts.Outdate(db, addon.Id);
            texts.Outdated.Signal();
        }

        return addon;
    });

    internal Task DeleteAsync(Func<AddonState> choose) => WriteAsync(async db =>
    {
        var addon = choose();
        db.Addons.Remove(addon.Config);
        audit.Add(db, "deleted", $"addon '{addon.Name}'");
        await db.SaveChangesAsync();
        catalog.Replace(catalog.All.Where(other => other.Id != addon.Id));
        await db.LogEntries.Where(entry => entry.AddonId == addon.Id).ExecuteDeleteAsync();
        return addon;
    });

    private async Task<AddonState> WriteAsync(Func<PlatformDb, Task<AddonState>> write)
    {
        await _writer.WaitAsync();
        try
        {
            await using var db = await databases.CreateDbContextAsync();
            return await write(db);
        }
        finally
        {
            _writer.Release();
        }
    }
}
