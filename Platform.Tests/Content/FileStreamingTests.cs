using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Database;
using Platform.Content.Files;

namespace Platform.Tests.Content;

[Trait("Uses", "Storage")]
public sealed class FileStreamingTests(TestSite site) : IClassFixture<TestSite>
{
    private const int Chunk = FileChunk.Size;
    private const int Megabyte = 1024 * 1024;

    [Theory]
    [InlineData(1)]
    [InlineData(Chunk)]
    [InlineData(Chunk + 1)]
    [InlineData(Chunk * FileChunk.PerTransaction)]
    [InlineData((Chunk * FileChunk.PerTransaction) + 1)]
    public async Task File_OfAnyLength_ComesBackWithTheETagOfItsBytes(int length)
    {
        var bytes = RandomNumberGenerator.GetBytes(length);
        var raw = await site.UploadFile("a.bin", bytes);
        var multipart = (await site.Admin.Post("/api/v1/files", Form("å.bin", bytes))).Expect(200);

        Assert.Equal("å.bin", multipart["name"]);
        foreach (var file in new[] { raw, multipart })
        {
            var served = await site.NewClient().Get(file["uri"]);
            Assert.Equal(bytes, served.Bytes);
            Assert.Equal($"\"{Platform.Content.ContentHash.Of(bytes)}\"", served.Header("ETag"));
        }
    }

    [Theory]
    [InlineData("1000-1999", 1000, 2000)]
    [InlineData("65535-65536", 65535, 65537)]
    [InlineData("70000-", 70_000, 200_000)]
    [InlineData("-10", 199_990, 200_000)]
    public async Task Range_GivesThoseBytes(string range, int start, int end)
    {
        var bytes = RandomNumberGenerator.GetBytes(200_000);
        var file = await site.UploadFile("a.bin", bytes);

        var app = await site.Install(Bundle.Rest("files"));

        var served = await site.NewClient().Get(file["uri"], $"Range: bytes={range}");
        var sent = await app.Get($"/send?id={file["id"]}", $"Range: bytes={range}");

        Assert.Equal(bytes[start..end], served.Expect(206).Bytes);
        Assert.Equal(bytes[start..end], sent.Expect(206).Bytes);
    }

    [Fact]
    public async Task RangeOfAnAppsFile_ThatMayHaveChanged_GivesItWhole()
    {
        var file = await site.UploadFile("a.txt", "whole"u8.ToArray());
        var app = await site.Install(Bundle.Rest("files"));

        var sent = await app.Get($"/send?id={file["id"]}", "Range: bytes=1-2", "If-Range: \"old\"");

        Assert.Equal("whole", sent.Expect(200).Text);
        (await app.Get($"/send?id={file["id"]}", "Range: bytes=9-")).Expect(416);
    }

    [Theory]
    [InlineData("multipart/form-data", "x", "no valid boundary")]
    [InlineData("multipart/form-data; boundary=b", "--b--\r\n", "has no file")]
    [InlineData(
        "multipart/form-data; boundary=b",
        "--b\r\nContent-Disposition: form-data; name=f; filename=a.txt\r\n\r\ncut short",
        "cannot be read"
    )]
    public async Task BadForm_IsRefusedWithItsCause(string type, string body, string cause) =>
        Assert.Contains(cause, (await site.Admin.Post("/api/v1/files", Client.Body(body, type))).Expect(400).Detail);

    [Fact]
    public async Task Jpeg_WithMuchMetadata_HasItsSize()
    {
        byte[] metadata = [0xFF, 0xE1, 0xFF, 0xFF, .. new byte[0xFFFD]];
        byte[] frame = [0xFF, 0xC0, 0, 17, 8, 0, 20, 0, 30];
        byte[] jpeg = [0xFF, 0xD8, .. Enumerable.Repeat(metadata, 20).SelectMany(bytes => bytes), .. frame];

        Assert.Equal(30, (int)(await site.UploadFile("a.jpg", jpeg)).Json["file"]!["width"]!);
    }

    [Fact]
    public async Task Upload_AtTheLimit_IsStored_AndARefusedOneLeavesNothing()
    {
        const string Chunked = "Transfer-Encoding: chunked";
        await using var own = await TestSite.Start("Limits:FileMegabytes=2");
        var most = new byte[2 * Megabyte];
        var tooMuch = new byte[most.Length + 1];

        (await own.Admin.Post("/api/v1/files?name=a.bin", new ByteArrayContent(tooMuch), Chunked)).Expect(413);
        (await own.Admin.Post("/api/v1/files", Form("a.bin", tooMuch))).Expect(413);
        (await own.Admin.Post("/api/v1/files?parent=none", Form("a.bin", most))).Expect(400);
        Assert.Equal(0, await CountChunks(own));

        (await own.Admin.Post("/api/v1/files?name=a.bin", new ByteArrayContent(most), Chunked)).Expect(200);
        (await own.Admin.Post("/api/v1/files", Form("b.bin", most))).Expect(200);
    }

    [Fact]
    public async Task StalledUpload_HoldsUpNoWrite_AndIsDeletedWhenItsClientLeaves()
    {
        await using var own = await TestSite.Start();
        var body = new System.IO.Pipelines.Pipe();
        var upload = own.Admin.Post("/api/v1/files?name=a.bin", new StreamContent(body.Reader.AsStream()));
        await body.Writer.WriteAsync(new byte[2 * Megabyte]);
        await Eventually.Gives(() => CountChunks(own), count => count > 0);

        await own.Publish();
        Assert.Empty((await own.Admin.Get("/api/v1/files")).Json.AsArray());

        await body.Writer.CompleteAsync(new IOException("The client gives up."));
        await Assert.ThrowsAsync<HttpRequestException>(() => upload);
        await Eventually.Gives(() => CountChunks(own), count => count == 0);
    }

    [Fact]
    public async Task Download_WhoseFileIsReplaced_GetsTheOldVersionOrIsCutOff()
    {
        await using var own = await TestSite.Start();
        var old = RandomNumberGenerator.GetBytes(24 * Megabyte);
        var file = await own.UploadFile("a.bin", old);
        using var prompt = await own.NewClient().Open("GET", file["uri"]);
        using var late = await own.NewClient().Open("GET", file["uri"]);

        (await own.Admin.Put($"/api/v1/files/{file["id"]}", Client.Body("new", "text/plain"))).Expect(200);
        await Sweep(own);
        Assert.Equal(SHA256.HashData(old), SHA256.HashData(await prompt.Content.ReadAsByteArrayAsync()));

        await SweepAfterGrace(own);
        await Eventually.Gives(() => CountChunks(own), count => count == 1);
        await Assert.ThrowsAsync<HttpRequestException>(() => late.Content.ReadAsByteArrayAsync());
        Assert.Equal("new", (await own.NewClient().Get(file["uri"])).Text);
    }

    [Fact]
    public async Task Copy_SharesItsContents_AndOutlivesItsOriginal()
    {
        await using var own = await TestSite.Start();
        var app = await own.Install(Bundle.Rest("files"));
        var page = await own.Publish();
        var file = await own.UploadFile("a.txt", "shared"u8.ToArray());
        await own.UploadFile("b.txt", "another"u8.ToArray(), page.Id);
        var copy = (await own.Admin.Get($"{app.Url}/copy?id={file["id"]}&parent={page.Id}")).Expect(200);
        Assert.Equal(2, await CountChunks(own));

        await Purge(own, file["id"]);
        await SweepAfterGrace(own);
        Assert.Equal("shared", (await own.NewClient().Get(copy["uri"])).Text);

        await Purge(own, page.Id);
        await SweepAfterGrace(own);
        await Eventually.Gives(() => CountChunks(own), count => count == 0);
    }

    private static MultipartFormDataContent Form(string name, byte[] bytes) =>
        new() { { new StringContent("first"), "field" }, { new ByteArrayContent(bytes), "file", name } };

    private static async Task Purge(TestSite own, string id)
    {
        (await own.Admin.Delete($"/api/v1/pages/{id}")).Expect(200);
        (await own.Admin.Delete($"/api/v1/trashcan/{id}")).Expect(200);
    }

    private static Task Sweep(TestSite own) =>
        own.Host.Services.GetRequiredService<BlobWriter>().DeleteUnusedAsync(CancellationToken.None);

    private static async Task SweepAfterGrace(TestSite own)
    {
        await Sweep(own);
        own.Clock.Advance(BlobWriter.Grace);
        await Sweep(own);
    }

    private static async Task<int> CountChunks(TestSite own)
    {
        var databases = own.Host.Services.GetRequiredService<IDbContextFactory<PlatformDb>>();
        await using var db = await databases.CreateDbContextAsync();
        return await db.FileChunks.CountAsync();
    }
}
