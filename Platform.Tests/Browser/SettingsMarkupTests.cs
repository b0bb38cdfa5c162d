using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class SettingsMarkupTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Helpers_Panels_AndTabs_Work()
    {
        await using var tab = await Open(Bundle.Rest("sections").Manifest("id", "sections"));

        await Expect(tab.Frame.Locator("#helpers"))
            .ToHaveTextAsync("Hello Hello 1 /webapp-files/sections/1.0/a%20b.png");
        await Expect(tab.Frame.Locator(".panel-heading")).ToHaveCSSAsync("display", "block");
        await tab.Frame.GetByText("More").ClickAsync();
        await Expect(tab.Frame.Locator(".col-md-6").First).ToHaveCSSAsync("float", "left");
        await Expect(tab.Frame.GetByText("Platform has no no-such-widget")).ToBeVisibleAsync();
        await tab.Screenshot("settings-sections");
        await tab.Frame.GetByText("Second").ClickAsync();
        await Expect(tab.Frame.GetByLabel("Deep")).ToBeVisibleAsync();

        var block = tab.Frame.Locator("#block");
        Assert.True(await block.EvaluateAsync<bool>("() => sv.PageContext.inEditMode"));
        await block.EvaluateAsync("() => void $('[name=on]').prop('checked', true).change()");
        Assert.False(await block.EvaluateAsync<bool>("block => block.inert"));
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Saving_OpensTheSectionsAroundAnError_AndSkipsWhatTheAppHides()
    {
        await using var tab = await Open(Bundle.Rest("sections"));

        await tab.Click("Save settings");

        await Expect(tab.Frame.GetByText("This field is required.")).ToBeVisibleAsync();
        await Expect(tab.Frame.Locator("#own")).ToHaveCountAsync(1);
        await tab.Frame.GetByLabel("Deep").FillAsync("found");
        await tab["button.primary"].PressAsync("Enter");
        await tab.Shows("[role=status]", "saved");
    }

    private async Task<Tab> Open(Bundle bundle)
    {
        var app = await site.Install(bundle);
        var tab = await chromium.SignIn(site, $"/admin/addons/{app.Name}/settings");
        await Expect(tab["button.primary"]).ToBeEnabledAsync();
        return tab;
    }
}
