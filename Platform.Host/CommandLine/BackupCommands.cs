using System.CommandLine;
using Platform.Content;
using Platform.Content.Database;
using Platform.Host.Backups;
using Platform.Host.Startup;

namespace Platform.Host.CommandLine;

/// <summary><c>platform backup</c> and <c>platform restore</c>.</summary>
internal static class BackupCommands
{
    private static readonly Argument<string> Backup = new("FILE") { Description = "The backup, which is a zip." };
    private static readonly Option<bool> IncludeKey = new("--include-key") { Description = "Add the secret key, so that the backup alone opens every secret." };
    private static readonly Option<bool> Force = new("--force") { Description = "Replace the site that is there. It is kept in a folder of its own." };

    public static Command CreateBackup() => new Command("backup", "Write the whole site to a file. The host can go on serving.") { Backup, ServeCommand.Data, IncludeKey }.Doing(async parsed =>
    {
        var (file, site) = (Path.GetFullPath(parsed.GetRequiredValue(Backup)), await new OfflineSite(parsed.GetRequiredValue(ServeCommand.Data)).ExistingAsync());
        await using var db = site.CreateDbContext();
        if (Path.GetDirectoryName(file) == site.Folder && (Path.GetFileName(file) == SecretKey.FileName || file.StartsWith(SqliteDatabase.FileIn(site.Folder), StringComparison.Ordinal)))
        {
            throw new RefusedException(Refusal.Invalid, $"{file} is a part of the site. Choose another name.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        await BackupArchive.WriteAsync(db, file, site.LoadKey(), parsed.GetValue(IncludeKey), DateTimeOffset.UtcNow);
        Console.WriteLine($"Wrote {file}, {(parsed.GetValue(IncludeKey) ? "with" : "without")} the secret key.");
        return 0;
    });

    public static Command CreateRestore() => new Command("restore", "Verify a backup and make it the site. The host must be stopped.") { Backup, ServeCommand.Data, Force }.Doing(async parsed =>
    {
        var site = new OfflineSite(parsed.GetRequiredValue(ServeCommand.Data));
        (await Restoration.RunAsync(parsed.GetRequiredValue(Backup), site, parsed.GetValue(Force))).ForEach(Console.WriteLine);
        return 0;
    });
}
