namespace Platform.Tests.Browser;

public sealed class OfficialToolTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Theory]
    [InlineData("rest-legacy")]
    [InlineData("rest-bundled")]
    public async Task RestTemplate_Deploys_Answers_AndFollowsDev(string template)
    {
        using var project = await OfficialProject.FromTemplate(site, template);
        var app = project.Addon;
        await project.Deploy();
        await site.Admin.Put($"{app.Api}/access", new { anonymous = new[] { "*" } });

        foreach (var method in new[] { "GET", "POST", "PUT", "DELETE" })
        {
            Assert.Equal($"Hello from {method}", (await app.Send(method, "/myroute", new { }))["message"]);
        }

        await project.Run("deploy", "already exists");
        await project.Run("deploy force", "Upload successful");

        using var dev = project.Start("dev");
        await dev.WaitFor("Upload successful");
        project.Edit("src/index.js", "Hello from GET", "Hej från dev");
        for (var builds = 0; builds < 3 && (await app.Get("/myroute"))["message"] != "Hej från dev"; builds++)
        {
            // The tool's watcher can miss a change that comes just as a build ends.
            project.Edit("src/index.js", "Hej från dev", "Hej från dev");
            await dev.WaitFor("Upload successful");
        }

        Assert.Equal("Hej från dev", (await app.Get("/myroute"))["message"]);
    }

    [Fact]
    public async Task ReactTemplate_RendersAndHydrates_WithACleanConsole()
    {
        using var project = await OfficialProject.FromTemplate(site, "web-react");
        await project.Deploy();
        var page = await site.Publish(
            new { name = "React" },
            (project.Addon, new { name = "åäö" }),
            (project.Addon, new { name = "<b>" })
        );

        Assert.Contains("Hello, world!<!-- --> <!-- -->åäö", (await site.NewClient().Get(page.Uri)).Text);
        await using var tab = await chromium.Open(site.Address + page.Uri);

        await tab.Page.WaitForFunctionAsync(
            "[...document.querySelectorAll('.sv-portlet p')].every(p => Object.keys(p).some(key => key.startsWith('__reactFiber')))"
        );
        await tab.Shows(page.Selector(), "Hello, world! åäö");
        await tab.Shows(page.Selector(1), "Hello, world! <b>");
        Assert.Empty(tab.Complaints);
        Assert.Empty(await project.Addon.Logs());
    }

    [Fact]
    public async Task LegacyWebTemplate_RendersAndAttaches_WithACleanConsole()
    {
        using var project = await OfficialProject.FromTemplate(site, "web-legacy");
        project.Edit("src/main.js", "className:", "onRendered() { this.el.title = 'attached'; }, className:");
        await project.Deploy();
        var page = await site.Publish(new { name = "Legacy" }, (project.Addon, new { name = "<b>åäö" }));

        await using var tab = await chromium.Open(site.Address + page.Uri);

        await tab.Shows(".webapp-boilerplate[title=attached]", "Hello, world!");
        await tab.Shows(".webapp-boilerplate p", "<b>åäö");
        Assert.Empty(tab.Complaints);
        Assert.Empty(await project.Addon.Logs());
    }

    [Fact]
    public async Task OurReactExample_AlsoBuildsWithTheOfficialTool()
    {
        using var project = OfficialProject.FromExample(site, "event-calendar");
        await project.Deploy();
        var page = await site.Publish(project.Addon);

        Assert.Contains(
            "<title>Språkcafé</title>",
            (await site.NewClient().Get(page.Route("/events/language-cafe"))).Text
        );
        Assert.Empty(await project.Addon.Logs());
    }
}
