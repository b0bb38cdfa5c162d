using System.Text.Json.Nodes;
using Platform.Tests.Cluster;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class SingleSignOnTests(Chromium chromium, IdentityProvider provider)
    : IClassFixture<Chromium>,
        IClassFixture<IdentityProvider>
{
    private const string Api = IdentityProvider.Api;
    private const string Button = "Sign in with your organisation";

    private static readonly object Editors = new
    {
        claim = "roles",
        value = "web",
        role = "editor",
    };
    private static readonly object Administrators = new
    {
        claim = "roles",
        value = "it",
        role = "admin",
    };

    private TestSite Site => provider.Site;

    [Fact]
    public async Task Administrator_SetsItUpAndTestsIt_AndPeopleSignInOnBothOrigins()
    {
        await Site.Admin.Delete(Api);
        var (group, name) = (TestSite.Unique("Schools"), TestSite.Unique("teacher"));
        await Site.Create("groups", new { name = group });
        var page = await Site.Publish(new { name = TestSite.Unique("staff"), html = "<p>The rota</p>" });
        (await Site.Admin.Put($"{page.Api}/access", new { readers = new[] { group } })).Expect(200);
        var (clientId, secret) = await provider.Register(Site);
        var subject = await provider.Person(
            new
            {
                preferred_username = name,
                name = "Test Teacher",
                email = "teacher@example.org",
                groups = new[] { "/staff/schools", "<b>other</b>" },
                realm_access = new { roles = new[] { "web" } },
            }
        );

        await using var admin = await chromium.SignIn(Site, "/admin/single-sign-on");
        await admin.Shows("main", $"{provider.AdminOrigin}/admin/sign-in/provider/callback");
        await admin.Fill("Issuer", provider.Issuer);
        await admin.Fill("Client ID", clientId);
        await admin.Fill("Client secret", "wrong");
        await admin["[name=value]"].FillAsync("/staff/schools");
        await admin["[name=group]"].SelectOptionAsync(group);
        await admin.Click("Add a rule");
        await admin["[name=claim]"].Last.FillAsync("realm_access.roles");
        await admin["[name=value]"].Last.FillAsync("web");
        await admin["[name=role]"].Last.SelectOptionAsync("editor");
        await admin.Click("Save and test");
        await admin.Shows("[role=alert]", "does not accept the client ID and secret");
        await admin.Fill("Client secret", secret);
        await admin.Click("Save and test");
        await ContinueAs(admin, subject);

        await admin.Shows("[role=status]", "this person would get in");
        await Expect(admin["dl"].First.Locator("dd"))
            .ToHaveTextAsync([name, "Test Teacher", "teacher@example.org", "Editor", group]);
        await admin.Shows("main", "<b>other</b>");
        await admin.Shows(".account", "admin");
        await admin.IsAccessible();
        Assert.Null(await UserNamed(name));
        (await Site.NewClient().Get("/sign-in/provider")).Expect(404);

        await admin.Follow("Back to the settings");
        await admin["[name=enabled]"].CheckAsync();
        Assert.DoesNotContain(secret, await admin.Page.ContentAsync());
        await admin.Click("Save");
        await admin.Shows("[role=status]", "saved");

        await using var tab = await chromium.Open($"{Site.Address}{page.Uri}?week=2");
        await tab.Follow(Button);
        await ContinueAs(tab, subject);
        await tab.Shows("main", "The rota");
        Assert.Equal($"{Site.Address}{page.Uri}?week=2", tab.Page.Url);

        await tab.Page.GotoAsync($"{provider.AdminOrigin}/admin/files");
        await tab.Follow(Button);
        await ContinueAs(tab, subject);
        await Expect(tab.Page).ToHaveURLAsync($"{provider.AdminOrigin}/admin/files");
        await tab.Shows(".account", name);
        await tab.Click("Sign out");
        await tab.Shows("main", Button);
        await tab.Page.GotoAsync($"{provider.AdminOrigin}/admin/files");
        await tab.Shows("main", Button);
    }

    [Fact]
    public async Task Editor_WhoseSignInLapses_SignsInInAnotherTab_AndKeepsTheWork()
    {
        await provider.SetUp(Site, Editors);
        var subject = await provider.Person(new { roles = "web" });
        var folder = await Site.Create("pages", new { name = "Papers", type = "folder" });
        await using var tab = await chromium.Open(
            $"{provider.AdminOrigin}/admin/sign-in/provider?returnUrl=/admin/pages/{folder}"
        );
        await ContinueAs(tab, subject);
        await tab.Shows("h1", "Papers");
        await tab.Loaded();
        await tab["[name=name]"].FillAsync("Old papers");
        Site.Clock.Advance(TimeSpan.FromHours(13));

        await tab.Click("Save");
        await tab.Click("Sign in again");
        var other = new Tab(await tab.Page.RunAndWaitForPopupAsync(() => tab.Follow("Sign in in a new tab")));
        await ContinueAs(other, subject);
        await other.Shows(".account", "Sign out");
        await tab.Page.EvaluateAsync("dispatchEvent(new Event('focus'))");

        await tab.Shows("h1", "Old papers");
    }

    [Fact]
    public async Task SignIn_BegunOnOneNode_EndsOnTheOther()
    {
        await using var nodes = await new TwoNodes().Started();
        await provider.SetUp(nodes.A, Editors);
        var subject = await provider.Person(new { preferred_username = "roaming", roles = new[] { "web" } });
        await using var tab = await chromium.Open($"{nodes.B.Address}/admin/sign-in");
        await tab.Shows("main", Button);

        var start = $"{nodes.A.Address}/admin/sign-in/provider?returnUrl=/admin/account";
        var callback = await provider.Visit(start, subject, async url =>
            (await tab.Page.APIRequest.GetAsync(url, new() { MaxRedirects = 0 })).Headers["location"]
        );
        await tab.Page.GotoAsync(callback.Replace(nodes.A.Address, nodes.B.Address));

        await tab.Shows("h1", "roaming");
        await tab.Page.GotoAsync($"{nodes.A.Address}/admin/account");
        await tab.Shows("h1", "roaming");
    }

    [Fact]
    public async Task RolesAndGroups_FollowTheClaims_InOpenSessions_AndWhatWasGivenByHandStays()
    {
        var (mapped, byHand, name) = (TestSite.Unique("mapped"), TestSite.Unique("hand"), TestSite.Unique("mover"));
        await Site.Create("groups", new { name = mapped, members = new[] { "admin" } });
        await provider.SetUp(
            Site,
            Editors,
            Administrators,
            new
            {
                claim = "groups",
                value = "g",
                group = mapped,
            }
        );
        var subject = await provider.Person(
            new
            {
                preferred_username = name,
                roles = new[] { "web", "it" },
                groups = new[] { "g" },
            }
        );
        using var open = await SignedIn(subject);
        using var token = await TokenOf(name);
        await Site.Create("groups", new { name = byHand, members = new[] { name } });
        Assert.Equal($"admin {byHand} {mapped}", await RightsOf(name));
        Assert.True(await Opens(open, "/admin/users"));

        await provider.Person(new { preferred_username = "renamed", roles = "web" }, subject);
        (await SignedIn(subject)).Dispose();
        Assert.Equal($"editor {byHand}", await RightsOf(name));
        Assert.Contains(mapped, await RightsOf("admin"));
        Assert.False(await Opens(open, "/admin/users"));
        Assert.True(await Opens(open, "/admin/files"));

        await provider.Person(new { hasgroups = true }, subject);
        Assert.Contains("so many groups", (await Answer(subject)).Expect(403).Text);
        Assert.Equal($"member {byHand}", await RightsOf(name));
        Assert.False(await Opens(open, "/admin/account"));
        (await token.Get("/api/v1/account")).Expect(401);

        await provider.Person(new { roles = "it", groups = "g" }, subject);
        (await SignedIn(subject)).Dispose();
        (await Site.Admin.Patch(Api, new { rules = Array.Empty<object>(), admitUnmapped = true })).Expect(200);
        (await SignedIn(subject)).Dispose();
        Assert.Equal($"member {byHand}", await RightsOf(name));
    }

    [Fact]
    public async Task Account_IsNeverALocalOne_GetsNoPassword_AndDoesNotReplaceTheLocalAdministrator()
    {
        await provider.SetUp(Site, Administrators);
        (await Site.Admin.Patch("/api/v1/users/admin", new { email = "it@example.org" })).Expect(200);
        var claims = new
        {
            preferred_username = "ADMIN",
            name = "<Desk>, Help\n",
            email = "it@example.org",
            email_verified = false,
            roles = "it",
        };
        var before = (await Site.Admin.Get("/api/v1/users")).Json.AsArray().Count;
        (await Answer(await provider.Person(new { roles = "IT" }))).Expect(403);
        (await SignedIn(await provider.Person(claims))).Dispose();

        Assert.Equal(before + 1, (await Site.Admin.Get("/api/v1/users")).Json.AsArray().Count);
        var user = (await UserNamed("ADMIN-2"))!;
        Assert.Equal("Help|Desk|", $"{user["givenName"]}|{user["surname"]}|{user["email"]}");
        (await Site.Admin.Put("/api/v1/users/ADMIN-2/password", new { password = TestSite.Password })).Expect(409);
        (await Site.NewClient(Client.Basic("ADMIN-2", "")).Get("/api/v1/account")).Expect(401);
        (await Site.Admin.Patch("/api/v1/users/admin", new { role = "member" })).Expect(409);
        (await Site.Admin.Delete("/api/v1/users/admin")).Expect(409);
    }

    [Fact]
    public async Task Access_LapsesWithoutANewSignIn_AndEndsWhenItIsSwitchedOff()
    {
        await provider.SetUp(Site, Editors);
        (await Site.Admin.Patch(Api, new { sessionHours = 10, tokenDays = 1 })).Expect(200);
        var name = TestSite.Unique("leaver");
        var subject = await provider.Person(new { preferred_username = name, roles = "web" });
        using var first = await SignedIn(subject);
        using var token = await TokenOf(name);

        Site.Clock.Advance(TimeSpan.FromHours(9));
        Assert.True(await Opens(first, "/admin/account"));
        Site.Clock.Advance(TimeSpan.FromHours(2));
        Assert.False(await Opens(first, "/admin/account"));
        (await token.Get("/api/v1/account")).Expect(200);
        Site.Clock.Advance(TimeSpan.FromHours(14));
        Assert.Contains("single sign-on", (await token.Get("/api/v1/account")).Expect(401).Detail);

        using var second = await SignedIn(subject);
        (await token.Get("/api/v1/account")).Expect(200);
        (await Site.Admin.Patch(Api, new { enabled = false })).Expect(200);
        Assert.False(await Opens(second, "/admin/account"));
        (await token.Get("/api/v1/account")).Expect(401);
    }

    [Fact]
    public async Task LocalAccount_IsMovedByItsOwner_ButNotTheLastAdministrators()
    {
        await provider.SetUp(Site, Editors);
        var (name, basic) = await Site.NewUser("member");
        var subject = await provider.Person(new { preferred_username = "unused", roles = "web" });
        await using var admin = await chromium.SignIn(Site, "/admin/account/provider");
        await admin.Fill("Current password", TestSite.Password);
        await admin.Click("Continue to the provider");
        await admin.Shows("[role=alert]", "only administrator with a password");

        await using var tab = await chromium.SignIn(Site, "/admin/account", name);
        await tab.Follow("Move your account to single sign-on");
        await tab.Fill("Current password", "wrong");
        await tab.Click("Continue to the provider");
        await tab.Shows("[role=alert]", "wrong");
        await tab.Fill("Current password", TestSite.Password);
        await tab.Click("Continue to the provider");
        await ContinueAs(tab, subject);

        await tab.Shows("[role=status]", "now uses single sign-on");
        (await basic.Get("/api/v1/account")).Expect(401);
        (await SignedIn(subject)).Dispose();
        Assert.Equal("editor", await RightsOf(name));
        Assert.Null(await UserNamed("unused"));
    }

    [Fact]
    public async Task Faults_AreNamed_AndPasswordsStillWork()
    {
        await provider.SetUp(Site, Editors);
        (await Site.Admin.Post($"{Api}/test")).Expect(200);
        var subject = await provider.Person(new { roles = "web" });
        Assert.Contains("cancelled", (await Answer("nobody")).Expect(400).Text);
        using var browser = new Client(() => "");
        var callback = await CallbackFor(browser, $"{provider.AdminOrigin}/admin/sign-in/provider", subject);
        await provider.SetClock(hoursBehind: 3);
        var late = await browser.Get(callback);
        await provider.SetClock(hoursBehind: 0);
        Assert.Contains("clock", late.Expect(400).Text);

        var (clientId, clientSecret) = await provider.Register(Site, [$"{provider.AdminOrigin}/elsewhere"]);
        Assert.Contains("refuses the redirect address", await FaultWith(new { clientId, clientSecret }));
        Assert.Contains("issuer does not match", await FaultWith(new { issuer = $"{provider.Issuer}/" }));
        Assert.Contains("HTTP 404", await FaultWith(new { issuer = $"{provider.Issuer}/realms/none" }));

        Assert.Contains("does not work right now", (await Site.NewClient().Get("/sign-in/provider")).Expect(400).Text);
        await Site.SignIn("admin");

        async Task<string> FaultWith(object change)
        {
            (await Site.Admin.Patch(Api, change)).Expect(200);
            return (await Site.Admin.Post($"{Api}/test")).Expect(400).Detail;
        }
    }

    [Fact]
    public async Task Answer_CountsOnce_InItsOwnBrowser_AndLeadsOnlyToThisSite()
    {
        await provider.SetUp(Site, Editors);
        var subject = await provider.Person(new { roles = "web" });
        using var browser = new Client(() => "");
        using var other = new Client(() => "");
        var start = $"{Site.Address}/sign-in/provider?returnUrl=//elsewhere.example/";

        // Left to pile up, the cookies of these would make the next request too large.
        for (var abandoned = 0; abandoned < 20; abandoned++)
        {
            var cookies = (await browser.Get(start)).Expect(302).Headers("Set-Cookie");
            Assert.Equal(abandoned < 5 ? 0 : 2, cookies.Count(cookie => cookie.Contains("1970")));
        }

        var callback = await CallbackFor(browser, start, subject);
        (await other.Get(callback)).Expect(400);
        Assert.Equal("/", (await browser.Get(callback)).Expect(302).Header("Location"));
        (await browser.Get(callback)).Expect(400);
    }

    [Theory]
    [InlineData("{'issuer': 'http://login.example'}", "https://")]
    [InlineData("{'issuer': 'https://login.example'}", "enter the client secret again")]
    [InlineData("{'sessionHours': 0}", "from 1 to 168")]
    [InlineData("{'rules': [{'claim': 'groups', 'value': 'g'}]}", "neither a role nor a group")]
    [InlineData("{'rules': [{'claim': 'groups', 'value': 'g', 'group': 'none'}]}", "no such group")]
    [InlineData("{'rules': [null]}", "claim of rule 1 is missing")]
    [InlineData("{'enable': false}", "$.enable")]
    public async Task BadSettings_AreRefused_AndChangeNothing(string change, string cause)
    {
        await provider.SetUp(Site, Editors);
        var before = await Site.Admin.Get(Api);

        var refusal = await Site.Admin.Patch(Api, JsonNode.Parse(change.Replace('\'', '"'))!);

        Assert.Contains(cause, refusal.Expect(400).Detail);
        Assert.DoesNotContain("secret", before.Text, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(before.Text, (await Site.Admin.Get(Api)).Text);
        Assert.Equal(before.Text, (await Site.Admin.Patch(Api, before.Json)).Text);
    }

    private static async Task ContinueAs(Tab tab, string subject)
    {
        await tab.Fill("Subject", subject);
        await tab.Click("Continue");
    }

    private Task<string> CallbackFor(Client browser, string start, string subject) =>
        provider.Visit(start, subject, async url => (await browser.Get(url)).Header("Location")!);

    /// <summary>What the admin UI answers when the provider sends someone back.</summary>
    private async Task<Reply> Answer(string subject, Client? browser = null)
    {
        using var own = new Client(() => "");
        browser ??= own;
        return await browser.Get(await CallbackFor(browser, $"{provider.AdminOrigin}/admin/sign-in/provider", subject));
    }

    private async Task<Client> SignedIn(string subject)
    {
        var browser = new Client(() => "");
        (await Answer(subject, browser)).Expect(302);
        return browser;
    }

    private async Task<bool> Opens(Client browser, string path) =>
        (await browser.Get(provider.AdminOrigin + path)).Status == 200;

    private async Task<Client> TokenOf(string name)
    {
        var created = await Site.Admin.Post($"/api/v1/users/{name}/tokens", new { name = "deploy" });
        return new Client(() => Site.Address, $"Bearer {created["token"]}");
    }

    private async Task<JsonNode?> UserNamed(string name) =>
        (await Site.Admin.Get("/api/v1/users")).Json.AsArray().FirstOrDefault(user => $"{user!["name"]}" == name);

    private async Task<string> RightsOf(string name)
    {
        var user = (await UserNamed(name))!;
        return string.Join(' ', user["groups"]!.AsArray().Prepend(user["role"]));
    }
}
