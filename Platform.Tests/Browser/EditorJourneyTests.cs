using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class EditorJourneyTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task Editor_BuildsAPageOfTextImageAppAndColumns_PreviewsIt_AndPublishes()
    {
        await using var site = await TestSite.Start();
        await site.Edit((await site.UploadFile("sea.png", Samples.Png))["id"], new { description = "Waves" });
        var visitor = site.NewClient();
        await using var tab = await chromium.SignIn(site, "/admin/pages/new", (await site.NewUser("editor")).Name);
        var editor = new PageEditor(tab, site);

        await tab["[name=name]"].FillAsync("Kultur & fritid på ön");
        await tab["[name=name]"].PressAsync("Enter");
        await editor.Add(editor.Shown("Add block"), "text");
        await editor.Keys.TypeAsync("What is on, ");
        await editor.Keys.PressAsync("Control+b");
        await editor.Keys.TypeAsync("this week");
        await tab["[data-command=add]"].ClickAsync();
        await tab.Pick(tab["dialog"].GetByRole(AriaRole.Button, new() { Name = "Image", Exact = true }), "sea.png");
        await tab.Fill("Caption", "The sea");

        await editor.Add("hero");
        await Expect(editor.Panel.GetByRole(AriaRole.Button, new() { Name = "Apply" })).ToBeEnabledAsync();
        await editor.Settings.Locator("[name=heading]").FillAsync("Summer is here");
        await Expect(editor.Blocks("app")).ToContainTextAsync("Summer is here");
        await editor.Add("columns");
        await editor.Add(editor.Blocks("row").GetByRole(AriaRole.Button).Last, "text");
        await editor.Keys.TypeAsync("On the right");
        Assert.Equal("What is on, this week image app [ | On the right]", await editor.Saved());
        await tab.Screenshot("editor");

        await editor.Keys.TypeAsync(" side");
        var preview = await tab.Page.RunAndWaitForPopupAsync(() => tab.Follow("Preview"));
        await Expect(preview.Locator("main")).ToContainTextAsync("On the right side");
        (await visitor.Get("/kultur-fritid-pa-on")).Expect(404);

        await tab.Click("Publish");
        await tab.Shows("[data-status]", "Published");
        var html = (await visitor.Get("/kultur-fritid-pa-on")).Expect(200).Text;
        Assert.Matches("(?s)<strong>this week</strong>.*sea.png.*The sea.*Summer is here.*On the right side", html);

        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await editor.Choose("More actions", "Unpublish");
        await tab.Shows("[data-status]", "Draft");
        (await visitor.Get("/kultur-fritid-pa-on")).Expect(404);
        await editor.Choose("More actions", "History");
        await tab.Shows("main", "On the right side");
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Editor_UploadsRestrictsSchedulesAndTrashes_AndAMemberSignsInToRead()
    {
        await using var site = await TestSite.Start();
        var (member, _) = await site.NewUser("member");
        var page = await site.Publish(new { name = "Board" });
        await using var tab = await chromium.SignIn(
            site,
            $"/admin/files?folder={page.Id}",
            (await site.NewUser("editor")).Name
        );

        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "plan.png",
                    MimeType = "image/png",
                    Buffer = Samples.Png,
                }
            );
        await tab.Shows(".file-grid", "plan.png");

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
