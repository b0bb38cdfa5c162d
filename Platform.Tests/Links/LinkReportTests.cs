using static Platform.Tests.Links.LinkedSite;

namespace Platform.Tests.Links;

public sealed class LinkReportTests
{
    [Fact]
    public async Task Report_GivesEachCause_AndLeavesOutWhatWorks()
    {
        await using var site = await TestSite.Start();
        var fees = await site.Live("Fees", null, Html("<h2 id='år'>This year</h2>"));
        var trashed = await site.Live("Trashed", null);
        var purged = await site.Live("Purged", null);
        var draft = await site.Draft("Draft", null);
        var closed = await site.Live("Closed", null);
        await site.Restrict(closed);
        await site.Create("pages", new { name = "Folder", type = "folder" });
        await site.Create("pages", new { name = "News", type = "archive" });
        await site.Create("redirects", new { from = "/old", to = "https://other.example/" });
        await site.Create("redirects", new { from = "/older", to = trashed.Id });
        string[] working =
        [
            "/fees#%C3%A5r",
            "fees",
            "/old",
            "/news/feed.xml",
            "/sitemap.xml",
            "/robots.txt",
            "/sign-in?next=/",
            "/rest-api/any/thing",
            "/webapp-files/a/1/b.png",
            "tel:123",
            "https://other.example/",
            "#",
            "/#content",
        ];
        string[] broken =
        [
            "/nowhere",
            "/trashed",
            "/older",
            $"/{purged.Id}.html",
            "/draft",
            "/closed",
            "/folder",
            "/fees#no",
        ];
        await site.Draft("Unseen", null, LinkTo("/draft"), LinkTo("www.other.example", "No scheme"));
        await site.Live("Below closed", closed.Id, LinkTo("/closed"));
        var page = await site.Live(
            "Links",
            null,
            [.. working.Concat(broken).Select(each => LinkTo(each, "<b>A</b> &lt;b"))]
        );
        await site.Admin.Delete(trashed.Api);
        await site.Admin.Delete(purged.Api);
        await site.Admin.Delete($"/api/v1/trashcan/{purged.Id}");

        var report = (await site.Admin.Get("/api/v1/links/broken")).Expect(200).Json;

        Assert.Equal([.. broken, "www.other.example"], report["items"].Lines("target"));
        Assert.Equal(
            "notFound inTrashcan inTrashcan deleted unpublished restricted folder missingAnchor notFound",
            string.Join(' ', report["items"].Lines("cause"))
        );
        Assert.Equal("A <b", report["items"].Lines("words")[0]);
        Assert.Equal(page.Id, report["items"]![0]!["page"]!["id"]!.ToString());

        await site.Admin.Post($"{draft.Api}/publish");
        var slice = await site.Admin.Get("/api/v1/links/broken?skip=3&count=2");
        Assert.Equal("8", slice["total"]);
        Assert.Equal(["deleted", "restricted"], slice.Json["items"].Lines("cause"));
        Assert.Contains("1 to 200", (await site.Admin.Get("/api/v1/links/broken?count=201")).Expect(400).Detail);
        Assert.Empty((await site.Admin.Get($"{fees.Api}/checks")).Json.AsArray());
    }
}
