using System.Text.RegularExpressions;

namespace Platform.Tests.Pages;

public sealed class MenuTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task SectionMenu_UnfoldsToALeaf_WithOnlyWhatTheVisitorMayRead()
    {
        var top = await Add("Top");
        var open = await Add("Open", top);
        await Add("Unseen", await Add("Shut", top));
        var leaf = await Add("Leaf", await Add("Folder", open, "folder"));
        await site.Admin.Put($"{(await Add("Secret", open)).Api}/access", new { readers = new[] { "admin" } });
        var article = await Add("Article", await Add("Archive", top, "archive"), "article");
        var hidden = await site.Publish(
            new
            {
                name = "Hidden",
                parent = top.Id,
                visibleInMenus = false,
            }
        );
        var belowHidden = await Add("Below", hidden);

        Assert.Equal("Top Open Leaf Shut Archive", await SectionAt(leaf));
        Assert.Equal("Top Open Leaf Secret Shut Archive", await SectionAt(leaf, site.Admin));
        Assert.Equal("Top Open Shut Archive", await SectionAt(article));
        Assert.Equal("Hidden Below", await SectionAt(belowHidden));
        Assert.Equal("Open Leaf Deep", await SectionAt(await Add("Deep", leaf)));
    }

    [Fact]
    public async Task SectionMenu_StopsAtAHundred_ButShowsThePage()
    {
        var top = await Add("Many");
        var last = top;
        for (var number = 1; number <= 102; number++)
        {
            last = await Add($"p{number}", top);
        }

        Assert.EndsWith(" p99 p100 p102", await SectionAt(last));
    }

    [Fact]
    public async Task ReleasedMenus_StillLeaveArchivesOut()
    {
        const string Source =
            "{{ head }}¦{{ site.mainMenu | map: 'name' | join }}¦{{ site.menu | map: 'name' | join }}¦{{ page.children | map: 'name' | join }}";
        var template = await site.Create("templates", new { name = "Menus", source = Source });
        await Add("Bulletins", type: "archive");
        var page = await site.Publish(new { name = "Owner", template });
        var archive = await Add("Inner", page, "archive");
        await Add("Older", archive, "article");
        await Add("Newer", archive, "article");

        var menus = (await site.NewClient().Get(page.Uri)).Text.Split('¦');

        Assert.EndsWith("Bulletins Owner", menus[1]);
        Assert.DoesNotContain("Bulletins", menus[2]);
        Assert.Equal("Newer Older", menus[3]);
    }

    private Task<Page> Add(string name, Page? parent = null, string type = "page") =>
        site.Publish(
            new
            {
                name,
                parent = parent?.Id,
                type,
            }
        );

    private async Task<string> SectionAt(Page page, Client? client = null)
    {
        var html = (await (client ?? site.NewClient()).Get(page.Uri)).Expect(200).Text;
        var menu = html.Split("class=\"site-section\"")[1].Split("</nav>")[0];
        return string.Join(' ', Regex.Matches(menu, ">([^<>]+)</a>").Select(link => link.Groups[1].Value));
    }
}
