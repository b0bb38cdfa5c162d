namespace Platform.Tests.Translations;

public sealed class TranslationScreenTests(BilingualSite both, Chromium chromium)
    : IClassFixture<BilingualSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Editor_Translates_SeesWhatChanged_AndMarksItUpToDate()
    {
        var page = await both.Site.Publish(new { name = "Taxa", html = "<p>Tio kronor</p>" });
        await using var editor = await PageEditor.Open(chromium, both.Site, page.Id);
        var tab = editor.Tab;

        await editor.Choose("More actions", "Translate this page");
        await tab.Click("Create translation");
        await tab.Shows(".toast", "The copy is made");
        var english = await both.At("/en/taxa");
        Assert.Equal(english.Id, editor.PageId);

        await both.Publish(page, new { html = "<p>Tjugo kronor</p>" });
        await tab.Page.GotoAsync($"{both.Site.Address}/admin/pages?reveal={english.Id}");
        await tab.Shows(".badge.outdated", "Original changed");
        await tab.Page.GotoAsync($"{both.Site.Address}/admin/pages/{english.Id}");
        await tab.Click("See what changed");
        await tab.Shows("main ins", "Tjugo");
        await tab.IsAccessible();

        await tab.Follow("Edit the translation");
        await editor.Settled();
        await tab.Click("Mark as up to date");
        await tab.Shows(".toast", "marked as up to date");
        Assert.Equal("false", (await both.Site.Admin.Get(english.Api))["originalChanged"]);
        await editor.Choose("More actions", "Svenska: Taxa");
        await tab.Page.WaitForURLAsync($"**/{page.Id}");
    }
}
