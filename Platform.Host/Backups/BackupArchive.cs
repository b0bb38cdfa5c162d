using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Platform.Content;
using Platform.Content.Database;
using Platform.Host.Startup;

namespace Platform.Host.Backups;

/// <summary>What <c>backup.json</c> says. It is stored, so members keep their names.</summary>
/// <param name="Sha256">Of the database.</param>
/// <param name="Key">The fingerprint of the secret key that its secrets are encrypted with.</param>
internal sealed record BackupManifest(int Format, DateTimeOffset Created, string Sha256, string Key);

/// <summary>A backup is a zip of <c>backup.json</c>, the whole site as a SQLite database, and perhaps <c>secret.key</c>.</summary>
internal static class BackupArchive
{
    private const int Format = 1;
    private const string ManifestEntry = "backup.json";
    private const string DatabaseEntry = "platform.db";

    /// <summary>Holds the site as it was at one moment, whatever is written meanwhile. The file appears only when it is whole.</summary>
    public static async Task WriteAsync(PlatformDb source, string file, SecretKey key, bool includeKey, DateTimeOffset now)
    {
        var (copy, partial) = ($"{file}.db.partial", $"{file}.partial");
        try
        {
            await DataFolder.CreatePrivateFile(copy).DisposeAsync();
            await DatabaseCopy.ToFileAsync(source, copy);
            await using (var stream = DataFolder.CreatePrivateFile(partial))
            {
                await using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
                {
                    await zip.CreateEntryFromFileAsync(copy, DatabaseEntry, CompressionLevel.Fastest);
                    Add(zip, ManifestEntry, JsonSerializer.Serialize(new BackupManifest(Format, now, await HashAsync(copy), key.Fingerprint), JsonSerializerOptions.Web));
                    if (includeKey)
                    {
                        Add(zip, SecretKey.FileName, key.Reveal());
                    }
                }

                stream.Flush(flushToDisk: true);
            }

            File.Move(partial, file, overwrite: true);
        }
        finally
        {
            File.Delete(copy);
            File.Delete(partial);
        }
    }

    /// <summary>Unpacks the database, checks that it is whole, and brings it up to this version.</summary>
    /// <returns>The manifest, and the secret key if the backup has it.</returns>
    public static async Task<(BackupManifest Manifest, string? Key)> UnpackAsync(string file, string database)
    {
        try
        {
            await using var zip = await ZipFile.OpenReadAsync(file);
            var manifest = JsonSerializer.Deserialize<BackupManifest>(Text(zip, ManifestEntry) ?? throw Damaged($"It has no {ManifestEntry}."), JsonSerializerOptions.Web)!;
            if (manifest.Format > Format)
            {
                throw new RefusedException(Refusal.Conflict, $"The backup was made by a newer version of Platform (format {manifest.Format}). Upgrade Platform to restore it.");
            }

            await (zip.GetEntry(DatabaseEntry) ?? throw Damaged("It has no database.")).ExtractToFileAsync(database, overwrite: true);
            var key = Text(zip, SecretKey.FileName);
            if (await HashAsync(database) != manifest.Sha256 || (key is not null && new SecretKey(key).Fingerprint != manifest.Key))
            {
                throw Damaged("It does not match its checksum.");
            }

            await using var db = SqliteDatabase.Open(database);
            if (await db.Database.SqlQueryRaw<string>("PRAGMA integrity_check").ToListAsync() is [not "ok" and var fault, ..])
            {
                throw Damaged(fault);
            }

            await db.MigrateAsync();
            return (manifest, key);
        }
        catch (Exception damage) when (damage is InvalidDataException or JsonException)
        {
            throw Damaged(damage.Message);
        }

        RefusedException Damaged(string cause) => new(Refusal.Invalid, $"{file} is not a backup, or it is damaged. {cause} Nothing was changed.");
    }

    private static void Add(ZipArchive zip, string name, string text)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(Encoding.UTF8.GetBytes(text));
    }

    private static string? Text(ZipArchive zip, string name)
    {
        using var reader = zip.GetEntry(name) is { } entry ? new StreamReader(entry.Open()) : null;
        return reader?.ReadToEnd();
    }

    private static async Task<string> HashAsync(string file)
    {
        await using var stream = File.OpenRead(file);
        return Convert.ToHexStringLower(await SHA256.HashDataAsync(stream));
    }
}
