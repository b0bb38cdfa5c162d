using System.CommandLine;
using Platform.Content;
using Platform.Content.Database;
using Platform.Host.Backups;
using Platform.Host.Startup;

namespace Platform.Host.CommandLine;

/// <summary><c>platform backup</c> and <c>platform restore</c>.</summary>
internal static class BackupCommands
{
    private static readonly string[] PartsOfSite =
    [
        SecretKey.FileName,
        "platform.lock",
        "index",
        "scaled",
        "tmp",
        "restoring",
    ];

    private static readonly Argument<string> Target = new("FILE") { Description = "The backup, which is a zip." };

    private static readonly Argument<string> Source = new("FILE")
    {
        Description = $"The backup, or {Restoration.StandardInput} to read it from standard input.",
    };

    private static readonly Option<bool> IncludeKey = new("--include-key")
    {
        Description = "Add the secret key, so that the backup alone opens every secret.",
    };

    private static readonly Option<bool> Force = new("--force")
    {
        Description = "Replace the site that is there. It is kept in a folder of its own.",
    };

    public static Command CreateBackup() =>
        new Command("backup", "Write the whole site to a file, and verify it. The host can go on serving.")
        {
            Target,
            ServeCommand.Data,
            IncludeKey,
        }.Doing(BackUpAsync);

    public static Command CreateRestore() =>
        new Command("restore", "Verify a backup and make it the site. The host must be stopped.")
        {
            Source,
            ServeCommand.Data,
            Force,
        }.Doing(RestoreAsync);

    private static async Task<int> BackUpAsync(ParseResult parsed)
    {
        var file = Path.GetFullPath(parsed.GetRequiredValue(Target));
        var includeKey = parsed.GetValue(IncludeKey);
        var site = await new OfflineSite(parsed.GetRequiredValue(ServeCommand.Data)).ExistingAsync();
        CheckOutsideSite(file, site);

        await using var db = site.CreateDbContext();
        var key = await FindKeyOfSiteAsync(site, db, isNeeded: includeKey);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        await BackupArchive.WriteAsync(db, file, key, includeKey, DateTimeOffset.UtcNow);
        Console.WriteLine($"Wrote {file}, {(includeKey ? "with" : "without")} the secret key. It is verified.");
        return 0;
    }

    private static async Task<int> RestoreAsync(ParseResult parsed)
    {
        var site = new OfflineSite(parsed.GetRequiredValue(ServeCommand.Data));
        var notes = await Restoration.RunAsync(parsed.GetRequiredValue(Source), site, parsed.GetValue(Force));
        notes.ForEach(Console.WriteLine);
        return 0;
    }

    private static void CheckOutsideSite(string file, OfflineSite site)
    {
        if (Directory.Exists(file))
        {
            throw new RefusedException(Refusal.Invalid, $"{file} is a folder. Name the zip to write.");
        }

        var entry = Path.GetRelativePath(site.Folder, file).Split(Path.DirectorySeparatorChar)[0];
        var isDatabase = file.StartsWith(SqliteDatabase.FileIn(site.Folder), StringComparison.Ordinal);
        if (isDatabase || PartsOfSite.Contains(entry))
        {
            throw new RefusedException(Refusal.Invalid, $"{file} is a part of the site. Choose another name.");
        }
    }

    // This shell may lack the service's settings, or have another site's.
    private static async Task<SecretKey?> FindKeyOfSiteAsync(OfflineSite site, PlatformDb db, bool isNeeded)
    {
        var key = site.FindKey();
        if (key is not null && (await KeyRing.ReadAsync(db)).Fits(key))
        {
            return key;
        }

        if (!isNeeded)
        {
            return null;
        }

        var cause = key is null
            ? "The site's secret key is not here"
            : $"{key.Source} is not the secret key that the site last ran with";
        throw new RefusedException(
            Refusal.Invalid,
            $"{cause}, so no backup was made. "
                + $"Set {SecretKey.Setting} as the service has it, or leave out --include-key."
        );
    }
}
