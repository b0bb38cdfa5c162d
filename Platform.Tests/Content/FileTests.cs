namespace Platform.Tests.Content;

[Trait("Uses", "Storage")]
public sealed class FileTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Image_IsServedWithItsFacts_AndItsOldAddressSurvivesAReplacement()
    {
        var image = await site.UploadFile("Sjö & skog.png", Samples.Png);
        var visitor = site.NewClient();
        var other = Photos.Png(4, 4);

        var served = (await visitor.Get(image["uri"])).Expect(200);

        Assert.Equal(
            ("image", "3", "2"),
            (image["type"], image.Json["file"]!["width"]!.ToString(), image.Json["file"]!["height"]!.ToString())
        );
        Assert.Equal(Samples.Png, served.Bytes);
        Assert.Equal("image/png", served.Header("Content-Type"));
        (await visitor.Get(image["uri"], $"If-None-Match: {served.Header("ETag")}")).Expect(304);
        Assert.Equal("PNG", (await visitor.Get(image["uri"], "Range: bytes=1-3")).Expect(206).Text);
        (await site.Admin.Put($"/api/v1/files/{image["id"]}", Client.Body(other, "image/png"))).Expect(200);
        Assert.Equal(other, (await visitor.Get(image["uri"])).Bytes);
    }

    [Theory]
    [InlineData("a.html", "text/html", "attachment")]
    [InlineData("a.svg", "image/svg+xml", "inline")]
    [InlineData("a.js", "application/octet-stream", "attachment")]
    [InlineData("a.css", "application/octet-stream", "attachment")]
    public async Task File_CannotRunScript(string name, string type, string disposition)
    {
        var served = await site.NewClient()
            .Get((await site.UploadFile(name, "<script>alert(1)</script>"u8.ToArray()))["uri"]);

        Assert.StartsWith(type, served.Header("Content-Type"));
        Assert.StartsWith(disposition, served.Header("Content-Disposition"));
        Assert.Equal("nosniff", served.Header("X-Content-Type-Options"));
        Assert.Contains("sandbox;", served.Header("Content-Security-Policy"));
    }

    [Fact]
    public async Task File_IsAsPublicAsItsPage()
    {
        var (member, client) = await site.NewUser("member");
        var group = TestSite.Unique("group");
        await site.Create("groups", new { name = group, members = new[] { member } });
        var page = await site.Create("pages", new { name = "Board minutes" });
        var file = (await site.UploadFile("minutes.pdf", "%PDF"u8.ToArray(), page))["uri"];
        (await site.NewClient().Get(file)).Expect(404);

        await site.Admin.Put($"/api/v1/pages/{page}/access", new { readers = new[] { group } });
        await site.Admin.Post($"/api/v1/pages/{page}/publish");

        (await site.NewClient().Get(file)).Expect(401);
        (await (await site.NewUser("member")).Client.Get(file)).Expect(403);
        Assert.StartsWith("private", (await client.Get(file)).Expect(200).Header("Cache-Control"));
        Assert.DoesNotContain("Board minutes", (await site.NewClient().Get("/")).Text);
        Assert.Contains("Board minutes", (await client.Get("/")).Text);

        // A restriction whose group is gone lets nobody in, rather than everybody.
        await site.Admin.Delete($"/api/v1/groups/{group}");
        (await client.Get(file)).Expect(403);
    }

    [Theory]
    [InlineData("a.txt", 0, 400, "is empty")]
    [InlineData("..%2Fa.txt", 1, 400, "without slashes")]
    [InlineData("a.txt", 1_100_000, 413, "Platform__Limits__FileMegabytes")]
    public async Task Upload_IsRefusedWithItsCause(string name, int length, int status, string cause)
    {
        await using var own = await TestSite.Start("Limits:FileMegabytes=1");

        Assert.Contains(
            cause,
            (
                await own.Admin.Post(
                    $"/api/v1/files?name={name}",
                    Client.Body(new byte[length], "text/plain"),
                    "Expect: 100-continue"
                )
            )
                .Expect(status)
                .Detail
        );
    }
}
