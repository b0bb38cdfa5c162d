using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Forms;

public sealed class FormJourneyTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task AVisitorWithoutJavaScript_CorrectsAndSends_AndAReloadSendsNothing()
    {
        var form = await PlacedForm.Publish(site);
        await using var tab = await chromium.Open(site.Address + form.Page.Uri, javaScript: false);

        await tab.Fill("Name", "Åsa");
        await tab.Fill("E-mail address", "asa");
        await tab.Fill("Message", "The lamp is broken.");
        await tab.Click("Send");

        await Expect(tab[".pf-form-summary"]).ToBeFocusedAsync();
        await tab[".pf-form-summary a"].ClickAsync();
        await Expect(tab["[name=field-email]"]).ToBeFocusedAsync();
        await tab["[name=field-email]"].FillAsync("asa@example.org");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab[".pf-form-thanks"]).ToBeFocusedAsync();
        await tab.Page.ReloadAsync();
        await tab.Shows(".pf-form-thanks", "Thank you!");
        Assert.Equal(["The lamp is broken."], await form.Messages());
    }

    [Fact]
    public async Task EveryKindOfField_WithItsError_PassesAxeOnAPhone()
    {
        var form = await PlacedForm.Publish(site, FormSendingTests.EveryKind);
        await using var tab = await chromium.Open(site.Address + form.Page.Uri);
        await tab.Page.SetViewportSizeAsync(375, 800);

        await tab.Fill("Hours", "many");
        await tab.Click("Book");

        await tab.Shows(".pf-form-summary", "Hours: Enter a number");
        await tab.Loaded();
        await tab.IsAccessible();
    }

    [Fact]
    public async Task AnEditor_ComposesAFormByKeyboard()
    {
        var form = await PlacedForm.Publish(site, language: "sv");
        await using var tab = await OpenSettings(form);
        var frame = tab.Frame;

        await frame.GetByLabel("Remove Telefonnummer").PressAsync("Enter");
        await frame.GetByLabel("Remove Namn").PressAsync("Enter");
        await tab.Page.Keyboard.PressAsync("Enter");
        await frame.GetByLabel("Kind of field to add").SelectOptionAsync("single");
        await frame.Locator("#add").PressAsync("Enter");
        await tab.Page.Keyboard.TypeAsync("Ärende");
        await frame.GetByLabel("Move Ärende up").PressAsync("Enter");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(frame.Locator("#news")).ToHaveTextAsync("Ärende is now field 2 of 4.");
        await frame.Locator(".field-name").First.PressAsync("Enter");
        await Expect(frame.Locator(".collapse.in")).ToHaveCountAsync(2);
        await frame.GetByLabel("Mail each answer to").FillAsync("desk@example.org, desk");
        await tab.Click("Save settings");

        await Expect(frame.Locator(".error-message"))
            .ToHaveTextAsync(["Write 1 to 100 options.", "desk is not an e-mail address."]);
        await tab.IsAccessible();
        await frame.Locator("[data-member=options]:visible").FillAsync("Gata\n\nPark\nGata");
        await frame.GetByLabel("Mail each answer to").FillAsync("desk@example.org");
        await tab.Click("Save settings");
        await Eventually.Gives(() => site.Admin.Get(form.Page.Api), page => page.Text.Contains("desk@example.org"));
        await site.Admin.Post($"{form.Page.Api}/publish");
        var labels = (await form.Visit()).Block.QuerySelectorAll(".pf-form-field :is(label, legend)");
        Assert.Equal(
            ["Namn", "Ärende", "Gata", "Park", "E-postadress", "Meddelande"],
            labels.Select(label => label.TextContent.Replace(" (obligatoriskt)", ""))
        );
    }

    [Fact]
    public async Task AnEditor_FindsReadsExportsAndDeletesAnswers()
    {
        var form = await PlacedForm.Publish(site, new { heading = "Ideas" });
        foreach (var number in Enumerable.Range(1, 27))
        {
            await form.Message($"<i>Idea {number}</i>");
        }

        await using var tab = await OpenSettings(form);
        await Expect(tab.Frame.Locator(".answers a")).ToHaveAttributeAsync("href", form.AdminUrl);
        await tab.Page.SetViewportSizeAsync(375, 800);
        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await tab.Page.GotoAsync($"{site.Address}/admin/pages");
        await tab.Follow("Forms");
        await tab.Follow("Ideas");
        await tab.Follow("Older answers");
        await tab.Shows("main", "Answers 26–27 of 27");
        await tab.Loaded();
        await tab.IsAccessible();

        await tab[".answers li:has-text('<i>Idea 1</i>') button"].ClickAsync();
        await tab.Shows("main", "Answers 26–26 of 26");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Click("Export as CSV"));
        Assert.Equal(27, (await File.ReadAllLinesAsync(await download.PathAsync())).Length);
        await form.Message("Unseen");
        await tab.Click("Delete all answers");

        await tab.Shows("[role=status]", "Answers deleted: 26.");
        Assert.Equal(["Unseen"], await form.Messages());
    }

    [Fact]
    public async Task OnASeparateAdminOrigin_TheSettingsOpenTheAnswersOutsideTheSandbox()
    {
        var port = TestSite.FreePort();
        await using var apart = new TestSite { Port = port, Settings = [$"Admin:Origin=http://localhost:{port}"] };
        var form = await PlacedForm.Publish(await apart.Started());
        await form.Message("Hello");
        await using var tab = await OpenSettings(form);

        var answers = await tab.Page.Context.RunAndWaitForPageAsync(() =>
            tab.Frame.Locator(".answers a").PressAsync("Enter")
        );

        await Expect(answers.Locator(".answers")).ToContainTextAsync("Hello");
        Assert.Equal($"http://localhost:{port}", await answers.EvaluateAsync<string>("window.origin"));
    }

    private async Task<Tab> OpenSettings(PlacedForm form)
    {
        var (editor, _) = await form.Site.NewUser("editor");
        var path = $"/admin/pages/{form.Page.Id}/portlets/{form.Page.Portlets[0]}";
        var tab = await chromium.SignIn(form.Site, path, editor);
        await Expect(tab.Frame.Locator(".field")).ToHaveCountAsync(4);
        return tab;
    }
}
