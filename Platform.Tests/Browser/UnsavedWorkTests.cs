using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Platform.Tests.Support.PageEditor;

namespace Platform.Tests.Browser;

public sealed class UnsavedWorkTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    private const string Saves = "**/*handler=Save";

    [Fact]
    public async Task Text_OutlastsASignOut_AndTheReasonStaysInViewOnALongPage()
    {
        var page = await NewPage(site, [.. Enumerable.Range(1, 40).Select(number => Text($"Line {number}"))]);
        await using var editor = await Open(chromium, site, page);
        var tab = editor.Tab;
        await SignOutElsewhere(tab);

        await editor.Append("Line 40", " and last");
        await Expect(tab.Page.GetByText("Not saved: You are signed out.")).ToBeInViewportAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Button, new() { Name = "Bold" })).ToBeInViewportAsync();
        await tab.Click("Sign in again");
        await tab.Fill("Password", "not this one");
        await tab.Click("Sign in");
        await Expect(tab["dialog .error"]).ToBeVisibleAsync();
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Sign in");

        Assert.EndsWith("Line 40 and last", await editor.Saved());
        await Expect(tab["[data-banners]"]).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Save_GetsThrough_AfterALostAnswer_AnOutdatedToken_AndARefusedProperty()
    {
        await using var editor = await Open(chromium, site, await NewPage(site, Text("One")));
        var tab = editor.Tab;

        await tab.Page.RouteAsync(Saves, LoseTheAnswer);
        await editor.Append("One", " two");
        await tab.Shows("[data-banners]", "could not be reached");
        await tab.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.Wait });
        await tab.Page.Context.ClearCookiesAsync(new() { Name = Platform.Apps.Http.HostCookies.Antiforgery });
        await editor.Keys.TypeAsync(" three");
        Assert.Equal("One two three", await editor.Saved());

        await tab.Click("Properties");
        await tab.Fill("Language", "in Swedish");
        await editor.Append("One two three", " four");
        await tab.Shows("[data-banners]", "'in Swedish' is not a language tag");
        await Eventually.Gives(editor.Stored, stored => $"{stored["html"]}" == "<p>One two three four</p>");
        await tab.Fill("Language", "sv");
        Assert.Equal("One two three four", await editor.Saved());

        static async Task LoseTheAnswer(IRoute route)
        {
            await route.FetchAsync();
            await route.AbortAsync();
        }
    }

    [Fact]
    public async Task RefusedSettings_AreMarked_AndComeBackIntoAPanelThatIsAlreadyOpen()
    {
        var page = await NewPage(site, new { type = "app", addon = "platform-form" });
        await using var editor = await Open(chromium, site, page);
        var tab = editor.Tab;
        var days = editor.Settings.Locator("[name=keepDays]");
        await editor.Blocks("app").ClickAsync();
        await Expect(days).ToHaveValueAsync("90");
        await days.FillAsync("a year");
        await days.PressAsync("Tab");
        await Expect(days).ToHaveAttributeAsync("aria-invalid", "true");
        await tab.Shows("[data-save-state]", "not applied");

        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await tab.Page.ReloadAsync();
        await editor.Blocks("app").ClickAsync();
        await Expect(days).ToHaveValueAsync("90");
        await tab.Click("Bring them back");

        await Expect(days).ToHaveValueAsync("a year");
    }

    [Fact]
    public async Task ClosedTab_LeavesACopy_ThatJoinsWhatOthersHaveSavedSince()
    {
        var page = await NewPage(site, Text("Theirs"), Text("Mine"));
        await using var editor = await Open(chromium, site, page);
        var (address, context) = (editor.Tab.Page.Url, editor.Tab.Page.Context);
        await context.SetOfflineAsync(true);
        await editor.Append("Mine", " offline");
        await editor.Tab.Shows("[data-banners]", "kept in this browser");
        await editor.Tab.Page.CloseAsync();
        await context.SetOfflineAsync(false);
        await site.Edit(page, new { html = "<p>Theirs later</p>" });

        var again = new PageEditor(new Tab(await context.NewPageAsync()), site);
        await again.Tab.Page.GotoAsync(address);
        await again.Tab.Click("Bring them back");

        Assert.Equal("Theirs later Mine offline", await again.Saved());
        await again.Tab.Page.ReloadAsync();
        await again.Settled();
        await Expect(again.Tab["[data-banners]"]).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Conflict_LetsTheEditorChoose_AndKeepsBothSidesInTheHistory()
    {
        var page = await NewPage(site, Text("First"));
        await using var editor = await Open(chromium, site, page, (await site.NewUser("editor")).Name);
        var shown = "First";

        foreach (var (round, choice) in ((string[])["Keep only mine", "Keep only theirs", "Keep both"]).Index())
        {
            var (mine, theirs) = ($"{shown}-mine{round}", $"Theirs{round}");
            await site.Edit(page, new { html = $"<p>{theirs}</p>" });
            await editor.Append(shown, $"-mine{round}");
            await editor.Tab.Shows("[data-banners]", "admin has changed this page");
            await editor.Tab.Click("Choose what to keep");
            await Expect(editor.Tab[".changes span"]).ToHaveTextAsync([mine, theirs]);
            await editor.Tab.Click(choice);

            shown = ((string[])[mine, theirs, $"{theirs} {mine}"])[round];
            Assert.Equal(shown, await editor.Saved());
            var history = (await site.Admin.Get($"/api/v1/pages/{page}/history")).Text;
            Assert.All([mine, theirs], text => Assert.Contains(text, history));
        }
    }

    [Fact]
    public async Task FormOfAFolder_OutlastsAReloadAndASignOut()
    {
        var folder = await site.Create("pages", new { name = "Papers", type = "folder" });
        await using var tab = await chromium.SignIn(site, $"/admin/pages/{folder}");
        await tab["[name=name]"].FillAsync("Old papers");
        await tab.Page.GotoAsync(tab.Page.Url);
        await tab.Click("Bring them back");
        await SignOutElsewhere(tab);

        await tab.Click("Save");
        await tab.Click("Sign in again");
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Sign in");

        await tab.Shows("h1", "Old papers");
        await Expect(tab["[data-banners]"]).ToBeEmptyAsync();
    }

    private async Task SignOutElsewhere(Tab tab)
    {
        var other = new Tab(await tab.Page.Context.NewPageAsync());
        await other.Page.GotoAsync($"{site.Address}/admin/account");
        await other.Click("Sign out");
        await other.Shows("h1", "Sign in");
        await other.Page.CloseAsync();
    }
}
