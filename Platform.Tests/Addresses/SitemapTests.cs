using System.Xml.Linq;
using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Site;
using Platform.Pages.Sitemaps;

namespace Platform.Tests.Addresses;

public sealed class SitemapTests(TestSite site) : IClassFixture<TestSite>
{
    private static readonly XNamespace Protocol = "http://www.sitemaps.org/schemas/sitemap/0.9";

    [Fact]
    public async Task SitemapAndFeed_HaveOnlyWhatAnyoneMayRead_WhoeverAsks()
    {
        var archive = await site.Publish(new { name = "Новости", type = "archive" });
        var open = await Article("Open", archive.Id);
        var restricted = await Article("Secret restricted", archive.Id);
        var unpublished = await Article("Secret unpublished", archive.Id);
        await Article("Secret below one", restricted.Id);
        await Article("Secret below another", unpublished.Id);
        await site.Admin.Delete((await Article("Secret deleted", archive.Id)).Api);
        await site.Publish(new { name = "Unlisted", indexable = false });
        await site.Publish(
            new
            {
                name = "Link",
                type = "link",
                target = open.Id,
            }
        );
        var before = await site.Admin.Get("/sitemap.xml");
        await site.Admin.Put($"{restricted.Api}/access", new { readers = new[] { "admin" } });
        await site.Admin.Post($"{unpublished.Api}/unpublish");

        var reply = (await site.Admin.Get("/sitemap.xml", $"If-None-Match: {before.Header("ETag")}")).Expect(200);

        var urls = XDocument.Parse(reply.Text).Element(Protocol + "urlset")!.Elements(Protocol + "url").ToList();
        Assert.Equal(
            [$"{site.Address}/", site.Address + archive.Uri, site.Address + open.Uri],
            urls.Select(url => url.Element(Protocol + "loc")!.Value)
        );
        Assert.All(urls, url =>
            Assert.Matches(@"^\d{4}-\d\d-\d\dT[\d:]{8}Z$", url.Element(Protocol + "lastmod")!.Value)
        );
        Assert.DoesNotContain("Secret", (await site.Admin.Get($"{archive.Uri}/feed.xml")).Expect(200).Text);
        (await site.NewClient().Get("/sitemap.xml", $"If-None-Match: {reply.Header("ETag")}")).Expect(304);
        (await site.NewClient().Get("/sitemap-2.xml")).Expect(404);
    }

    [Fact]
    public async Task Robots_NamesTheSitemap_UnlessAPageHasItsAddress()
    {
        await using var own = await TestSite.Start("Site:Origin=https://www.example.org");
        var robots = (await own.NewClient().Get("/robots.txt")).Expect(200);
        var page = await own.Publish();

        await own.Host.Services.GetRequiredService<StructureService>().RedirectAsync(page.Id, ["/robots.txt"], []);

        Assert.Equal("text/plain; charset=utf-8", robots.Header("Content-Type"));
        Assert.EndsWith("\nSitemap: https://www.example.org/sitemap.xml\n", robots.Text);
        Assert.Equal(page.Uri, await own.Leads("/robots.txt"));
    }

    [Theory]
    [InlineData(50_000, 10, new[] { 50_000 })]
    [InlineData(50_001, 10, new[] { 50_000, 1 })]
    [InlineData(30_000, 1650, new[] { 25_000, 5_000 })]
    public void Sitemap_IsSplitByNumberAndBySize(int pages, int pathLength, int[] expected)
    {
        var entry = new SitemapEntry(new string('a', pathLength), DateTimeOffset.UnixEpoch);

        var sitemap = new Sitemap(Enumerable.Repeat(entry, pages));

        Assert.Equal(expected, sitemap.Parts.Select(part => part.Count));
        Assert.Equal($"/sitemap-{expected.Length}.xml", sitemap.Index().Last().Path);
    }

    private Task<Page> Article(string name, string parent) =>
        site.Publish(
            new
            {
                name,
                parent,
                type = "article",
            }
        );
}
