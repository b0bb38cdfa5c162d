using Microsoft.Playwright;

namespace Platform.Tests.Browser;

public sealed class AdminJourneyTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task Administrator_SetsUp_Uploads_Calls_UpgradesAndRollsBack()
    {
        await using var site = await new TestSite { WithAdministrator = false }.Started();
        var link = site.Host.SetupLink!;
        var app = new Addon(site, "Orders");
        await using var tab = await chromium.Open(link);

        await tab.Screenshot("setup");
        await tab.Fill("User name", "admin");
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Create and sign in");
        await tab.Shows("main", "Welcome, admin");
        await tab.Follow("Install an app");
        await tab.Shows("main", "No addons yet");
        (await site.NewClient().Get(link[site.Address.Length..])).Expect(404);

        await tab.Fill("Addon name", app.Name);
        await Drop(tab, Bundle.Versioned("1.0"));
        await tab.Shows("[role=status]", "Version 1.0 is uploaded and live");
        Assert.Equal(
            "1.0",
            await tab.Page.EvaluateAsync<string>("url => fetch(url).then(reply => reply.text())", app.Url)
        );

        (await app.Get("/")).Expect(401);
        await tab["nav.tabs"].GetByText("Access").ClickAsync();
        await tab.Page.GetByLabel("GET for everyone").CheckAsync();
        await tab.Click("Save access");
        await tab.Shows("[role=status]", "Access is saved");
        await tab.Screenshot("addon-access");
        Assert.Empty(tab.Complaints);

        await tab.Follow("Versions");
        await Choose(tab, Bundle.Versioned("2.0").With("index.js", "\n\nconst = 1;"));
        await tab.Shows("[data-result]", "index.js, line 3, column 7: Syntax error");
        await tab.Screenshot("addon-refused");
        Assert.Equal("1.0", (await app.Get("/")).Text);

        await Choose(tab, Bundle.Versioned("2.0"));
        await tab.Shows("[role=status]", "Version 2.0 is uploaded and live");
        Assert.Equal("2.0", (await app.Get("/")).Text);

        await tab.Click("Roll back to 1.0");
        await tab.Shows("[role=status]", "Version 1.0 is live");
        Assert.Equal("1.0", (await app.Get("/")).Text);

        await site.Restart();
        await tab.Page.GotoAsync($"{site.Address}/admin/addons");
        await tab.Shows("section:not(#built-in) table", "Orders");
        await tab.Screenshot("addons");
    }

    [Fact]
    public async Task Administrator_SignsIn_ReadsTheLogAsText_AndSignsOut()
    {
        await using var site = await TestSite.Start();
        var app = await site.Install(Bundle.Rest("faults"));
        await app.Get("/log");
        await app.Get("/throw");
        var logs = $"{site.Address}/admin/addons/{app.Name}/logs";
        await using var tab = await chromium.Open(logs);

        await tab.Fill("User name", "admin");
        await tab.Fill("Password", "not the password");
        await tab.Click("Sign in");
        await tab.Shows("[role=alert]", "The user name or password is wrong");
        await tab.Screenshot("sign-in");
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Sign in");

        await tab.Shows(".log", "at explode (index.js:4:9)");
        await tab.Shows(".log", "<b>careful</b>");
        await tab.Screenshot("addon-log");
        Assert.Equal(
            400,
            await tab.Page.EvaluateAsync<int>(
                "fetch('/admin/addons?handler=Upload', { method: 'POST', body: 'x' }).then(reply => reply.status)"
            )
        );
        Assert.Equal(401, await tab.Page.EvaluateAsync<int>("fetch('/api/v1/addons').then(reply => reply.status)"));

        await tab.Click("Sign out");
        await tab.Shows("h1", "Sign in");
        await tab.Page.GotoAsync(logs);
        await tab.Shows("h1", "Sign in");
    }

    [Fact]
    public async Task Administrator_UploadsAFunction_AndGivesItAVariable()
    {
        await using var site = await TestSite.Start();
        await using var tab = await chromium.SignIn(site);

        await Choose(tab, Bundle.Folder("function"));
        await tab.Shows("h1", "app");
        await tab.Follow("Variables");
        await tab.Fill("Name", "API_KEY");
        await tab.Fill("Value", "line one\nline two");
        await tab.Click("Save variable");

        await tab.Shows("table", "API_KEY");
        await tab.Screenshot("addon-variables");
        Assert.DoesNotContain("line one", await tab.Page.ContentAsync());
        Assert.Equal("line one\nline two", (await site.Admin.Get("/rest-api/app/env"))["API_KEY"]);
    }

    [Fact]
    public async Task Administrator_FindsUndeliveredMail_AndChoosesAServiceUser()
    {
        await using var site = await TestSite.Start();
        var app = await site.Install(Bundle.Rest("mail").Manifest("requirePrivileged", true));
        (await app.Send("POST", "/", new { to = "asa@example.org", subject = "<b>Welcome</b>" })).ExpectJson(
            "{ 'sent': true }"
        );
        await using var tab = await chromium.SignIn(site);

        await tab.Follow("Outbox");
        await tab["summary"].ClickAsync();
        await tab.Shows("summary", "Not delivered <b>Welcome</b> to asa@example.org");
        await tab.Shows("details", "Hej på dig");
        await tab.Screenshot("outbox");
        await tab.IsAccessible();
        Assert.Contains("Platform__Mail__Host", Assert.Single(await app.Logs()));

        await tab.Page.GotoAsync($"{site.Address}/admin/addons/{app.Name}/settings");
        await tab.Pick(tab.Page.GetByRole(AriaRole.Button, new() { Name = "Choose Service user" }), "admin");
        await tab.Click("Save service user");
        await tab.Shows("[role=status]", "saved");
        await tab.Screenshot("service-user");
        Assert.Equal("admin", (await site.Admin.Get(app.Api))["serviceUser"]);
    }

    [Fact]
    public async Task SetupLink_Expires()
    {
        await using var site = await new TestSite { WithAdministrator = false }.Started();
        var link = site.Host.SetupLink![site.Address.Length..];

        site.Clock.Advance(TimeSpan.FromMinutes(61));

        Assert.Contains("has expired", (await site.NewClient().Get(link)).Expect(404).Text);
    }

    private static async Task Choose(Tab tab, Bundle bundle)
    {
        await tab.Loaded();
        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "app.zip",
                    MimeType = "application/zip",
                    Buffer = bundle.Zip(),
                }
            );
    }

    private static async Task Drop(Tab tab, Bundle bundle)
    {
        await tab.Loaded();
        var dataTransfer = await tab.Page.EvaluateHandleAsync(
            "bytes => { const transfer = new DataTransfer(); transfer.items.add(new File([Uint8Array.from(bytes)], 'app.zip')); return transfer; }",
            bundle.Zip().Select(each => (int)each).ToArray()
        );
        await tab[".dropzone"].DispatchEventAsync("drop", new { dataTransfer });
    }
}
