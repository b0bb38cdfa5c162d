using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Platform.Content;
using Platform.Content.Database;
using Platform.Content.Files;
using Platform.Content.Images;
using SkiaSharp;

namespace Platform.Tests.Resilience;

/// <summary>The real process, with a heap that is smaller than what passes through it.</summary>
[Trait("Uses", "Storage")]
public sealed class LargeFileTests
{
    private const int Megabyte = 1024 * 1024;
    private const string HeapOf96Megabytes = "DOTNET_GCHeapHardLimit=0x6000000";

    [Fact]
    public async Task File_LargerThanTheHeap_IsStoredSentBackedUpAndRestored()
    {
        await using var site = await Capped();
        var app = await site.Install(Bundle.Rest("files"));
        var bytes = RandomNumberGenerator.GetBytes(100 * Megabyte);
        var hash = SHA256.HashData(bytes);
        var file = await site.UploadFile("large.txt", bytes);

        Assert.Equal(hash, await HashAt(site, $"{app.Url}/send?id={file["id"]}"));
        Assert.Equal(bytes[^10..], (await site.NewClient().Get(file["uri"], "Range: bytes=-10")).Bytes);
        foreach (var route in new[] { "text", "base64", "forward" })
        {
            (await app.Get($"/{route}?id={file["id"]}&url={site.Address}")).Expect(500);
            Assert.Contains("Platform__Limits__ScriptMegabytes", (await app.Logs())[^1]);
        }

        using var folder = new TempFolder();
        await site.Stop();
        await Run(site, "backup", folder["site.zip"]);
        await Run(site, "restore", folder["site.zip"], "--force");
        Assert.Equal(hash, await HashAt(await site.Started(), file["uri"]));
    }

    [Fact]
    public async Task PausedDownloads_OutnumberingTheConnections_AllArrive()
    {
        await using var site = await Capped();
        var app = await site.Install(Bundle.Rest("files"));
        var page = await site.Publish();
        var bytes = RandomNumberGenerator.GetBytes(12 * Megabyte);
        var file = await site.UploadFile("a.bin", bytes);
        string[] addresses = [file["uri"], $"{app.Url}/send?id={file["id"]}"];

        var paused = await Task.WhenAll(
            Enumerable.Range(0, 50).Select(number => site.NewClient().Open("GET", addresses[number % 2]))
        );

        // The file is also larger than this script's memory.
        var stored = (await site.Admin.Get($"{app.Url}/store?id={file["id"]}&parent={page.Id}")).Expect(200);
        var hashes = await Task.WhenAll([HashAt(site, stored["uri"]), .. paused.Select(HashOf)]);
        Assert.All(hashes, hash => Assert.Equal(SHA256.HashData(bytes), hash));
    }

    [Fact]
    public async Task Image_WithMorePixelsThanTheHeapHolds_IsScaledForManyAtOnce()
    {
        await using var site = await Capped();
        var app = await site.Install(Bundle.Rest("files"));
        using var bitmap = new SKBitmap(6000, 5000);
        bitmap.Erase(SKColors.Teal);
        using var jpeg = bitmap.Encode(SKEncodedImageFormat.Jpeg, 80);
        var image = await site.UploadFile("a.jpg", jpeg.ToArray());

        await Task.WhenAll(
            Enumerable
                .Range(0, 40)
                .Select(async number =>
                {
                    var side = 600 * (1 + (number % 2));
                    var scaled = await app.Get($"/scale?id={image["id"]}&side={side}");
                    Assert.Equal(
                        (side, side / 6 * 5),
                        ImageHeader.SizeOf((await site.NewClient().Get(scaled["uri"])).Bytes)
                    );
                })
        );
    }

    [Fact]
    public async Task WholeFiles_AreSplit_AlsoIfTheHostIsKilledMeanwhile()
    {
        await using var site = await Capped();
        var files = new Dictionary<Reply, byte[]>();
        foreach (var length in new[] { FileChunk.Size, 10, 30 * Megabyte, (20 * Megabyte) + 1 })
        {
            var bytes = RandomNumberGenerator.GetBytes(length);
            files[await site.UploadFile($"{length}.bin", bytes)] = bytes;
        }

        await site.Stop();
        await using var db = DatabaseOf(site);
        db.AddRange(files.Select(file => new FileContent(file.Key["id"], file.Value)));
        await db.SaveChangesAsync();
        await db.Database.MigrateAsync(db.Database.GetMigrations().First());

        string[] serve = ["--data", site.DataFolder, "--urls", "http://127.0.0.1:0"];
        using (ChildProcess.Platform(site.DataFolder, serve, [HeapOf96Megabytes, .. site.DatabaseVariables]))
        {
            await Eventually.Gives(() => db.WholeFiles.CountAsync(), left => left < files.Count);
        }

        await site.Started();
        Assert.Equal(0, await db.WholeFiles.CountAsync());
        Assert.Equal(files.Count, await db.FileBlobs.CountAsync());
        foreach (var (file, bytes) in files)
        {
            var served = await site.NewClient().Get(file["uri"]);
            Assert.Equal(SHA256.HashData(bytes), SHA256.HashData(served.Bytes));
            Assert.Equal($"\"{ContentHash.Of(bytes)}\"", served.Header("ETag"));
        }
    }

    [Fact]
    public async Task Release_WithTheLockOfAKilledMigration_Opens()
    {
        await using var site = new TestSite
        {
            WithAdministrator = false,
            InSqlite = true,
            AsProcess = [],
        };
        foreach (var file in Directory.GetFiles(Repository.PathOf("Platform.Tests/Releases/0.1.0")))
        {
            File.Copy(file, Path.Combine(site.DataFolder, Path.GetFileName(file)));
        }

        await using (var db = SqliteDatabase.Open(SqliteDatabase.FileIn(site.DataFolder)))
        {
            await db.Database.ExecuteSqlRawAsync("INSERT INTO __EFMigrationsLock VALUES (1, '2026-01-01')");
        }

        await site.Started();
        var image = (await site.Admin.Get("/api/v1/files")).Json[0]!["uri"]!.ToString();
        Assert.Equal(Samples.Png, (await site.Admin.Get(image)).Bytes);
    }

    private static Task<TestSite> Capped() =>
        new TestSite
        {
            AsProcess = [HeapOf96Megabytes],
            Settings = ["Limits:FileMegabytes=200", "Limits:ScriptMegabytes=10", "Limits:ScriptSeconds=60"],
        }.Started();

    private static PlatformDb DatabaseOf(TestSite site) =>
        site.DatabaseVariables is [var postgres, ..]
            ? new PostgresDb(PostgresDb.OptionsFor(postgres.Split('=', 2)[1]))
            : SqliteDatabase.Open(SqliteDatabase.FileIn(site.DataFolder));

    private static async Task Run(TestSite site, params string[] command)
    {
        var (exitCode, output) = await ChildProcess.RunPlatform(
            [.. command, "--data", site.DataFolder],
            [HeapOf96Megabytes, .. site.DatabaseVariables]
        );
        Assert.True(exitCode == 0, output);
    }

    private static async Task<byte[]> HashAt(TestSite site, string path) =>
        await HashOf(await site.NewClient().Open("GET", path));

    private static async Task<byte[]> HashOf(HttpResponseMessage response)
    {
        using (response)
        {
            return await SHA256.HashDataAsync(await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync());
        }
    }
}
