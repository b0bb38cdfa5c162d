using System.Xml.Linq;

namespace Platform.Tests.Pages;

public sealed class ArchiveTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task AnArchivesList_IsReused_UntilAnArticleIsPublished()
    {
        var archive = await site.Admin.Post("/api/v1/pages", new { name = "Reused", type = "archive" });
        var visitor = site.NewClient();
        await visitor.Get(archive["uri"]);
        var before = await Reused();

        await visitor.Get(archive["uri"]);
        Assert.Equal(before + 1, await Reused());

        await site.Publish(
            new
            {
                name = "Fresh news",
                type = "article",
                parent = archive["id"],
            }
        );
        Assert.Contains("Fresh news", (await visitor.Get(archive["uri"])).Text);

        async Task<int> Reused() =>
            (int)(await site.Admin.Get("/api/v1/addons/platform-list/activity")).Json["reused"]!;
    }

    [Fact]
    public async Task Archive_ListsItsArticles_AndRunsInheritedApps()
    {
        var app = await site.Install(Bundle.Web("portlet"));
        var section = await site.Publish();
        var footer = await site.SetArea(section.Id, "footer", new { type = "app", addon = app.Name });
        await site.Admin.Post($"{section.Api}/publish");
        var archive = await Archive(section.Id) with
        {
            Portlets = [footer.Json["areas"]!["footer"]![0]!["id"]!.ToString()],
        };
        var article = await Article(archive.Id, "Back-dated", "2020-03-05");
        var visitor = site.NewClient();

        var html = (await visitor.Get(archive.Uri)).Expect(200).Text;
        Assert.Contains($"href=\"{article.Uri}\"", html);
        Assert.Contains($"type=\"application/rss+xml\" title=\"News\" href=\"{archive.Uri}/feed.xml\"", html);
        Assert.Contains("posted Ada", (await visitor.Post(archive.Route("/form"), Client.Form("name=Ada"))).Text);
        (await visitor.Get(archive.Route("/json") + "&a=1", "X-Requested-With: XMLHttpRequest")).ExpectJson(
            "{'a': '1'}"
        );
        (await visitor.Get(archive.Standalone("/json?a=1"))).ExpectJson("{'a': '1'}");

        var onArticle = (await visitor.Get(article.Uri)).Text;
        Assert.Contains($"<li><a href=\"{archive.Uri}\">News</a></li>", onArticle);
        Assert.Contains("<time datetime=\"2020-03-05\">5 March 2020</time>", onArticle);
    }

    [Fact]
    public async Task Feed_HasWhatAnyoneMayRead_NewestFirst_WhoeverAsks()
    {
        var archive = await Archive();
        var year = await site.Create(
            "pages",
            new
            {
                name = "2021",
                type = "folder",
                parent = archive.Id,
            }
        );
        var newest = await Article(archive.Id, "A & <b> 😀", "2022-01-02T03:04:00+01:00");
        await Article(archive.Id, "Oldest", "2020-01-01");
        await Article(year, "In a folder", "2021-01-01");
        await Restrict(await Article(archive.Id, "Restricted", "2023-01-01"));
        await site.Create(
            "pages",
            new
            {
                name = "Draft",
                type = "article",
                parent = archive.Id,
            }
        );
        await site.Edit(newest.Id, new { name = "Unpublished change" });

        var reply = (await site.Admin.Get($"{archive.Uri}/feed.xml")).Expect(200);

        Assert.Equal("application/rss+xml; charset=utf-8", reply.Header("Content-Type"));
        var items = XDocument.Parse(reply.Text).Descendants("item").ToList();
        Assert.Equal(["A & <b> 😀", "In a folder", "Oldest"], items.Select(item => item.Element("title")!.Value));
        Assert.Equal(site.Address + newest.Uri, items[0].Element("link")!.Value);
        Assert.Equal("Sun, 02 Jan 2022 02:04:00 GMT", items[0].Element("pubDate")!.Value);
        Assert.Equal("1 &lt; 2", items[0].Element("description")!.Value);
        (await site.NewClient().Get($"{archive.Uri}/feed.xml", $"If-None-Match: {reply.Header("ETag")}")).Expect(304);
    }

    [Fact]
    public async Task Feed_FollowsARename_AndEndsWithARestriction()
    {
        var archive = await Archive((await site.Publish()).Id);
        var renamed = (await site.Edit(archive.Id, new { name = "Notices" }))["uri"];

        var moved = (await site.NewClient().Get($"{archive.Uri}/feed.xml")).Expect(301);
        Assert.Equal($"{renamed}/feed.xml", moved.Header("Location"));

        await Restrict(archive);
        (await site.NewClient().Get(renamed)).Expect(401);
        (await site.Admin.Get($"{renamed}/feed.xml")).Expect(404);
        Assert.DoesNotContain("feed.xml", (await site.Admin.Get(renamed)).Expect(200).Text);
    }

    private Task<Reply> Restrict(Page page) =>
        site.Admin.Put($"{page.Api}/access", new { readers = new[] { "admin" } });

    private Task<Page> Archive(string? parent = null) =>
        site.Publish(
            new
            {
                name = "News",
                type = "archive",
                parent,
            }
        );

    private Task<Page> Article(string parent, string name, string date) =>
        site.Publish(
            new
            {
                name,
                type = "article",
                parent,
                date,
                description = "1 <\u0001 2",
            }
        );
}
