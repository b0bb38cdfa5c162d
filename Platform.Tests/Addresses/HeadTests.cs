using AngleSharp.Html.Parser;

namespace Platform.Tests.Addresses;

public sealed class HeadTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task AnArticle_DescribesItself()
    {
        var image = await site.UploadFile("dot.png", Samples.Png);
        image = await site.Edit(image["id"], new { description = "A \"dot\"" });
        var article = await site.Publish(
            new
            {
                name = "Skola & <fritid>",
                type = "article",
                language = "sv",
                date = "2026-03-05T10:00:00+01:00",
                description = "Två\nrader \"><b>",
                image = image["id"],
            }
        );

        var head = await HeadOf($"/{article.Id}.html?utm_source=mail");

        Assert.Equal("Skola & <fritid> – Site", head["title"].Single());
        Assert.Equal("Två rader \"><b>", head["description"].Single());
        Assert.Equal($"{site.Address}/skola-fritid", head["canonical"].Single());
        Assert.Equal(
            $"""
            og:title Skola & <fritid>
            og:description Två rader "><b>
            og:url {site.Address}/skola-fritid
            og:type article
            og:site_name Site
            og:locale sv_SE
            og:image {site.Address}{image["uri"]}
            og:image:width 3
            og:image:height 2
            og:image:alt A "dot"
            """,
            string.Join(
                '\n',
                head.Where(tag => tag.Key.StartsWith("og:", StringComparison.Ordinal))
                    .Select(tag => $"{tag.Key} {tag.Single()}")
            )
        );
        Assert.Equal("2026-03-05T09:00:00Z", head["article:published_time"].Single());
        Assert.Empty(head["robots"]);
    }

    [Fact]
    public async Task WithoutASummary_TheOpeningWordsDescribeIt()
    {
        var words = string.Join(' ', Enumerable.Repeat("word", 100));
        var html =
            $"<h2>Heading</h2><p>Fi<b>sh</b> &amp; <a href='/a' title='>'>chips</a></p><ul><li>{words}</li></ul>";

        var head = await HeadOf((await site.Publish(new { name = "Opening", html })).Uri);

        Assert.Equal($"Fish & chips {words[..144]}…", head["description"].Single());
    }

    [Fact]
    public async Task AnImageThatNotEveryoneCanOpen_OrAnSvg_IsNotShared()
    {
        var draft = await site.Create("pages", new { name = "Draft" });
        var hidden = await site.UploadFile("hidden.png", Samples.Png, draft);
        var drawn = await site.UploadFile(
            "a.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>"u8.ToArray()
        );
        var page = await site.Publish(new { name = "Pictures", image = hidden["id"] });
        await site.SetArea(page.Id, "main", new { type = "image", image = drawn["id"] });
        await site.Admin.Post($"{page.Api}/publish");

        Assert.Empty((await HeadOf(page.Uri, site.Admin))["og:image"]);
    }

    [Fact]
    public async Task APageOfAnArchive_IsItsOwnCanonical_AtThePublicOrigin()
    {
        var archive = await site.Publish(new { name = "News", type = "archive" });
        await site.Admin.Patch("/api/v1/site", new { origin = "https://www.example.org" });

        var (first, second) = (await HeadOf($"{archive.Uri}?page=1"), await HeadOf($"{archive.Uri}/?x=1&page=2"));

        await site.Admin.Patch("/api/v1/site", new { origin = "" });
        Assert.Equal("https://www.example.org/news", first["canonical"].Single());
        Assert.Equal("https://www.example.org/news?page=2", second["canonical"].Single());
    }

    [Fact]
    public async Task WhatIsNotForSearchEngines_SaysSoOnce()
    {
        var template = await Template("<head><META content='index, nofollow' NAME=Robots>{{ head }}</head>");
        var unlisted = await site.Publish(
            new
            {
                name = "Unlisted",
                indexable = false,
                template,
            }
        );
        var restricted = await site.Publish();
        await site.Admin.Put($"{restricted.Api}/access", new { readers = new[] { "admin" } });
        var search = await site.Publish(new Addon(site, "platform-search"));

        Assert.Equal(["noindex, nofollow"], (await HeadOf(unlisted.Uri))["robots"]);
        Assert.Equal(["noindex"], (await HeadOf(restricted.Uri, site.Admin))["robots"]);
        Assert.Empty((await HeadOf(search.Uri))["robots"]);
        foreach (
            var address in (string[])[restricted.Uri, "/nothing", "/sign-in", "/admin/sign-in", $"{search.Uri}?q=a"]
        )
        {
            Assert.Equal(["noindex"], (await HeadOf(address))["robots"]);
        }
    }

    [Fact]
    public async Task WhatATemplateAHookOrAnAppWrites_IsNotDoubled()
    {
        var app = await site.Install(Bundle.Web("own-head"));
        var template = await Template(
            """
            <html><head><title>{{ page.title }}</title>{{ head }}
            <META
              CONTENT = 'a > b name=x' Name = DESCRIPTION />
            <!-- <meta property="og:site_name" content="Comment"> -->
            <script>const tag = '<meta property="og:locale" content="xx_XX">';</script>
            </head><body>{{ page.portlets | first }}</body></html>
            """
        );

        var head = await HeadOf(
            (
                await site.Publish(
                    new
                    {
                        name = "Own",
                        description = "Summary",
                        template,
                    },
                    (app, null)
                )
            ).Uri
        );

        Assert.Equal(["Hook & title"], head["title"]);
        Assert.Equal(["a > b name=x"], head["description"]);
        Assert.Equal(["a > b name=x"], head["og:description"]);
        Assert.Equal(["https://example.org/original"], head["canonical"]);
        Assert.Equal(["https://example.org/original"], head["og:url"]);
        Assert.Equal(["The app's"], head["og:title"]);
        Assert.Equal(["Site"], head["og:site_name"]);
        Assert.Equal(["en_US"], head["og:locale"]);
    }

    [Fact]
    public async Task ATemplateWithoutATitle_GetsOne()
    {
        var template = await Template("<html><head></head><body><svg><title>Icon</title></svg></body></html>");

        var page = await site.Publish(
            new
            {
                name = "Bare",
                title = "For the tab",
                template,
            }
        );

        Assert.Equal(["For the tab"], (await HeadOf(page.Uri))["title"]);
    }

    private Task<string> Template(string source) =>
        site.Create("templates", new { name = TestSite.Unique("template"), source });

    /// <summary>As a browser's parser reads it.</summary>
    private async Task<ILookup<string, string>> HeadOf(string address, Client? client = null)
    {
        using var document = new HtmlParser().ParseDocument((await (client ?? site.NewClient()).Get(address)).Text);
        return document
            .QuerySelectorAll("head title, meta[content], link[rel]")
            .ToLookup(
                tag => tag.GetAttribute("name") ?? tag.GetAttribute("property") ?? tag.GetAttribute("rel") ?? "title",
                tag => tag.GetAttribute("content") ?? tag.GetAttribute("href") ?? tag.TextContent,
                StringComparer.OrdinalIgnoreCase
            );
    }
}
