using Platform.Tests.Accounts;

namespace Platform.Tests.Browser;

public sealed class AccountJourneyTests(TestSite site, Chromium chromium)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Passkey_IsSetUpWhenRequired_AndWorksOnBothOrigins()
    {
        // Chromium itself takes every name below localhost to the loopback address.
        var port = TestSite.FreePort();
        var (admin, www) = ($"http://admin.town.localhost:{port}", $"http://www.town.localhost:{port}");
        string[] settings = [$"Admin:Origin={admin}", $"Site:Origin={www}", "Site:RequireSecondFactor=true"];
        await using var apart = await new TestSite { Port = port, Settings = settings }.Started();
        await using var tab = await chromium.Open($"{www}/sign-in");
        await AddAuthenticator(tab);
        await tab.Page.SetViewportSizeAsync(375, 800);

        await GivePassword(tab, "admin");
        await tab.Shows("main", "Sign in here to set one up");
        await Look(tab, "sign-in");
        await GivePassword(tab, "admin");
        await tab.Fill("Name, such as", "Work laptop");
        await Look(tab, "set-up");
        await tab.Click("Add a passkey");
        await tab.Shows("main", "Save your recovery codes");
        await Look(tab, "codes");
        await tab.Follow("I have saved them");
        await tab.Click("Sign out");

        await tab.Click("Use a passkey");
        await tab.Shows(".account", "admin");
        await tab.Page.GotoAsync($"{admin}/admin/second-factor");
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Continue");
        await tab.Shows("table", "Work laptop");
        await Look(tab, "factors");
        await tab.Follow("Set up an app");
        await tab.Shows("main", "type this key");
        await Look(tab, "app");

        await tab.Page.GotoAsync($"{www}/sign-in");
        await Look(tab, "site-sign-in");
        await GivePassword(tab, "admin");
        await tab.Shows("main", "Recovery code");
        await Look(tab, "site-second-step");
        await tab.Click("Use a passkey");
        await tab.Shows("body", "Sign out");
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Editor_WhoIsSignedOut_GivesACodeWithoutLeavingThePage()
    {
        var (name, app, _) = await AuthenticatorApp.NewUser(site, "editor");
        var folder = await site.Create("pages", new { name = "Papers", type = "folder" });
        await using var tab = await chromium.Open($"{site.Address}/admin/sign-in?returnUrl=/admin/pages/{folder}");
        await GivePassword(tab, name);
        await tab.Fill("Code from", app.NextCode());
        await Look(tab, "second-step");
        await tab.Click("Sign in");
        await tab.Shows("h1", "Papers");
        await tab.Loaded();
        await tab["[name=name]"].FillAsync("Old papers");
        await tab.Page.Context.ClearCookiesAsync(new() { Name = "platform.auth" });

        await tab.Click("Save");
        await tab.Click("Sign in again");
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Sign in");
        await tab.Fill("Code from", app.NextCode());
        await tab.Click("Sign in");

        await tab.Shows("h1", "Old papers");
    }

    [Fact]
    public async Task Administrator_Invites_AndPicksAGroupsMembers()
    {
        await site.Create("groups", new { name = "Library", members = new[] { "admin" } });
        await using var tab = await chromium.SignIn(site, "/admin/users");

        await tab.Fill("User name", "librarian");
        await tab.Click("Add user");
        await tab.Shows("#password-link", "/choose-password?token=");
        await Look(tab, "invited");
        var link = await tab["#password-link"].InnerTextAsync();

        await tab.Follow("Groups");
        await tab.Pick(tab["[aria-label=Library] .picker > button"], "librarian");
        await tab.Shows("[aria-label=Library] .picker", "librarian");
        await Look(tab, "groups");
        await tab.Click("Remove admin");
        await tab.Click("Save group");
        await tab.Shows(".message", "Library is saved");
        Assert.Equal("""["librarian"]""", (await site.Admin.Get("/api/v1/groups")).Json[0]!["members"]!.ToJsonString());

        await tab.Page.GotoAsync(link);
        Assert.DoesNotContain("token", tab.Page.Url);
        await Look(tab, "choose-password");
    }

    private static async Task AddAuthenticator(Tab tab)
    {
        var session = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        var options = new
        {
            protocol = "ctap2",
            transport = "internal",
            hasResidentKey = true,
            hasUserVerification = true,
            isUserVerified = true,
        };
        await session.SendAsync("WebAuthn.enable");
        await session.SendAsync("WebAuthn.addVirtualAuthenticator", new() { ["options"] = options });
    }

    private static async Task GivePassword(Tab tab, string name)
    {
        await tab.Fill("User name", name);
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Sign in");
    }

    private static async Task Look(Tab tab, string name)
    {
        await tab.Loaded();
        await tab.Screenshot($"account-{name}");
        await tab.IsAccessible();
    }
}
