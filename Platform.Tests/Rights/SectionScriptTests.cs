namespace Platform.Tests.Rights;

public sealed class SectionScriptTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Apps_ActWithTheRightsOfTheCurrentUser()
    {
        var (top, inside, outside, author, publisher, _) = await Section.On(site);
        var values = new
        {
            top = top.Id,
            inside = inside.Id,
            outside = outside.Id,
        };
        var asAuthor = await ContentCases.On(site, values) with { Caller = author };
        const string Roles = """
            const has = (role, id) => RoleUtil.getRoleMatcherBuilder().setUser(PortletContextUtil.getCurrentUser())
              .addRole(RoleUtil.getRoleByName(role)).build().matchesAny(node(id));
            [has('Author', inside), has('Publisher', inside), has('Editor', inside), has('Author', outside)]
            """;
        static string May(string what) =>
            $"[top, inside, outside].map((id) => PermissionUtil.has{what}Permission(node(id)))";

        await asAuthor.Expect(
            (May("Write"), "[true,true,false]"),
            (May("Publish"), "[false,false,false]"),
            (May("Delete"), "[false,false,false]"),
            (Roles, "[true,false,false,false]"),
            ("PageUtil.renamePage(node(inside), 'Mine'); draft(node(inside), 'displayName')", "Mine"),
            ("PageUtil.renamePage(node(outside), 'Mine')", "throws outside the parts"),
            ("newPage('')", "throws outside the parts"),
            ("PublishingUtil.publishNode(node(inside))", "throws Only a publisher"),
            ("TrashcanUtil.moveNodeToTrashcan(node(inside))", "throws Only a publisher")
        );
        await (asAuthor with { Caller = publisher }).Expect(
            (May("Publish"), "[true,true,false]"),
            (May("Delete"), "[false,true,false]"),
            (Roles, "[true,true,false,false]"),
            ("PublishingUtil.publishNode(node(inside)); get(node(inside), 'displayName')", "Mine"),
            ("PublishingUtil.publishNode(node(outside))", "throws outside the parts")
        );
    }

    [Fact]
    public async Task Drafts_OutsideTheSection_ReachNeitherRestVersion0NorWhatIsInherited()
    {
        var (top, inside, outside, author, _, _) = await Section.On(site);
        var start = (await site.Admin.Get(top.Api))["parent"];
        await site.SetArea(start, "footer", new { type = "text", html = "Telltale" });
        await site.Create("pages", new { name = "Telltale" });
        (await site.Edit(outside.Id, new { name = "Telltale" })).Expect(200);
        (await site.Edit(inside.Id, new { name = "Own draft" })).Expect(200);

        string[] paths =
        [
            $"{start}/nodes",
            $"{outside.Id}/properties",
            $"{inside.Id}/headless",
            $"{start}/contentnodes",
        ];
        var seen = string.Concat(await Task.WhenAll(paths.Select(path => Draft(author, path))));

        Assert.Contains("Own draft", seen);
        Assert.DoesNotContain("Telltale", seen);
        Assert.Contains("Telltale", await Draft(site.Admin, paths[0]));

        static async Task<string> Draft(Client client, string path) =>
            (await client.Get($"/rest-api/1/0/{path}")).Expect(200).Text;
    }

    [Fact]
    public async Task List_OfRestrictedArticles_HasOnlyThoseOfTheirOwnSection()
    {
        var (name, author) = await site.NewUser("member");
        var archive = await site.Create("pages", new { name = "News", type = "archive" });
        var own = await site.Publish(
            new
            {
                name = "Theirs",
                type = "article",
                parent = archive,
            }
        );
        await site.Publish(
            new
            {
                name = "Another",
                type = "article",
                parent = archive,
            }
        );
        (await site.Admin.Put($"/api/v1/pages/{archive}/access", new { readers = new[] { "admin" } })).Expect(200);
        (await site.Admin.Put($"{own.Api}/editors", new { authors = new[] { name } })).Expect(200);

        var cases = await ContentCases.On(site, new { archive }) with { Caller = author };

        await cases.Expect(
            (
                "const list = require('platform/site').list({ source: archive }); [list.total, list.items[0].name]",
                "[1,'Theirs']"
            )
        );
    }
}
