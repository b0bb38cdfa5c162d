using Platform.Content;
using Platform.Content.Database;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>Puts a backup in the place of a site that is not running.</summary>
internal static class Restoration
{
    /// <summary>
    /// The backup is unpacked and verified first, so a bad one changes nothing. A site that is there is then set aside in the data folder:
    /// SQLite's files as they are, and PostgreSQL's contents as a backup. Indexes are rebuilt at the next start.
    /// </summary>
    /// <returns>What the operator should know, a line each.</returns>
    public static async Task<List<string>> RunAsync(string backup, OfflineSite site, bool force)
    {
        using var data = DataFolder.Open(site.Folder);
        var exists = await site.ExistsAsync();
        if (exists && !force)
        {
            throw new RefusedException(Refusal.Conflict, $"There is already a site in {(site.IsShared ? "the PostgreSQL database" : data.Path)}. Add --force to replace it.");
        }

        var unpacked = SqliteDatabase.FileIn(data.ClearTemporary());
        var (manifest, key) = await BackupArchive.UnpackAsync(backup, unpacked);
        var aside = exists ? Path.Combine(data.Path, FormattableString.Invariant($"replaced-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}{(site.IsShared ? ".zip" : "")}")) : null;
        var secrets = await SecretsInAsync(unpacked);
        if (site.IsShared)
        {
            await IntoPostgresAsync(unpacked, site, aside);
        }
        else
        {
            IntoFolder(unpacked, data.Path, aside, key);
        }

        List<string> notes = [$"Restored the site as it was at {manifest.Created:u}."];
        if (aside is not null)
        {
            notes.Add($"The site that was there is now in {aside}. Delete it when you are sure.");
        }

        if (site.LoadKey().Fingerprint != manifest.Key)
        {
            notes.Add("This is not the secret key that the backup was made with, so everyone must sign in again.");
            notes.AddRange(key is null ? [] : [$"The backup has its own, in {SecretKey.FileName}. Set Platform__SecretKey to that, or else:"]);
            notes.AddRange(secrets.Select(name => $"Enter again: {name}"));
        }

        return notes;
    }

    private static async Task<List<string>> SecretsInAsync(string file)
    {
        await using var db = SqliteDatabase.Open(file);
        return await StoredSecrets.NamesAsync(db);
    }

    private static async Task IntoPostgresAsync(string unpacked, OfflineSite site, string? aside)
    {
        var key = site.LoadKey();
        await using var db = site.CreateDbContext();
        await db.MigrateAsync();
        await DatabaseCopy.FromFileAsync(unpacked, db, async () =>
        {
            await using var old = site.CreateDbContext();
            await (aside is null ? Task.CompletedTask : BackupArchive.WriteAsync(old, aside, key, includeKey: false, DateTimeOffset.UtcNow));
        });
        File.Delete(unpacked);
    }

    private static void IntoFolder(string unpacked, string folder, string? aside, string? key)
    {
        if (aside is not null)
        {
            Directory.CreateDirectory(aside);
            foreach (var entry in Directory.GetFileSystemEntries(folder, "platform.db*").Concat(Directory.GetDirectories(folder, "index")))
            {
                Directory.Move(entry, Path.Combine(aside, Path.GetFileName(entry)));
            }

            Array.ForEach(Directory.GetFiles(folder, SecretKey.FileName), old => File.Copy(old, Path.Combine(aside, SecretKey.FileName)));
        }

        if (key is not null)
        {
            SecretKey.Write(Path.Combine(folder, SecretKey.FileName), key);
        }

        File.Move(unpacked, SqliteDatabase.FileIn(folder));
    }
}
