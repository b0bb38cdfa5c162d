using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Platform.Tests.Content;

[Trait("Uses", "Storage")]
public sealed class AreaTests(TestSite site) : IClassFixture<TestSite>
{
    private readonly Client _visitor = site.NewClient();

    [Fact]
    public async Task Blocks_AreShownInOrder_AndWhatIsReadCanBeSentBack()
    {
        var app = await App();
        var page = await site.Publish();
        var image = (await site.UploadFile("dot.png", Samples.Png))["id"];
        var picture = new
        {
            type = "image",
            image,
            alt = "\"A\" dot",
            caption = "<b>",
            link = page.Id,
            ratio = "16:9",
        };

        var saved = await site.SetArea(
            page.Id,
            "main",
            Text("one<script>x</script>"),
            picture,
            Row([app], [Text("two")])
        );
        var again = await site.Admin.Put($"{page.Api}/areas/main", new { blocks = saved.Json["areas"]!["main"] });
        var shown = await Published(page);

        Assert.Equal(saved.Text, again.Text);
        Assert.Matches(
            new Regex(
                $"<p>one</p>.*<a href=\"{page.Uri}\"><img [^>]*alt=\"&quot;A&quot; dot\".*<figcaption>&lt;b&gt;"
                    + ".*sv-column-6.*>v1<.*sv-column-6.*<p>two</p>",
                RegexOptions.Singleline
            ),
            shown
        );
    }

    [Fact]
    public async Task AnArea_IsInheritedAsPublished_UntilAPageSetsItsOwn()
    {
        var top = await site.Publish();
        var folder = await site.Create(
            "pages",
            new
            {
                name = "Folder",
                type = "folder",
                parent = top.Id,
            }
        );
        var below = await site.Publish(new { name = "Below", parent = folder });
        await site.SetArea(top.Id, "footer", Text("first footer"));
        Assert.DoesNotContain("first footer", await Published(below));

        await Published(top);
        await site.SetArea(top.Id, "footer", Text("draft footer"));
        Assert.Contains("first footer", await Published(below));

        await site.SetArea(below.Id, "footer");
        Assert.DoesNotContain("first footer", await Published(below));

        var inheriting = await site.SetArea(below.Id, "footer", null);
        Assert.Equal(["main"], inheriting.Json["areas"]!.AsObject().Select(area => area.Key));
        Assert.Contains("first footer", await Published(below));
    }

    [Fact]
    public async Task HtmlAndThePortletCalls_SeeTheBlocksOfMain()
    {
        var app = await App();
        var page = await site.Publish();
        var set = await site.SetArea(page.Id, "main", app, Row([Text("inner"), app], [app]), Text("top"), Text("last"));
        var ids = PortletIds(set);

        var edited = await site.Edit(page.Id, new { html = "<p>new</p>" });
        var moved = await site.Admin.Post($"{page.Api}/portlets/{ids[0]}/move", new { position = 1 });
        var removed = await site.Admin.Delete($"{page.Api}/portlets/{ids[2]}");
        var emptied = await site.Edit(page.Id, new { html = "" });

        Assert.Equal("<p>top</p>", set["html"]);
        Assert.Equal("app [inner app|app] new last", Outline(edited));
        Assert.Equal([ids[1], ids[0], ids[2]], PortletIds(moved));
        Assert.Equal("[inner app app|] new last", Outline(removed));
        Assert.Equal(("", "[inner app app|]  last"), (emptied["html"], Outline(emptied)));
    }

    [Fact]
    public async Task Html_GoesFirst_WhereMainHasNoText()
    {
        var page = await site.Publish();
        await site.SetArea(page.Id, "main", Row([Text("inner")]));

        Assert.Equal("first [inner]", Outline(await site.Edit(page.Id, new { html = "<p>first</p>" })));
    }

    [Fact]
    public async Task AReleasedTemplate_ShowsEveryBlockOfMain_AndRunsNoAppOfAnAreaThatItLacks()
    {
        const string Source = "{{ page.html }}{% for each in page.portlets %}|{{ each }}{% endfor %}";
        var template = await site.Create("templates", new { name = "Released", source = Source });
        var page = await site.Publish(new { name = "Old", template });
        var header = await site.SetArea(page.Id, "header", await App());
        await site.SetArea(page.Id, "main", await App(), Text("own"), Row([Text("a")], [Text("b")]), Text("end"));

        Assert.Equal("own|v1|ab|end", Regex.Replace(await Published(page), "<[^>]*>", ""));
        (await _visitor.Get($"/appresource/{page.Id}/{header.Json["areas"]!["header"]![0]!["id"]}/")).Expect(404);
    }

    [Fact]
    public async Task AnApp_KeepsItsSettingsUnlessGivenOthers_AndGetsANewIdOnAnotherPage()
    {
        var addon = await site.Install(Bundle.Web("version"));
        var page = await site.Publish(new { name = "First" }, (addon, new { word = "kept" }));
        var other = await site.Publish();
        var id = page.Portlets[0];

        var kept = await site.SetArea(page.Id, "main", Row([new { type = "app", id }]));
        var copied = await site.SetArea(
            other.Id,
            "main",
            new
            {
                type = "app",
                id,
                addon = addon.Name,
            }
        );
        var doubled = await site.SetArea(page.Id, "aside", new { type = "app", id });

        Assert.Equal([id], PortletIds(kept));
        Assert.Equal("kept", kept.Json["portlets"]![0]!["settings"]!["word"]!.ToString());
        Assert.NotEqual(id, PortletIds(copied).Single());
        Assert.NotEqual(id, doubled.Json["areas"]!["aside"]![0]!["id"]!.ToString());
    }

    [Fact]
    public async Task AnAddon_InAnInheritedArea_CannotBeDeleted()
    {
        var addon = await site.Install(Bundle.Web("version"));
        var page = await site.Publish();
        await site.SetArea(page.Id, "footer", new { type = "app", addon = addon.Name });

        Assert.Contains(page.Uri, (await site.Admin.Delete(addon.Api)).Expect(409).Detail);
    }

    [Theory]
    [InlineData("side", "{'blocks': []}", "no area named 'side'")]
    [InlineData("main", "{'block': []}", "blocks")]
    [InlineData("main", "{'blocks': [null]}", "block 1: it is null")]
    [InlineData("main", "{'blocks': [{'type': 'video'}]}", "must be one of: text, image, app, row")]
    [InlineData("main", "{'blocks': [{'type': 'text'}]}", "a text needs \"html\"")]
    [InlineData("main", "{'blocks': [{'type': 'text', 'html': '', 'colour': 'red'}]}", "colour")]
    [InlineData("main", "{'blocks': [{'type': 'text', 'html': '', 'alt': 'x'}]}", "belongs to the type image")]
    [InlineData("main", "{'blocks': [{'type': 'text', 'html': '', 'id': '<'}]}", "is not an id")]
    [InlineData("main", "{'blocks': [{'type': 'image', 'image': '18.0'}]}", "not the id of an image")]
    [InlineData("main", "{'blocks': [{'type': 'app', 'addon': 'none'}]}", "no addon named 'none'")]
    [InlineData("main", "{'blocks': [{'type': 'row', 'columns': []}]}", "1 to 4 lists")]
    [InlineData("main", "{'blocks': [{'type': 'row', 'columns': [null]}]}", "1 to 4 lists")]
    [InlineData("main", "{'blocks': [{'type': 'row', 'columns': [[], [], [], [], []]}]}", "1 to 4 lists")]
    [InlineData("main", "{'blocks': [{'type': 'row', 'columns': [[], []], 'widths': [8, 8]}]}", "add up to 12")]
    [InlineData("main", "{'blocks': [{'type': 'row', 'columns': [[{'type': 'row'}]]}]}", "column 1, block 1: a row")]
    public async Task ABadArea_IsRefusedWithItsCause(string area, string body, string cause)
    {
        var start = (await site.Admin.Get("/api/v1/pages")).Json[0]!["id"];
        var json = Client.Body(body.Replace('\'', '"'), "application/json");

        Assert.Contains(cause, (await site.Admin.Put($"/api/v1/pages/{start}/areas/{area}", json)).Expect(400).Detail);
    }

    [Fact]
    public async Task AnOlderRevision_IsRefused()
    {
        var page = await site.Publish();
        await site.SetArea(page.Id, "main", Text("theirs"));

        (await site.Admin.Put($"{page.Api}/areas/main", new { blocks = new[] { Text("mine") }, revision = 1 })).Expect(
            409
        );
    }

    private static object Text(string words) => new { type = "text", html = $"<p>{words}</p>" };

    private static object Row(params object[][] columns) => new { type = "row", columns };

    private static string[] PortletIds(Reply page) =>
        [.. page.Json["portlets"]!.AsArray().Select(portlet => portlet!["id"]!.ToString())];

    private static string Outline(Reply page) => Outline(page.Json["areas"]!["main"]);

    private static string Outline(JsonNode? blocks) => string.Join(' ', blocks!.AsArray().Select(OutlineOfBlock));

    private static string OutlineOfBlock(JsonNode? block) =>
        block!["type"]!.ToString() switch
        {
            "text" => Regex.Replace(block["html"]!.ToString(), "<[^>]*>", ""),
            "row" => $"[{string.Join('|', block["columns"]!.AsArray().Select(Outline))}]",
            var type => type,
        };

    private async Task<object> App()
    {
        var addon = await site.Install(Bundle.Web("version").Manifest("version", "v1"));
        return new { type = "app", addon = addon.Name };
    }

    private async Task<string> Published(Page page)
    {
        (await site.Admin.Post($"{page.Api}/publish")).Expect(200);
        return (await _visitor.Get(page.Uri)).Expect(200).Text;
    }
}
