using Microsoft.EntityFrameworkCore;
using Platform.Content;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>Puts a backup in the place of a site that is not running.</summary>
internal static class Restoration
{
    /// <summary>The name that stands for standard input.</summary>
    public const string StandardInput = "-";

    /// <summary>
    /// The backup is unpacked, verified and migrated first, so a bad one changes nothing. A site that is there is
    /// then set aside in the data folder: SQLite's files as they are, and PostgreSQL's contents as a backup.
    /// </summary>
    /// <returns>What the operator should know, a line each.</returns>
    public static async Task<List<string>> RunAsync(string backup, OfflineSite site, bool force)
    {
        using var data = DataFolder.Open(site.Folder);
        FolderSwap.FinishInterrupted(data);
        await CheckReplaceableAsync(site, force);
        var present = site.FindKey();
        if (site.IsShared && present is null)
        {
            throw SecretKey.NotSetForPostgres();
        }

        // Only a part of tmp is cleared, since the backup itself may be there.
        var staging = Path.Combine(data.Path, "tmp", "restore");
        DeleteFolder(staging);
        try
        {
            Directory.CreateDirectory(staging);
            var unpacked = await UnpackAsync(backup, staging);
            var key = await PrepareAsync(FolderSwap.NewDatabaseIn(staging), site, present, unpacked.Key);
            var aside = site.IsShared
                ? await IntoPostgresAsync(data, staging, site)
                : FolderSwap.Run(data, staging, key.ToStore);

            List<string> notes = [$"Restored the site as it was at {unpacked.Created:u}. It is in {site.Place}."];
            if (aside is not null)
            {
                notes.Add($"What was there is now in {aside}. Delete it when you are sure.");
            }

            return [.. notes, .. key.Notes];
        }
        finally
        {
            DeleteFolder(staging);
        }
    }

    private static async Task CheckReplaceableAsync(OfflineSite site, bool force)
    {
        if (!force && await site.ExistsAsync())
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"There is already a site in {site.Place}. Add --force to replace it."
            );
        }

        // Replacing checks this too, but by then the database has been migrated under the running nodes.
        await using var db = site.CreateDbContext();
        if (await RunningNodes.AnyAsync(db))
        {
            throw new RefusedException(
                Refusal.Conflict,
                "Another Platform process is using the database. Stop every node first."
            );
        }
    }

    private static async Task<UnpackedBackup> UnpackAsync(string backup, string staging)
    {
        await using var given = backup == StandardInput ? Console.OpenStandardInput() : File.OpenRead(backup);
        await using var archive = given.CanSeek ? given : await SpoolAsync(given, staging);
        try
        {
            return await BackupReader.UnpackAsync(archive, FolderSwap.NewDatabaseIn(staging));
        }
        catch (InvalidDataException damage)
        {
            var name = backup == StandardInput ? "The input" : backup;
            throw new RefusedException(
                Refusal.Invalid,
                $"{name} is not a backup, or it is damaged. {damage.Message} Nothing was changed."
            );
        }
    }

    // A zip is read from its end, so what comes through a pipe is first put on disk.
    private static async Task<Stream> SpoolAsync(Stream pipe, string staging)
    {
        var file = Path.Combine(staging, "input.zip");
        await using (var spool = DataFolder.CreatePrivateFile(file))
        {
            await pipe.CopyToAsync(spool);
        }

        return new FileStream(file, new FileStreamOptions { Options = FileOptions.DeleteOnClose });
    }

    private static async Task<RestoredKey> PrepareAsync(
        string database,
        OfflineSite site,
        SecretKey? present,
        SecretKey? packed
    )
    {
        await using var db = SqliteDatabase.Open(database);
        await db.MigrateAsync();
        await RestoredChanges.StartOverAsync(db, DateTimeOffset.UtcNow);

        // Only the one file is moved, so nothing may be left in its WAL.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = DELETE");
        return await RestoredKey.ChooseAsync(db, site, present, packed);
    }

    /// <returns>The backup of what was replaced, if anything was.</returns>
    private static async Task<string?> IntoPostgresAsync(DataFolder data, string staging, OfflineSite site)
    {
        await using var db = site.CreateDbContext();
        await db.MigrateAsync();
        string? aside = null;
        await DatabaseCopy.FromFileAsync(FolderSwap.NewDatabaseIn(staging), db, async () =>
            aside = await SetAsideAsync(staging, site)
        );
        FolderSwap.DeleteDerived(data);
        return aside;
    }

    private static async Task<string?> SetAsideAsync(string staging, OfflineSite site)
    {
        if (!await site.ExistsAsync())
        {
            return null;
        }

        var written = Path.Combine(staging, "replaced.zip");
        await using var old = site.CreateDbContext();
        await BackupArchive.WriteAsync(old, written, key: null, includeKey: false, DateTimeOffset.UtcNow);
        var aside = $"{FolderSwap.AsideIn(site.Folder)}.zip";
        File.Move(written, aside);
        return aside;
    }

    private static void DeleteFolder(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
