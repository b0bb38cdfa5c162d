using Microsoft.EntityFrameworkCore;
using Platform.Apps.Bundles;
using Platform.Apps.Sandbox;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.Audit;

namespace Platform.Apps.Addons;

public sealed record Deployed(AddonState Addon, AppVersionConfig Version)
{
    public bool Active => Addon.Config.ActiveVersionId == Version.Id;
}

/// <summary>
/// Validates a bundle, stores it, and only then makes it live. A refusal at any step changes nothing.
/// </summary>
public sealed class AddonDeployer(AddonStore store, AddonCatalog catalog, ScriptWorkers workers, TimeProvider clock)
{
    public async Task<Deployed> DeployAsync(Upload upload) => await DeployAsync(await ValidateAsync(upload));

    /// <exception cref="RefusedException">With all that is wrong with the bundle.</exception>
    public Task<ValidUpload> ValidateAsync(Upload upload) => workers.RunAsync([], () => Validate(upload));

    public async Task<Deployed> DeployAsync(ValidUpload valid)
    {
        var manifest = valid.Package.Manifest;
        var saved = await store.SaveAsync(
            "deployed",
            db => AddVersion(db, valid),
            addon => $"version {manifest.Version}{(addon.Active == addon.Versions[0] ? ", activated" : "")}"
        );
        return new Deployed(saved, saved.Versions[0].Config);
    }

    private ValidUpload Validate(Upload upload)
    {
        RefuseBuiltInName(upload.AddonName);
        var unpacked = BundleZip.Unpack(upload.Zip);
        var files = SourceProject.AppIn(unpacked);
        var name = upload.AddonName?.Trim() ?? upload.FileName;
        var package = new AppPackage(files, catalog.FindByName(name)?.Name ?? name);
        RefuseBuiltInName(upload.AddonName ?? package.Manifest.Id);
        BundleValidator.Validate(package);

        // The rest of a project, its deploy password included, is not stored.
        var stored = files == unpacked ? upload : upload with { Zip = BundleFolder.Pack(files) };
        return new ValidUpload(stored, package);
    }

    private void RefuseBuiltInName(string? name) =>
        catalog.FindByName(name?.Trim() ?? "")?.RefuseIfBuiltIn("replaced. Upload the app under another name");

    private AddonState AddVersion(DbContext db, ValidUpload valid)
    {
        var (upload, package) = valid;
        var manifest = package.Manifest;
        var addon = catalog.FindByName(valid.AddonName) ?? AddonService.NewAddon(valid.AddonName, manifest.Kind);
        var replaced = valid.TwinIn(addon)?.Config;
        CheckFits(addon, package, valid.ResourceHash, isDuplicate: replaced is not null && !upload.Force);

        var version = new AppVersionConfig
        {
            Id = replaced?.Id ?? NodeId.New(addon.IsRestApp ? NodeId.RestApp : NodeId.WebApp),
            AddonId = addon.Id,
            AppId = manifest.Id,
            Version = manifest.Version,
            ResourceHash = valid.ResourceHash,
            MayListen =
                addon.IsRestApp
                && package.HasManifest
                && package.Files.Any(file => MentionsEvents(file.Key, file.Value)),
            UploadedAt = clock.GetUtcNow(),
            UploadedBy = AuditTrail.Actor.Name,
        };
        var versionEntry = db.Entry(version);
        var bundleEntry = db.Entry(new StoredBundle(version.Id, upload.Zip, package.CompiledLess));
        var state = replaced is null ? EntityState.Added : EntityState.Modified;
        bundleEntry.State = state;
        versionEntry.State = state;

        var config = valid.GoesLiveIn(addon) ? AddonService.Activated(addon.Config, version.Id) : addon.Config;
        var others = addon.Versions.Where(old => old.Config.Id != version.Id);
        return new AddonState(config, [store.StateOf(version, package), .. others]);
    }

    // As a quoted name. A UTF-16 file is taken on trust.
    private static bool MentionsEvents(string path, ReadOnlySpan<byte> code) =>
        Path.GetExtension(path) is ".js" or ".mjs" or ".cjs"
        && (
            code.IndexOf("'events'"u8) >= 0
            || code.IndexOf("\"events\""u8) >= 0
            || code.IndexOf("`events`"u8) >= 0
            || code.Contains((byte)0)
        );

    private static string ResourceHashOf(AppVersionState version) =>
        version.IsBuiltIn ? version.Package.HashOfFolder(AppPackage.ResourceFolder) : version.Config.ResourceHash;

    private void CheckFits(AddonState addon, AppPackage package, string resourceHash, bool isDuplicate)
    {
        var manifest = package.Manifest;
        if (addon.IsRestApp != (manifest.Kind == AddonKind.RestApp))
        {
            var (bundleKind, addonKind) = addon.IsRestApp ? ("WebApp", "RESTApp") : ("RESTApp", "WebApp");
            var uploaded = package.HasManifest ? bundleKind : "function, as it has no manifest";
            throw new BundleException(
                new BundleProblem(
                    Manifest.FileName,
                    $"This is a {uploaded}, but the addon '{addon.Name}' holds {addonKind}s. Upload it to another addon."
                )
            );
        }

        if (isDuplicate)
        {
            var advice = package.HasManifest
                ? "Raise the version in manifest.json, or replace it with force"
                : "The files are unchanged";
            throw new RefusedException(
                Refusal.Conflict,
                $"Version {manifest.Version} of {manifest.Id} already exists in '{addon.Name}'. {advice}."
            );
        }

        var clash = catalog
            .VersionsOf(manifest.Id, manifest.Version)
            .FirstOrDefault(other => other.Config.AddonId != addon.Id && ResourceHashOf(other) != resourceHash);
        if (clash is not null)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"The addon '{catalog.FindById(clash.Config.AddonId)?.Name}' has version {manifest.Version} of {manifest.Id} with other files in resource/, "
                    + "and both would be served from the same address. Change the id or version in manifest.json."
            );
        }
    }
}
