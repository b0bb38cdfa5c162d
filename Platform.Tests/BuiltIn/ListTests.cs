namespace Platform.Tests.BuiltIn;

public class ListTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Articles_AreNewestFirst_WithDateSummaryAndImage_InThePagesLanguage()
    {
        var archive = await Archive();
        var image = (await site.UploadFile("sea.png", Samples.Png))["id"];
        await Article(archive, "Middle", "2020-03-05T12:00");
        await site.Publish(
            new
            {
                name = "<b>New</b>",
                type = "article",
                parent = archive,
                date = "2021-05-01T12:00",
                description = "A & <i>B</i>",
                image,
            }
        );
        await Article(
            await site.Create(
                "pages",
                new
                {
                    name = "2019",
                    type = "folder",
                    parent = archive,
                }
            ),
            "Old",
            "2019-01-01"
        );
        await site.Create(
            "pages",
            new
            {
                name = "Draft",
                type = "article",
                parent = archive,
            }
        );
        var settings = new
        {
            source = archive,
            heading = "Nyheter",
            link = archive,
            linkText = "Alla nyheter",
        };
        var page = await site.Publish(new { name = "Svenska", language = "sv" }, site.Block("list", settings));

        var list = await site.Shown(page);

        Assert.Equal(["Nyheter"], list.Texts("h2"));
        Assert.Equal(["<b>New</b>", "Middle", "Old"], list.Texts("h3"));
        Assert.Equal(["1 maj 2021", "5 mars 2020", "1 januari 2019"], list.Texts("time"));
        Assert.Equal(["A & <i>B</i>"], list.Texts(".pf-summary"));
        Assert.Contains("/sea.png?size=3x2-webp-", Assert.Single(list.QuerySelectorAll("img")).GetAttribute("src"));
        Assert.Equal(["Alla nyheter"], list.Texts(".pf-more"));
    }

    [Fact]
    public async Task WhatAVisitorMayNotRead_IsInNoItemTagOrPage()
    {
        var archive = await Archive();
        var (name, member) = await site.NewUser("member");
        await Article(archive, "Open", "2020-01-01", "Town");
        var closed = await Article(archive, "Closed", "2020-01-02", "Staff");
        var page = await site.PageWith(
            "list",
            new
            {
                source = archive,
                count = 1,
                paging = true,
                tagFilter = true,
            }
        );
        Assert.Equal(["Closed"], (await site.Shown(page)).Texts("h2"));

        await site.Restrict(closed.Id, name);

        var forMember = await site.Shown(page, client: member);
        var forStranger = await site.Shown(page);
        Assert.Equal(["All", "Staff", "Town", "Closed", "1", "2", "Next"], forMember.Texts("a"));
        Assert.Equal(["All", "Town", "Open"], forStranger.Texts("a"));
    }

    [Fact]
    public async Task TwoListsOnAPage_KeepTheirOwnTagAndPage()
    {
        var archive = await Archive();
        await Article(archive, "One", "2020-01-01", "Sjö & hav");
        await Article(archive, "Two", "2020-01-02", "Sjö & hav");
        await Article(archive, "Three", "2020-01-03");
        var list = site.Block(
            "list",
            new
            {
                source = archive,
                count = "1",
                paging = true,
                tagFilter = true,
            }
        );
        var page = await site.Publish(new { name = "Both" }, list, list);
        var visitor = site.NewClient();

        var shown = await visitor.Document(page.Uri);
        string[] clicks =
        [
            $"{page.Selector(0)} .pf-tags li:last-child a",
            $"{page.Selector(1)} [rel=next]",
            $"{page.Selector(0)} [rel=next]",
        ];
        foreach (var link in clicks)
        {
            shown = await visitor.Document(page.Uri + shown.Links(link)[0].Split('#')[0]);
        }

        Assert.Equal(["One", "Two"], shown.Texts(".pf-title"));
    }

    [Theory]
    [InlineData("?page=2", "One")]
    [InlineData("?page=1e99", "One")]
    [InlineData("?page=-1", "Eleven")]
    [InlineData("?page[]=x&page[]=y", "Eleven")]
    [InlineData("?tag=FIRST&page=7", "One")]
    [InlineData("?tag=%22%3E%3Cb%3E%00", null)]
    public async Task AnArchive_TakesPlainParameters_OfAnyValue(string query, string? first)
    {
        if ((await site.Admin.Get("/eleven")).Status == 404)
        {
            var archive = await site.Create("pages", new { name = "Eleven", type = "archive" });
            await Article(archive, "One", "2020-01-01", "First");
            foreach (var day in Enumerable.Range(11, 10))
            {
                await Article(archive, day == 20 ? "Eleven" : "Between", $"2020-01-{day}");
            }
        }

        var shown = await site.NewClient().Document($"/eleven{query}");

        Assert.Equal(first, shown.Texts(".pf-title").FirstOrDefault());
        Assert.Equal(["All", "First"], shown.Texts(".pf-tags a"));
    }

    [Fact]
    public async Task WithNoSource_ItListsThePageThatItIsOn_InTheLanguagesAlphabet()
    {
        var page = await site.Publish(
            new { name = "Skolor", language = "sv" },
            site.Block("list", new { order = "name" })
        );
        foreach (var name in new[] { "Ängen", "Zon 10", "Zon 2", "berget" })
        {
            await site.Publish(new { name, parent = page.Id });
        }

        Assert.Equal(["berget", "Zon 2", "Zon 10", "Ängen"], (await site.Shown(page)).Texts("h2"));
    }

    private Task<string> Archive() => site.Create("pages", new { name = TestSite.Unique("news"), type = "archive" });

    private Task<Page> Article(string parent, string name, string date, params string[] tags) =>
        site.Publish(
            new
            {
                name,
                type = "article",
                parent,
                date,
                tags,
            }
        );
}
