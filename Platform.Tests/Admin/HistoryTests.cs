using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Platform.Tests.Admin;

public sealed class HistoryTests(HistoryTests.Site site) : IClassFixture<HistoryTests.Site>
{
    [Theory]
    [InlineData("<p>Open 9 to 17, daily.</p>", "<p>Open 10 to 17, daily.</p>", "Open [-9][+10] to 17, daily.")]
    [InlineData("<p>Vi är här</p>", "<p>Vi är inte här</p>", "Vi är [+inte ]här")]
    [InlineData("<p>One</p>", "<h2>New</h2><p>One</p>", "Heading 2 [+New] Paragraph One")]
    [InlineData("<p>Pay by Friday</p>", "<p>Pay <b>by Friday</b></p>", "“by Friday” is now bold.")]
    [InlineData("<p>12 m2</p>", "<p>12 m<sup>2</sup></p>", "“m2” now has superscript.")]
    [InlineData("<p>Fees</p>", "<h3>Fees</h3>", "Changed from Paragraph to Heading 3.")]
    [InlineData("<a href='/a'>Apply</a>", "<a href='/b'>Apply</a>", "“Apply” now links to /b, and not to /a.")]
    [InlineData("<a href='/a'>Apply</a>", "Apply", "“Apply” no longer links to /a.")]
    [InlineData("<p>See the</p>", "<p>See the <a href='/map'>map</a></p>", "“map” links to /map.")]
    [InlineData("<img src='/a.png' alt=Sea>", "<img src='/a.png' alt=Lake>", "alternative text “Lake”, and not “Sea”")]
    [InlineData("<img src='/1/image.png'>", "<img src='/2/image.png'>", "An image has been replaced.")]
    [InlineData("<table><tr><td>Adult<td>40", "<table><tr><td>Adult<td>45", "Table row Adult | [-40][+45]")]
    [InlineData("<p>Note</p>", "<p class=lead>Note</p>", "Its style or anchor has changed.")]
    [InlineData("<ul><li><p>a</p></li></ul>", "<ul><li>a</li></ul>", "Only spacing or markup has changed.")]
    [InlineData("<p>a b</p>", "<p>a b &lt;script&gt;</p>", "a b[+ <script>]")]
    public async Task Text_IsComparedByWordsFormattingAndLinks(string before, string after, string told)
    {
        var page = await site.Publish(new { name = TestSite.Unique("page"), html = before });
        await site.Edit(page.Id, new { html = after });

        Assert.Contains(told, await Changes(page));
    }

    [Fact]
    public async Task Blocks_AreToldAsAddedRemovedAndMoved_InEveryArea()
    {
        var page = await site.Publish();
        var ids = (
            await site.SetArea(
                page.Id,
                "main",
                Text("Alpha"),
                Text("Beta"),
                Text("Gamma"),
                Text("Delta"),
                Text("Omega")
            )
        ).Json["areas"]!["main"]!
            .AsArray()
            .Select(block => (string)block!["id"]!)
            .ToList();
        await site.Admin.Post($"{page.Api}/publish");
        var row = new { type = "row", columns = new object[][] { [], [Text("Delta", ids[3])] } };

        await site.SetArea(page.Id, "main", Text("Gamma", ids[2]), Text("Alpha", ids[0]), Text("Beta", ids[1]), row);
        await site.SetArea(page.Id, "footer", Text("Contact"));

        string[] expected =
        [
            "Moved Text “Gamma”",
            "Added Row of 2 columns",
            "Moved Text “Delta”",
            "Removed Text “Omega”",
            "Changed The page has its own now, and no longer inherits it",
            "Added Text “Contact”",
        ];
        Assert.Equal(expected, (await Screen(page)).QuerySelectorAll(".change h4").Select(each => each.TextContent));
        Assert.Contains("To: Main content, column 2 of 2, first", await Changes(page));
    }

    [Fact]
    public async Task BlocksSentWithoutIds_AreStillRecognised()
    {
        var page = await site.Publish();
        await site.SetArea(page.Id, "aside", Text("Same"), Text("Open all week"));
        await site.Admin.Post($"{page.Api}/publish");

        await site.SetArea(page.Id, "aside", Text("Same"), Text("Open all year"));

        Assert.Equal("Side column Changed Text “Open all year” Paragraph Open all [-week][+year]", await Changes(page));
    }

    [Fact]
    public async Task SettingsImagesAndProperties_AreToldByName()
    {
        var app = await site.Install(Bundle.Web("version").Manifest("version", "v1"));
        var page = await site.Publish(new { name = "Harbour" });
        var archive = await site.Publish(new { name = "Notices" });
        var sea = (await site.UploadFile("sea.png", Samples.Png))["id"];
        var lake = (await site.UploadFile("lake.png", Samples.Png))["id"];
        var first = new
        {
            maxItems = 5,
            showDate = true,
            fields = """[{"label":"Name"}]""",
        };
        var blocks = (
            await site.SetArea(
                page.Id,
                "main",
                new
                {
                    type = "app",
                    addon = app.Name,
                    settings = first,
                },
                new { type = "image", image = sea }
            )
        ).Json["areas"]!["main"]!;
        await site.Admin.Post($"{page.Api}/publish");

        var settings = new
        {
            maxItems = 8,
            showDate = false,
            fields = """[{"label":"Phone"}]""",
            source = archive.Id,
        };
        await site.SetArea(
            page.Id,
            "main",
            new
            {
                id = (string)blocks[0]!["id"]!,
                type = "app",
                addon = app.Name,
                settings,
            },
            new
            {
                id = (string)blocks[1]!["id"]!,
                type = "image",
                image = lake,
                caption = "At dawn",
            }
        );
        await site.Edit(
            page.Id,
            new
            {
                name = "Marina",
                description = "Berths",
                image = sea,
            }
        );

        var told = await Changes(page);
        string[] expected =
        [
            "Name [-Harbour][+Marina] Summary [+Berths] Image [+sea.png]",
            "Max items [-5][+8] Show date [-Yes][+No] Fields 1 › Label [-Name][+Phone] Source [+Notices (/notices)]",
            "Image [-sea.png][+lake.png] Caption [+At dawn]",
        ];
        Assert.All(expected, part => Assert.Contains(part, told));
    }

    [Fact]
    public async Task AnyTwoVersions_AreCompared_OlderFirst_AndByDefaultOneWithTheOneBefore()
    {
        var page = await site.Publish(new { name = TestSite.Unique("page"), html = "<p>The fee is 10</p>" });
        foreach (var fee in new[] { 20, 30 })
        {
            await site.Edit(page.Id, new { html = $"<p>The fee is {fee}</p>" });
            await site.Admin.Post($"{page.Api}/publish");
        }

        var ids = (await site.Admin.Get($"{page.Api}/history")).Json.AsArray().Select(each => each!["id"]).ToList();

        Assert.Contains("[-20][+30]", await Changes(page));
        Assert.Contains("[-10][+20]", await Changes(page, $"?to={ids[2]}"));
        Assert.Contains("[+The fee is 10]", await Changes(page, $"?to={ids[^1]}"));
        Assert.Contains("[-10][+30]", await Changes(page, $"?from={ids[^1]}&to={ids[0]}"));
        Assert.Contains("[-10][+30]", await Changes(page, $"?from={ids[0]}&to={ids[^1]}"));
        Assert.Equal("The two are the same.", await Changes(page, "?from=published&to=draft"));
    }

    [Fact]
    public async Task VersionOfAnotherPage_OrNone_IsRefusedByName()
    {
        var page = await site.Publish();
        var other = await site.Publish();
        var foreign = (await site.Admin.Get($"{other.Api}/history")).Json[0]!["id"];
        var editor = await site.SignedIn;
        var history = $"/admin/pages/{page.Id}/history";

        Assert.Contains($"has no version {foreign}", (await editor.Get($"{history}?to={foreign}")).Expect(404).Text);
        Assert.Contains("is not a version", (await editor.Get($"{history}?from=yesterday")).Expect(400).Text);
    }

    [Fact]
    public async Task BeingHiddenFromSearch_IsToldByName()
    {
        var page = await site.Publish(new { name = TestSite.Unique("page") });

        await site.Edit(page.Id, new { indexable = false });

        Assert.Matches(@"Shown in search results.*Yes.*No", await Changes(page));
    }

    [Fact]
    public async Task HugeText_ShowsASmallEditExactly_AndAShuffleCoarsely_InABoundedPage()
    {
        var lines = Enumerable.Range(0, 10_000).Select(number => $"<p>Line {number} of the long list</p>").ToArray();
        var page = await site.Publish(new { name = TestSite.Unique("page"), html = string.Concat(lines) });

        lines[1] = "<p>Line 1 of the short list</p>";
        lines[^2] = "";
        await site.Edit(page.Id, new { html = string.Concat(lines) });
        var small = await Changes(page);
        new Random(1).Shuffle(lines);
        await site.Edit(page.Id, new { html = string.Concat(lines) });
        var shuffled = await Changes(page);

        Assert.Contains("Line 1 of the [-long][+short] list", small);
        Assert.Contains("Unchanged paragraphs: 9994", small);
        Assert.Contains("[-Line 9998 of the long list]", small);
        Assert.StartsWith("So much has changed", shuffled);
        Assert.Contains("There is too much to show.", shuffled);
        Assert.InRange(shuffled.Length, 0, 400_000);
    }

    private static object Text(string words, string? id = null) =>
        new
        {
            id,
            type = "text",
            html = $"<p>{words}</p>",
        };

    private static string Told(INode node)
    {
        var inner = node is IText text ? text.Data : string.Concat(node.ChildNodes.Select(Told));
        return node.NodeName switch
        {
            "INS" => $"[+{inner}]",
            "DEL" => $"[-{inner}]",
            _ => inner,
        };
    }

    private async Task<IElement> Screen(Page page, string query = "")
    {
        var editor = await site.SignedIn;
        var html = (await editor.Get($"/admin/pages/{page.Id}/history{query}")).Expect(200).Text;
        return (await new HtmlParser().ParseDocumentAsync(html)).QuerySelector(".comparison")!;
    }

    /// <summary>As text, with [+added] and [-removed] words.</summary>
    private async Task<string> Changes(Page page, string query = "") =>
        Regex.Replace(Told(await Screen(page, query)), @"\s+", " ").Trim();

    public sealed class Site : TestSite
    {
        public Task<Client> SignedIn => field ??= SignIn("admin");
    }
}
