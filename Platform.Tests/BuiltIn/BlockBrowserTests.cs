using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.BuiltIn;

public sealed class BlockBrowserTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task AnEmbed_ContactsItsHostOnlyAfterAClick_WithoutJavaScript()
    {
        await using var maps = await Upstream.Start();
        await site.Admin.Put("/api/v1/addons/platform-embed/settings", new { hosts = maps.Authority });
        var page = await site.PageWith("embed", new { url = $"{maps.Url}/answer?body=Harbour&type=text/html" });

        await using var tab = await chromium.Open(site.Address + page.Uri, javaScript: false);
        var link = tab.Frame.GetByRole(AriaRole.Link);
        await Expect(link).ToContainTextAsync($"It is loaded from {maps.Authority}");
        Assert.Equal(0, maps.Calls.Reader.Count);
        await link.PressAsync("Enter");

        await Expect(tab.Frame.Locator("body")).ToHaveTextAsync("Harbour");
    }

    [Fact]
    public async Task RowsOfASettingsPage_AreAddedMovedAndRemoved_AndComeBackAsSaved()
    {
        await site.Publish(new { name = "Library" });
        var page = await site.PageWith(
            "teasers",
            new { items = new[] { new { title = "First" }, new { title = "Second" } } }
        );
        var settings = $"/admin/pages/{page.Id}/portlets/{page.Portlets[0]}";
        await using var tab = await chromium.SignIn(site, settings);
        await Expect(tab.Frame.GetByLabel("Title")).ToHaveCountAsync(2);

        await Button("Add a teaser").ClickAsync();
        await tab.Pick(Button("Choose Page or address").Last, "Library");
        await Button("Move up: Teaser 3").ClickAsync();
        await Button("Remove: Teaser 1").ClickAsync();
        await tab.IsAccessible();
        await tab.Click("Save settings");
        await Expect(tab.Page).Not.ToHaveURLAsync(site.Address + settings);

        Assert.Equal(["Library", "Second"], (await site.Previewed(page)).Texts("h2"));
        await tab.Page.GotoAsync(site.Address + settings);
        await Expect(tab.Frame.Locator(".pf-row").First).ToContainTextAsync("Library");

        ILocator Button(string name) => tab.Frame.GetByRole(AriaRole.Button, new() { Name = name });
    }
}
