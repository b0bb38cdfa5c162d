using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

[Collection(nameof(Chromium))]
public sealed class EditorJourneyTests(Chromium chromium)
{
    [Fact]
    public async Task Editor_CreatesAPage_PlacesAnApp_FillsInItsSettings_Previews_AndPublishes()
    {
        await using var site = await new TestSite { WithDemo = true }.Started();
        await site.UploadFile("sea.png", Samples.Png);
        var visitor = site.NewClient();
        await using var tab = await chromium.SignIn(site, "/admin", (await site.NewUser("editor")).Name);

        await tab.Follow("New page");
        await tab.Page.GetByLabel("Name").FillAsync("Kultur & fritid på ön");
        await tab.Click("Create");
        await tab[".rich-text"].GetByRole(AriaRole.Textbox, new() { Name = "Text" }).ClickAsync();
        await tab.Page.Keyboard.TypeAsync("What is on, ");
        await tab.Page.Keyboard.PressAsync("Control+b");
        await tab.Page.Keyboard.TypeAsync("this week");
        await Expect(tab.Frame.Locator("main strong")).ToHaveTextAsync("this week");

        foreach (var addon in new[] { "event-calendar", "audience-news" })
        {
            await tab.Page.GetByLabel("App to add").SelectOptionAsync(addon);
            await tab.Click("Add app");
            await tab.Shows("main", addon == "audience-news" ? "Settings of audience-news" : "Remove");
        }

        await Expect(tab.Frame.GetByLabel("Number of articles")).ToHaveValueAsync("5");
        await tab.Frame.GetByLabel("Heading").FillAsync("From the town hall");
        await tab.Frame.GetByLabel("Number of articles").FillAsync("1");
        await tab.Click("Save settings");
        await tab.Click("Move audience-news up");
        await Expect(tab.Frame.Locator(".sv-portlet").First).ToContainTextAsync("From the town hall");
        await Expect(tab.Frame.Locator(".sv-portlet").First.Locator("li")).ToHaveCountAsync(1);
        await tab.Screenshot("editor");
        (await visitor.Get("/kultur-fritid-pa-on")).Expect(404);

        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await tab.Click("Remove event-calendar");
        await Expect(tab.Frame.Locator(".sv-portlet")).ToHaveCountAsync(1);
        await tab.Pick(tab.Page.GetByRole(AriaRole.Button, new() { Name = "Image" }), "sea.png");
        await tab.Click("Publish");
        await tab.Shows("[data-status]", "Published");

        var html = (await visitor.Get("/kultur-fritid-pa-on")).Expect(200).Text;
        Assert.All(new[] { "<strong>this week</strong>", "From the town hall", "sea.png" }, part =>
            Assert.Contains(part, html)
        );
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task SecondEditor_KeepsTheirText_AndChoosesToOverwrite()
    {
        await using var site = await TestSite.Start();
        var page = await site.Publish(new { name = "Harbour" });
        await using var tab = await chromium.SignIn(
            site,
            $"/admin/pages/{page.Id}",
            (await site.NewUser("editor")).Name
        );
        await site.Edit(page.Id, new { html = "<p>theirs</p>" });

        await tab[".tiptap"].FillAsync("mine");
        await tab.Shows("[data-result]", "admin");
        await tab.Click("Save draft");
        await tab.Shows("main", "Your changes are still here");
        await tab.Shows(".tiptap", "mine");
        await tab.Screenshot("editor-conflict");
        Assert.Equal("<p>theirs</p>", (await site.Admin.Get(page.Api))["html"]);

        await tab.Click("Save mine over theirs");
        await Expect(tab.Frame.Locator("main")).ToContainTextAsync("mine");
        await tab.Follow("History");
        await tab[".history"].Filter(new() { HasText = "theirs" }).GetByRole(AriaRole.Button).ClickAsync();
        await tab.Shows(".tiptap", "theirs");
    }

    [Fact]
    public async Task Editor_UploadsRestrictsSchedulesAndTrashes_AndAMemberSignsInToRead()
    {
        await using var site = await TestSite.Start();
        var (member, _) = await site.NewUser("member");
        var page = await site.Publish(new { name = "Board" });
        await using var tab = await chromium.SignIn(site, "/admin/files", (await site.NewUser("editor")).Name);

        await tab.Pick(tab.Page.GetByRole(AriaRole.Button, new() { Name = "Choose Belongs to" }), "Board");
        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "plan.png",
                    MimeType = "image/png",
                    Buffer = Samples.Png,
                }
            );
        await tab.Shows("table", "Board");

        await tab.Page.GotoAsync($"{site.Address}/admin/pages/{page.Id}/organise");
        await tab.Fill("Users and groups, with commas between", member);
        await tab.Click("Save access");
        await tab.Shows("[role=status]", "saved");
        await tab.Loaded();
        await tab.Fill("Unpublish at", "2099-01-02T03:04");
        await tab.Click("Save schedule");
        await tab.Shows("[role=status]", "chedule");
        await Expect(tab.Page.GetByLabel("Unpublish at")).ToHaveValueAsync("2099-01-02T03:04");
        await tab.Click("Move to the trashcan");
        await tab.Shows("dialog", "1 file");
        await tab.Click("Delete");
        await tab.Shows("[role=status]", "trashcan");
        await tab.Follow("Trashcan");
        await tab.Screenshot("trashcan");
        await tab.Click("Restore Board");
        await tab.Shows("[role=status]", "Board");

        await using var reader = await chromium.Open(site.Address + page.Uri);
        await reader.Fill("User name", member);
        await reader.Fill("Password", TestSite.Password);
        await reader.Click("Sign in");
        await reader.Shows("h1", "Board");
        await reader.Click("Sign out");
        await Expect(reader["header"]).Not.ToContainTextAsync("Board");
    }

    [Fact]
    public async Task AudienceExample_GrowsASelectorPerAudience_AndShowsEachVisitorTheirs()
    {
        await using var site = await new TestSite { WithDemo = true }.Started();
        var ((northerner, asNortherner), (southerner, asSoutherner)) = (
            await site.NewUser("member"),
            await site.NewUser("member")
        );
        await site.Create("groups", new { name = "Southerners", members = new[] { southerner } });
        await using var tab = await chromium.SignIn(site, "/admin/groups");
        await tab["[aria-label='New group'] [name=name]"].FillAsync("Northerners");
        await tab["[aria-label='New group'] textarea"].FillAsync(northerner);
        await tab.Click("Add group");
        await tab.Shows("[role=status]", "Northerners");
        var districts = await site.Create("audience-groups", new { name = "Districts" });
        await site.Create(
            "audiences",
            new
            {
                name = "South",
                group = districts,
                userGroups = "Southerners",
            }
        );
        await tab.Page.GotoAsync($"{site.Address}/admin/site/audiences/new");
        await tab.Fill("Name", "North");
        await tab["select"].SelectOptionAsync("Districts");
        await tab.Fill("User groups", "Northerners");
        await tab.Click("Save audience");
        await tab.Shows("table", "Northerners");

        await tab.Page.GotoAsync($"{site.Address}/admin/addons/audience-news/settings");
        await Expect(tab["button.primary"]).ToBeEnabledAsync();
        await tab.Frame.GetByLabel("Audience group").SelectOptionAsync("Districts");
        await tab.Click("Save settings");
        await Expect(tab.Frame.Locator(".panel-title")).ToHaveTextAsync(["Everyone", "North", "South"]);
        await tab.Pick(
            tab.Frame.GetByRole(AriaRole.Button, new() { Name = "Add to Archives for North" }),
            "For students"
        );
        await Expect(tab.Frame.GetByText("For students")).ToBeVisibleAsync();
        await tab.Screenshot("audience-settings");
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Click("Save settings"),
            response => response.Request.Method == "POST"
        );

        const string Noticeboard = "/children-and-schools/noticeboard";
        Assert.Contains("summer job", (await asNortherner.Get(Noticeboard)).Text);
        Assert.DoesNotContain("cycle path", (await asNortherner.Get(Noticeboard)).Text);
        Assert.Contains("cycle path", (await asSoutherner.Get(Noticeboard)).Text);
        Assert.DoesNotContain("summer job", (await site.NewClient().Get(Noticeboard)).Text);
    }

    [Fact]
    public async Task Log_FiltersAndFollows()
    {
        await using var site = await TestSite.Start();
        var app = await site.Install(Bundle.Rest("faults"));
        await using var tab = await chromium.SignIn(site, $"/admin/addons/{app.Name}/logs?q=explode");
        await tab.Shows(".empty", "No entry matches");

        await app.Get("/log");
        await app.Get("/throw");

        await tab.Shows(".log", "at explode");
        await Expect(tab[".log li"]).ToHaveCountAsync(1);
    }
}
