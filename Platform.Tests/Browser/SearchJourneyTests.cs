namespace Platform.Tests.Browser;

public sealed class SearchJourneyTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task Visitor_SearchesAndLeavesFeedback_WhichAnAdministratorFinds()
    {
        await using var site = await new TestSite { WithDemo = true, IndexesApps = true }.Started();
        const string App = "/about-this-demo/search-app";
        await Eventually.Gives(() => site.NewClient().Get($"{App}?q=Hamnen"), page => page.Text.Contains("2 hits"));
        await using var tab = await chromium.Open($"{site.Address}{App}");

        await tab["main [name=q]"].FillAsync("recyclnig centres");
        await tab["main form button"].ClickAsync();
        await tab.Shows("main [role=status]", "No hits.");
        await tab.Follow("recycling centres");
        await tab.Shows("main li:first-child mark >> nth=0", "recycling");
        await tab.Screenshot("site-search");

        await tab.Follow("Tell us what you think");
        await tab.Fill("A comment", "<b>Lovely</b> site");
        await tab.Click("Yes");
        await tab.Shows("main [role=status]", "Of the latest 1 who answered, 1 found");
        Assert.Empty(tab.Complaints);

        await using var admin = await chromium.SignIn(site, "/admin/storage");
        await admin.Follow("feedback");
        await admin["[name=q]"].FillAsync("comment:(");
        await admin.Click("Find");
        await admin.Shows("[role=alert]", "Cannot parse");
        await admin["[name=q]"].FillAsync("lovely");
        await admin.Click("Find");
        await admin.Shows("table", "<b>Lovely</b> site");
        await admin.Screenshot("storage");
        await admin.IsAccessible();
        var download = await admin.Page.RunAndWaitForDownloadAsync(() => admin.Follow("Export CSV"));
        Assert.Contains("<b>Lovely</b> site", await File.ReadAllTextAsync((await download.PathAsync())!));

        await admin.Follow("Search");
        await admin.Shows("[aria-label='Queries that found nothing']", "recyclnig centres");
        await admin.Click("Rebuild the indexes");
        await Microsoft.Playwright.Assertions.Expect(admin[".badge"]).ToHaveTextAsync(["Ready", "Ready"]);
        await admin.Screenshot("search-admin");
    }
}
