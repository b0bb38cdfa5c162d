using Platform.Content.Database;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>
/// Replaces the files of a site in SQLite, so that a crash leaves the old site or the new one, and never a mixture.
/// <list type="number">
/// <item>The new database and key are prepared in a staging folder. Until now nothing has changed.</item>
/// <item>One rename makes that folder <c>restoring</c>. From now on, whoever opens the data folder finishes.</item>
/// <item>The old files move into it and the new ones out. Each step can be repeated.</item>
/// <item>It is renamed <c>replaced-…</c>, or deleted if there was nothing to keep.</item>
/// </list>
/// </summary>
internal static class FolderSwap
{
    private const string NewKey = "new.key";

    // SQLite would apply a journal that is left over to whichever database has the name.
    private static readonly string[] DatabaseSuffixes = ["", "-wal", "-shm", "-journal"];

    public static string NewDatabaseIn(string staging) => Path.Combine(staging, "new.db");

    public static bool IsUnfinished(string dataFolder) => Directory.Exists(PendingIn(dataFolder));

    /// <summary>A name for what a restore sets aside.</summary>
    public static string AsideIn(string dataFolder) =>
        Path.Combine(dataFolder, FormattableString.Invariant($"replaced-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}"));

    /// <param name="key">Null keeps the folder's own.</param>
    /// <returns>The folder with what was replaced, if anything was.</returns>
    public static string? Run(DataFolder data, string staging, SecretKey? key)
    {
        var oldKey = SecretKey.FileIn(data.Path);
        var replacesSomething = key is not null || DatabaseFilesIn(data.Path).Any();
        if (replacesSomething && File.Exists(oldKey))
        {
            new SecretKey(File.ReadAllText(oldKey), oldKey).WriteTo(SecretKey.FileIn(staging));
        }

        key?.WriteTo(Path.Combine(staging, NewKey));
        Directory.Move(staging, PendingIn(data.Path));
        return Finish(data);
    }

    public static void FinishInterrupted(DataFolder data)
    {
        if (IsUnfinished(data.Path))
        {
            var kept = Finish(data) is { } aside ? $" What it replaced is in {aside}." : "";
            Console.Error.WriteLine($"Finished a restore that was interrupted.{kept}");
        }
    }

    /// <summary>The indexes and scaled images, which were made from the database.</summary>
    public static void DeleteDerived(DataFolder data)
    {
        string[] folders = [Path.Combine(data.Path, "index"), Path.Combine(data.Path, "scaled")];
        foreach (var folder in folders.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string PendingIn(string dataFolder) => Path.Combine(dataFolder, "restoring");

    private static IEnumerable<string> DatabaseFilesIn(string folder) =>
        DatabaseSuffixes.Select(suffix => SqliteDatabase.FileIn(folder) + suffix).Where(File.Exists);

    private static string? Finish(DataFolder data)
    {
        var pending = PendingIn(data.Path);
        try
        {
            if (File.Exists(NewDatabaseIn(pending)))
            {
                Exchange(data, pending);
            }

            return KeepWhatIsLeft(data, pending);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"The restore is not finished: {failure.Message} Mend that and start the site, which finishes it."
            );
        }
    }

    // The new database moves last, so while it waits, the one in the data folder is the old one.
    private static void Exchange(DataFolder data, string pending)
    {
        foreach (var old in DatabaseFilesIn(data.Path))
        {
            File.Move(old, Path.Combine(pending, Path.GetFileName(old)), overwrite: true);
        }

        DeleteDerived(data);
        var key = Path.Combine(pending, NewKey);
        if (File.Exists(key))
        {
            File.Move(key, SecretKey.FileIn(data.Path), overwrite: true);
        }

        File.Move(NewDatabaseIn(pending), SqliteDatabase.FileIn(data.Path), overwrite: true);
    }

    private static string? KeepWhatIsLeft(DataFolder data, string pending)
    {
        if (Directory.GetFileSystemEntries(pending).Length == 0)
        {
            Directory.Delete(pending);
            return null;
        }

        var aside = AsideIn(data.Path);
        Directory.Move(pending, aside);
        return aside;
    }
}
