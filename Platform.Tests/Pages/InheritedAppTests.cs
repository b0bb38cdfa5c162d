namespace Platform.Tests.Pages;

public sealed class InheritedAppTests(TestSite site) : IClassFixture<TestSite>
{
    private static readonly string[] Xhr = ["X-Requested-With: XMLHttpRequest"];

    [Fact]
    public async Task HooksPostsAndRoutes_HaveTheVisitedPageAsTheCurrentOne()
    {
        var (_, _, leaf) = await NewSection();
        var visitor = site.NewClient();

        var page = (await visitor.Get(leaf.Uri)).Expect(200).Text;
        Assert.Contains("[Menu on Leaf]", page);
        Assert.Contains("""<meta name="hooked" content="Leaf">""", page);

        var posted = (await visitor.Post(leaf.Route("/form"), Client.Form("name=Hello"))).Expect(200).Text;
        Assert.Contains("[Hello posted to Menu on Leaf]", posted);
        Assert.Contains("</html>", posted);

        var portlet = $$"""
            { 'id': '{{leaf.Portlets[0]}}', 'area': 'Header', 'page': 'Leaf', 'url': '{{leaf.Standalone("/portlet")}}' }
            """;
        (await visitor.Get(leaf.Route("/portlet"), Xhr)).ExpectJson(portlet);
        (await visitor.Get(leaf.Standalone("/portlet"))).ExpectJson(portlet);
    }

    [Fact]
    public async Task AnArchivesAddress_RunsThemToo()
    {
        var (_, top, _) = await NewSection();
        var archive = await site.Publish(
            new
            {
                name = "News",
                type = "archive",
                parent = top.Id,
            }
        );
        var visitor = site.NewClient();

        Assert.Contains("[Menu on News]", (await visitor.Get(archive.Uri)).Text);
        var portlet = await visitor.Get((archive with { Portlets = top.Portlets }).Standalone("/portlet"));
        Assert.Equal(top.Portlets[0], portlet.Expect(200)["id"]);
    }

    [Fact]
    public async Task TheVisitedPagesRestriction_Decides()
    {
        var (_, top, leaf) = await NewSection();
        var (member, client) = await site.NewUser("member");
        var visitor = site.NewClient();

        await site.Admin.Put($"{leaf.Api}/access", new { readers = new[] { member } });
        Reply[] refused =
        [
            await visitor.Get(leaf.Standalone("/")),
            await visitor.Get(leaf.Route("/"), Xhr),
            await visitor.Post(leaf.Route("/form"), Client.Form("name=Hello")),
        ];
        Assert.All(refused, reply => Assert.NotEqual(200, reply.Status));
        Assert.All(refused, reply => Assert.DoesNotContain("on Leaf", reply.Text));
        Assert.Equal("[Menu on Top]", (await visitor.Get(top.Standalone("/"))).Text);

        await site.Admin.Put($"{top.Api}/access", new { readers = new[] { "admin" } });
        Assert.NotEqual(200, (await client.Get(top.Standalone("/"))).Status);
        Assert.Equal("Leaf", (await client.Get(leaf.Standalone("/portlet"))).Expect(200)["page"]);
    }

    [Fact]
    public async Task Renderings_AreReusedForEachPage_UntilThePageAboveIsPublished()
    {
        var (addon, top, leaf) = await NewSection();
        var visitor = site.NewClient();

        for (var visit = 0; visit < 3; visit++)
        {
            Assert.Contains("[Menu on Top]", (await visitor.Get(top.Uri)).Text);
            Assert.Contains("[Menu on Leaf]", (await visitor.Get(leaf.Uri)).Text);
        }

        Assert.Equal((2, 4, null), await ReuseTests.ActivityOf(addon));

        var settings = $"{top.Api}/portlets/{top.Portlets[0]}/settings";
        (await site.Admin.Put(settings, new { label = "Changed" })).Expect(200);
        Assert.Contains("[Menu on Leaf]", (await visitor.Get(leaf.Uri)).Text);
        await site.Admin.Post($"{top.Api}/publish");
        Assert.Contains("[Changed on Leaf]", (await visitor.Get(leaf.Uri)).Text);
    }

    /// <summary>A page with an app in its header, and one two levels below it.</summary>
    private async Task<(Addon Addon, Page Top, Page Leaf)> NewSection()
    {
        var addon = await site.Install(Bundle.Web("inherited"));
        var top = await site.Publish(new { name = "Top" });
        var middle = await site.Publish(new { name = "Middle", parent = top.Id });
        var leaf = await site.Publish(new { name = "Leaf", parent = middle.Id });
        await site.SetArea(top.Id, "header", BlockJson.App(addon, new { label = "Menu" }));
        await site.Admin.Post($"{top.Api}/publish");
        string[] portlets = [$"{(await site.Admin.Get(top.Api)).Json["areas"]!["header"]![0]!["id"]}"];
        return (addon, top with { Portlets = portlets }, leaf with { Portlets = portlets });
    }
}
