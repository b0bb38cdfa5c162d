using Platform.Content;
using Platform.Content.Database;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>Puts a backup in the place of a site that is not running.</summary>
internal static class Restoration
{
    /// <summary>
    /// The backup is unpacked and verified first, so a bad one changes nothing. A site that is there is then moved to
    /// a folder of its own, from which it can be moved back. Its indexes go with it, and are rebuilt at the next start.
    /// </summary>
    /// <param name="configuredKey">The setting, which comes before <c>secret.key</c>.</param>
    /// <returns>What the operator should know, a line each.</returns>
    public static async Task<List<string>> RunAsync(string backup, string folder, bool force, string? configuredKey)
    {
        using var data = DataFolder.Open(folder);
        var (database, keyFile) = (SqliteDatabase.FileIn(data.Path), Path.Combine(data.Path, SecretKey.FileName));
        if (File.Exists(database) && !force)
        {
            throw new RefusedException(Refusal.Conflict, $"There is already a site in {data.Path}. Add --force to replace it.");
        }

        var unpacked = SqliteDatabase.FileIn(data.ClearTemporary());
        var (manifest, key) = await BackupArchive.UnpackAsync(backup, unpacked);
        List<string> notes = [$"Restored the site as it was at {manifest.Created:u}."];
        if (File.Exists(database))
        {
            notes.Add($"The site that was there is now in {SetAside(data.Path)}. Delete it when you are sure.");
        }

        if (key is not null)
        {
            SecretKey.Write(keyFile, key);
        }

        if (SecretKey.Load(configuredKey, data.Path).Fingerprint != manifest.Key)
        {
            await using var db = SqliteDatabase.Open(unpacked);
            notes.Add("This is not the secret key that the backup was made with, so everyone must sign in again.");
            notes.AddRange((await StoredSecrets.NamesAsync(db)).Select(name => $"Enter again: {name}"));
        }

        File.Move(unpacked, database);
        return notes;
    }

    private static string SetAside(string folder)
    {
        var aside = Directory.CreateDirectory(Path.Combine(folder, FormattableString.Invariant($"replaced-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}"))).FullName;
        foreach (var entry in Directory.GetFileSystemEntries(folder, "platform.db*").Concat(Directory.GetDirectories(folder, "index")))
        {
            Directory.Move(entry, Path.Combine(aside, Path.GetFileName(entry)));
        }

        foreach (var key in Directory.GetFiles(folder, SecretKey.FileName))
        {
            File.Copy(key, Path.Combine(aside, SecretKey.FileName));
        }

        return aside;
    }
}
