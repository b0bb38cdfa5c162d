namespace Platform.Tests.Browser;

public sealed class PageContextTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    private const string Differences = "Object.keys(expected).filter((key) => expected[key] !== found[key])";

    [Fact]
    public async Task InlineScript_OfAServerOnlyApp_FindsWhatThePublicApiSays()
    {
        var app = await site.Install(Bundle.Web("page-context"));
        var page = await site.Publish(new { name = "Context", language = "sv" }, (app, null));
        await using var visitor = await chromium.Open(site.Address + page.Uri);
        await using var member = await chromium.SignIn(site, page.Uri);

        foreach (var tab in new[] { visitor, member })
        {
            Assert.Empty(await tab.Page.EvaluateAsync<string[]>(Differences));
            Assert.Equal("sv false", await tab.Page.EvaluateAsync<string>("`${found.userLocale} ${found.inEditMode}`"));
        }

        await member.Page.GotoAsync($"{site.Address}/admin/pages/{page.Id}");
        var preview = new PageEditor(member, site).Canvas.Locator(page.Selector());
        Assert.True(await preview.EvaluateAsync<bool>("() => sv.PageContext.inEditMode"));
    }

    [Fact]
    public async Task ScriptOfATemplate_FindsIt_OnAPageWithoutApps()
    {
        await using var own = await TestSite.Start();
        const string Source = "{{ head }}<script>document.title = sv.PageContext.pageId</script>";
        var template = await own.Create("templates", new { name = "Scripted", source = Source });
        var page = await own.Publish(new { name = "Plain", template });

        await using var tab = await chromium.Open(own.Address + page.Uri);

        Assert.Equal(page.Id, await tab.Page.TitleAsync());
    }
}
