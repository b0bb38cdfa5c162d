using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content;
using Platform.Content.Audit;
using Platform.Content.Database;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>The <c>Platform:Backup</c> settings.</summary>
internal sealed class BackupOptions
{
    /// <summary>Between scheduled backups. Zero makes none.</summary>
    [Range(0, 8760)]
    public int Hours { get; set; }

    /// <summary>How many of the newest are kept.</summary>
    [Range(1, 10_000)]
    public int Keep { get; set; } = 7;

    /// <summary>Unset, it is <c>backups</c> in the data folder.</summary>
    public string? Folder { get; set; }
}

internal sealed record StoredBackup(string Name, DateTimeOffset Created, long Bytes);

/// <summary>The backups that the running host makes. They never hold the secret key.</summary>
internal sealed class BackupFolder(DataFolder data, IOptions<BackupOptions> options, IDbContextFactory<PlatformDb> databases, SecretKey key, AuditTrail audit, TimeProvider clock) : IDisposable
{
    private const string NameFormat = "'platform-'yyyyMMdd-HHmmss'.zip'";

    private readonly SemaphoreSlim _writing = new(1);

    public BackupOptions Options => options.Value;

    public string Path { get; } = System.IO.Path.GetFullPath(options.Value.Folder is [_, ..] folder ? folder : System.IO.Path.Combine(data.Path, "backups"));

    /// <summary>Newest first. Other files in the folder are left alone.</summary>
    public List<StoredBackup> List() => !Directory.Exists(Path) ? [] : [.. new DirectoryInfo(Path).GetFiles()
        .Select(file => DateTimeOffset.TryParseExact(file.Name, NameFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var created) ? new StoredBackup(file.Name, created, file.Length) : null)
        .OfType<StoredBackup>().OrderByDescending(backup => backup.Created)];

    public async Task<StoredBackup> CreateAsync()
    {
        await _writing.WaitAsync();
        try
        {
            await using var turn = await databases.KeepOtherNodesOutAsync("backup");

            // A crash may have left these.
            Array.ForEach(Directory.CreateDirectory(Path).GetFiles("platform-*.partial*"), file => file.Delete());
            var name = clock.GetUtcNow().ToString(NameFormat, CultureInfo.InvariantCulture);
            await using var db = await databases.CreateDbContextAsync();
            await BackupArchive.WriteAsync(db, System.IO.Path.Combine(Path, name), key, includeKey: false, clock.GetUtcNow());
            var stored = List();
            var made = stored.First(backup => backup.Name == name);
            stored.Skip(Options.Keep).ToList().ForEach(old => File.Delete(System.IO.Path.Combine(Path, old.Name)));
            await AuditAsync("made", name);
            return made;
        }
        finally
        {
            _writing.Release();
        }
    }

    /// <summary>By the age of the newest, so that restarts do not put it off.</summary>
    public Task CreateIfDueAsync() => Options.Hours > 0 && !(List().FirstOrDefault()?.Created.AddHours(Options.Hours) > clock.GetUtcNow()) ? CreateAsync() : Task.CompletedTask;

    /// <summary>The file, for someone who is about to download it.</summary>
    public async Task<string> TakeAsync(string name)
    {
        var file = FileOf(name);
        await AuditAsync("downloaded", name);
        return file;
    }

    public Task DeleteAsync(string name)
    {
        File.Delete(FileOf(name));
        return AuditAsync("deleted", name);
    }

    public void Dispose() => _writing.Dispose();

    private string FileOf(string name) =>
        List().Exists(backup => backup.Name == name) ? System.IO.Path.Combine(Path, name) : throw new RefusedException(Refusal.NotFound, $"There is no backup named '{name}'.");

    private async Task AuditAsync(string action, string name)
    {
        await using var db = await databases.CreateDbContextAsync();
        audit.Add(db, action, $"backup {name}");
        await db.SaveChangesAsync();
    }
}
