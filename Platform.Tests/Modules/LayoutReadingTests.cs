using System.Text.Json.Nodes;

namespace Platform.Tests.Modules;

public sealed class LayoutReadingTests(LayoutSite layout) : IClassFixture<LayoutSite>
{
    private const string Helpers = """
        const p = node(page), names = (list) => Properties.getArray(list, 'displayName');
        const named = (name, on = p) => NodeTreeUtil.findPortletByName(on, name);
        const text = (part) => OutputUtil.getNodeOutput(p, part, 0);
        """;

    [Fact]
    public Task AreasRowsAndBlocks_AreLayoutsAndPortlets() =>
        Expect(
            ("names(p.getNode('Page Content').getNodes())", "['Main','Footer']"),
            ("names(NodeTreeUtil.findLayouts(p, null))", "['Main','Row','Column 1','Column 2','Footer']"),
            ("names(NodeTreeUtil.findReferenceLayouts(p))", "['Footer']"),
            (
                "Properties.getArray(NodeTreeUtil.findPortlets(p, null), 'portletName').join().replace(app, 'app')",
                "text,image,app,text,text,text,text"
            ),
            ("NodeTreeUtil.findLayoutByName(p, 'Main').identifier === page + '_layout'", "true"),
            ("get(NodeTreeUtil.findPortletsByType(p, 'image').get(0), 'image') === image", "true"),
            (
                "get(ContentNodeUtil.getContentParent(named('Image')), 'displayName', 'width')",
                "{'displayName':'Column 1','width':'50%'}"
            ),
            ("ContentNodeUtil.getContentParent(NodeTreeUtil.findLayoutByName(p, 'Main'))", "null"),
            ("PermissionUtil.hasPermission(named('Facts'), 'READ')", "true"),
            ("get(p, 'SV.Content') + (get(p, 'SV.Image') === image)", "Left An oak First Lasttrue")
        );

    [Fact]
    public Task Parts_AreFoundByNameAndById() =>
        Expect(
            ("[named('Text'), named('Facts'), named('Contact')].map(text)", "['First','Last','Call us']"),
            ("node(page + '_text') === named('Text')", "true"),
            ("named('Text', node(top))", "null"),
            (
                """
                const own = [named('Facts'), named('Image'), named('Image').parent, named('Image').parent.parent];
                own.every((part) => node(part.identifier) === part)
                """,
                "true"
            ),
            (
                """
                const [below, above] = [named('Contact'), named('Contact', node(top))];
                const pages = [below, above, node(below.identifier)].map(ContentNodeUtil.getRenderableParent);
                [below.isSame(above), ...names(pages)]
                """,
                "[true,'Page','Top','Top']"
            )
        );

    [Fact]
    public Task Renderers_GiveAPagesOwnBlocksInOrder_AndAnyPart() =>
        Expect(
            ("text(null)", "Left An oak root right GET First Last"),
            ("text(NodeTreeUtil.findLayoutByName(p, 'Column 2'))", "root right GET"),
            ("text(NodeTreeUtil.findLayoutByName(p, 'Footer'))", "Open daily Call us"),
            ("text(NodeTreeUtil.findLayoutByName(node(top), 'Main'))", ""),
            ("OutputUtil.getNodeOutput(p, named('Image'), 1).includes(`src=\"/images/${image}/`)", "true"),
            (
                "IndexableContentExtractorBuilder.setPage(p).build().extractText()",
                "Left An oak root right GET First Last"
            ),
            (
                "const r = TextModuleRendererBuilder.setPage(p).build(); r.updateByName('Facts'); r.renderPlainHtml()",
                "<p>Last</p>"
            ),
            ("const r = TextModuleRendererBuilder.setPage(p).build(); r.update(named('Image')); r.isLoaded()", "false"),
            (
                "const r = ContentRendererBuilder.setPage(p).build(); r.update(named('Contact')); r.renderHtml()",
                "<p>Call us</p>"
            )
        );

    [Fact]
    public async Task Rest_GivesBlocksInReadingOrder_AndDraftsOnlyToEditors()
    {
        var visitor = layout.Site.NewClient();
        var id = layout.Page.Id;
        static string Summary(JsonNode? item) =>
            $"{item!["name"]}: {item["properties"]!["textContent"] ?? item["properties"]!["caption"]}";
        static async Task<string[]> Items(Client client, string path) =>
            [.. (await client.Get($"/rest-api/1/{path}/contentnodes")).Expect(200).Json.AsArray().Select(Summary)];

        Assert.Equal(["Text: Left", "Image: An oak", "Text: First", "Facts: Last"], await Items(visitor, $"1/{id}"));
        Assert.Equal(["Footer text: Open daily", "Contact: Call us"], await Items(visitor, $"1/{id}_footer"));
        Assert.Equal(["Footer text: Secret"], await Items(layout.Site.Admin, $"0/{id}_footer"));

        var image = (await visitor.Get($"/rest-api/1/1/{id}/headless")).Json["contentNodes"]![1]!;
        Assert.Equal(layout.ImageId, $"{image["properties"]!["image"]!["id"]}");
        Assert.Equal("image", (await visitor.Get($"/rest-api/1/1/{image["id"]}/properties"))["portletName"]);

        var areas = (await visitor.Get($"/rest-api/1/1/{id}_pageContent/nodes")).Json.AsArray();
        Assert.Equal(["sv:layout", "sv:referenceLayout"], areas.Select(area => $"{area!["type"]}"));
    }

    [Fact]
    public async Task Rest_ListsAnArchiveByDate()
    {
        var archive = await layout.Site.Create("pages", new { name = "News", type = "archive" });
        foreach (var date in (string[])["2019-06-01", "2021-01-01", "2001-02-03"])
        {
            await layout.Site.Publish(
                new
                {
                    name = date,
                    date,
                    type = "article",
                    parent = archive,
                }
            );
        }

        var articles = (await layout.Site.NewClient().Get($"/rest-api/1/1/{archive}/nodes")).Json.AsArray();

        Assert.Equal(["2021-01-01", "2019-06-01", "2001-02-03"], articles.Select(article => $"{article!["name"]}"));
    }

    [Fact]
    public async Task BlocksOfARestrictedPage_AreNotFound()
    {
        var cases = await layout.NewCases();
        var page = await cases.Run("page");
        var block = await cases.Run($"{Helpers} named('Facts').identifier");
        await layout.Site.Admin.Put($"/api/v1/pages/{page}/access", new { readers = new[] { "admin" } });
        var visitor = layout.Site.NewClient();

        await (cases with { Caller = visitor }).Expect(($"[node('{block}'), node(page + '_footer')]", "[null,null]"));
        (await visitor.Get($"/rest-api/1/1/{block}/contentnodes")).Expect(404);
    }

    private Task Expect(params (string Code, string Expected)[] cases) =>
        layout.Cases.Expect([.. cases.Select(each => (Helpers + each.Code, each.Expected))]);
}
