using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Platform.Tests.Visitors;

namespace Platform.Tests.Modules;

public sealed class LayoutWritingTests(LayoutSite layout) : IClassFixture<LayoutSite>
{
    private const string Helpers = """
        const p = node(page), W = WebContentUtil;
        const part = (name) => NodeTreeUtil.findPortletByName(p, name) ?? NodeTreeUtil.findLayoutByName(p, name);
        const create = (parent) => CreateContentFactory.getTextModuleCreator().setParent(parent).setMarkdownContent('N');
        const article = (properties) => ArticleUtil.createArticle(p, null, 'Old news', properties, null);
        """;

    [Theory]
    [InlineData("W.updateContent(p, '<p>N</p>')", "main N ( | app)")]
    [InlineData("W.removeAllContent(p)", "main ( | app)")]
    [InlineData("W.appendContent(p, '<p>N</p>')", "main (Left image | app) First Facts:Last N")]
    [InlineData("W.appendContent(part('Facts'), '<p>N</p>')", "main (Left image | app) First Facts:LastN")]
    [InlineData("W.updateContent(part('Column 1'), '<p>N</p>')", "main (N | app) First Facts:Last")]
    [InlineData("W.updateContent(p, { Facts: '<p>N</p>' })", "main (Left image | app) First Facts:N")]
    [InlineData("W.updateContent(p, { Facts: 'F', Body: 'A', Rest: 'B' })", "main AB ( | app) Facts:F")]
    [InlineData("W.updateContent(p, { FOOTER: 'N' })", "main (Left image | app) First Facts:Last footer N")]
    [InlineData("create(p).setName('More').execute()", "main (Left image | app) First Facts:Last More:N")]
    [InlineData("create(part('Image')).execute()", "main (Left image N | app) First Facts:Last")]
    [InlineData("create(part('Row')).execute()", "main (Left image | app N) First Facts:Last")]
    [InlineData(
        "CreateContentFactory.getTextModuleUpdater().setTextModule(part('Facts')).setMarkdownContent('N').execute()",
        "main (Left image | app) First Facts:N"
    )]
    public async Task AWrite_ChangesItsPlaceAlone(string code, string expected)
    {
        var cases = await layout.NewCases();

        Assert.Equal(expected, await DraftOf(await cases.Run($"{Helpers} {code}; page")));
    }

    [Theory]
    [InlineData("""<a name="Lead" /><p>A</p><div><a name='Body'></a>B</div>""", "main Lead:A Body:B")]
    [InlineData("""A<img src="old/oak.png" caption="Oak">B<img src="/none.png">""", "main A image B")]
    [InlineData("""<p>A<img src="oak.png">B</p>""", "main AB")]
    [InlineData(
        """<div layout="horizontal">A<div layout="vertical">B<div layout="horizontal">C</div></div></div>""",
        "main (A | B C)"
    )]
    [InlineData(
        """
            <div layout="FLUID_GRID"><div layout="GRID_ROW">
              <div layout="GRID_COLUMN_8">A</div> <div layout="GRID_COLUMN_4">B<script>1</script></div>
            </div></div>
            """,
        "main [8,4](A | B)"
    )]
    public async Task Html_IsDividedByTheVendorsMarks(string html, string expected)
    {
        var cases = layout.Cases with { Values = new { html } };

        Assert.Equal(expected, await DraftOf(await cases.Run("newPage(html).identifier")));
    }

    [Fact]
    public async Task Writes_KeepIds_ShowAtOnce_AndRefuseWhatIsNotThePagesOwn()
    {
        await Expect(
            (
                """
                const fresh = newPage(), main = NodeTreeUtil.findLayoutByName(fresh, 'Main');
                const first = create(fresh).execute();
                W.appendContentWithRawHtml(fresh, '<a name="x"></a>B');
                create(main).setName('More').execute();
                [first.identifier === fresh.identifier + '_text', ...Properties.getArray(main.getNodes(), 'displayName')]
                """,
                "[true,'Text','More']"
            ),
            ("W.appendContent(p, { Footer: 'N' })", "throws Footer is inherited from 'Top'"),
            ("W.updateContent(part(app), 'N')", "throws an app has no content"),
            ("W.updateContent(page + '_gone', 'N')", "throws no longer in the page's draft"),
            ("create(part('Footer')).isValid()", "false"),
            ("W.appendContent(p, '<a name=\"a\"></a>A'.repeat(499))", "throws at most 500 blocks"),
            ("const old = part('Facts'); W.removeAllContent(p); create(old).execute()", "throws no longer in")
        );
    }

    [Fact]
    public async Task ManyAppendingAtOnce_LoseNothing()
    {
        var cases = await layout.NewCases();

        await Task.WhenAll("abcdefgh".Select(letter => cases.Run($"WebContentUtil.appendContent(page, '{letter}')")));

        var added = (await DraftOf(await cases.Run("page"))).Split(' ')[^1];
        Assert.Equal("abcdefgh", string.Concat(added.Order()));
    }

    [Fact]
    public async Task DocumentedProperties_AreTaken_OrRefusedByName()
    {
        var (author, _) = await layout.Site.NewUser("member");
        var users = (await layout.Site.Admin.Get("/api/v1/users")).Json.AsArray();
        var authorId = users.Single(user => $"{user!["name"]}" == author)!["id"];

        await Expect(
            (
                $$"""
                const by = node('{{authorId}}');
                const given = {
                  publishDate: new Date(1e12), creationDate: new Date(9e11), lastPublishDate: new Date(11e11),
                  createdBy: by, publishedBy: by, lastPublishedBy: by, title: 'Title', robotsIndex: false,
                  shortId: 'old-1', visibleInMenus: false, 'SV.Description': 'Summary', 'SV.Image': node(image),
                };
                const made = article({ ...given, lastUnpublishDate: null });
                PublishingUtil.publishNode(made);
                const plain = (value) => value.identifier ?? value.valueOf();
                Object.keys(given).filter((name) => get(made, name) !== plain(given[name]))
                """,
                "[]"
            ),
            ("ResourceLocatorUtil.getNodeByUrl('/old-1.html').name", "Old news"),
            ("article({ shortId: 'old-1' })", "throws already has the shortId"),
            (
                """
                const made = article({ publishDate: '2019-03-05' });
                ArticleUtil.updateArticle(made, { publishDate: '2019-03-06 14:30:00', lastModifiedDate: 5e11 });
                [get(made, 'publishDate') === new Date(2019, 2, 6, 14, 30).getTime(), get(made, 'lastModifiedDate')]
                """,
                "[true,500000000000]"
            ),
            ("article({ publishDate: '2019-02-30' })", "throws publishDate must be a date"),
            ("article({ createdBy: p })", "throws createdBy must be a user"),
            ("article({ lastUnpublishDate: new Date() })", "throws Setting lastUnpublishDate is not supported")
        );

        var visitor = layout.Site.NewClient();
        var address = (await visitor.Get("/old-1.html")).Header("Location")!;
        Assert.Contains("""<meta name="robots" content="noindex">""", (await visitor.Get(address)).Text);
    }

    [Fact]
    public async Task TheQuota_CountsEveryBlock_WhoeverIsSaidToBeTheCreator()
    {
        var cases = await ContentCases.On(layout.Site);
        const string Long = "'x'.repeat(10000)";

        await cases.Run(
            $$"""
            const content = { Main: '<a name="a"></a>A<a name="b"></a>' + {{Long}}, Footer: {{Long}} };
            const createdBy = node('anonymous');
            PageUtil.createPage(ResourceLocatorUtil.getSitePage(), null, 'Large', { createdBy }, content);
            """
        );

        Assert.InRange(await cases.App.Usage("pageBytes"), 40_000, 45_000);
    }

    private static string Sketch(JsonNode? blocks) => string.Join(' ', blocks!.AsArray().Select(SketchOfBlock));

    private static string SketchOfBlock(JsonNode? block) =>
        $"{block!["type"]}" switch
        {
            "text" => Regex.Replace($"{block["name"]}:{block["html"]}".TrimStart(':'), "<[^>]*>", ""),
            "row" =>
                $"{block["widths"]?.ToJsonString()}({string.Join(" | ", block["columns"]!.AsArray().Select(Sketch))})",
            var type => type,
        };

    /// <summary>Each area's name and blocks, with a row's columns in brackets.</summary>
    private async Task<string> DraftOf(string id)
    {
        var areas = (await layout.Site.Admin.Get($"/api/v1/pages/{id}")).Expect(200).Json["areas"]!.AsObject();
        return string.Join(' ', areas.Select(area => $"{area.Key} {Sketch(area.Value)}"));
    }

    private async Task Expect(params (string Code, string Expected)[] cases) =>
        await (await layout.NewCases()).Expect([.. cases.Select(each => (Helpers + each.Code, each.Expected))]);
}
