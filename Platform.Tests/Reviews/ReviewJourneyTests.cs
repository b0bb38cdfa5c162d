using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Reviews;

public sealed class ReviewJourneyTests(TestSite site, Chromium chromium)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Author_Asks_IsSentBack_AndThePublisherPublishesOnlyWhatTheyHaveSeen()
    {
        var page = await ReviewedPage.On(site);
        await using var editor = await PageEditor.Open(chromium, site, page.Page.Id, page.Author.Name);
        var author = editor.Tab;
        await Expect(author.Page.GetByRole(AriaRole.Button, new() { Name = "Publish" })).ToHaveCountAsync(0);
        await editor.Append("Open at nine", " on weekdays");
        await author.Click("Ask for review");
        await author.Fill("Comment to the reviewer", "From <b>May</b>");
        await author.Click("Send request");
        await author.Shows("[data-status]", "In review");
        await author.Shows("[data-banners]", "Nobody could be mailed");

        await using var publisher = await chromium.SignIn(site, "/admin", page.Publisher.Name);
        await publisher["#reviews a"].ClickAsync();
        await publisher.Shows(".review-comment", "From <b>May</b>");
        await publisher.Shows("[data-changes] ins", "on weekdays");
        await Expect(Frame(publisher, "Live now").GetByText("Open at nine", new() { Exact = true })).ToBeVisibleAsync();
        await Expect(Frame(publisher, "After publishing").GetByText("on weekdays")).ToBeVisibleAsync();
        await publisher.IsAccessible();
        await publisher.Fill("what to change", "And Saturdays?");
        await publisher.Click("Send back");
        await publisher.Shows("main", "Nothing waits for your review");

        await author.Page.ReloadAsync();
        await author.Shows("[data-banners] blockquote", "And Saturdays?");
        await page.Ask();
        await publisher.Page.GotoAsync($"{site.Address}/admin/pages/{page.Page.Id}/review");
        await page.Write("Closed for good");
        await publisher.Click("Publish now");
        await publisher.Shows("[data-outdated]", page.Author.Name);
        await publisher.Shows("[data-later]", "Closed");
        Assert.DoesNotContain("Closed for good", await page.Live());

        await publisher.Click("Publish now");
        await publisher.Shows("[role=status]", "is published");
        Assert.Contains("Closed for good", await page.Live());
        Assert.Empty(author.Complaints);
    }

    [Fact]
    public async Task Link_IsAskedForInItsForm_AndScheduledInTheSitesTimeZone()
    {
        (await site.Admin.Patch("/api/v1/site", new { timeZone = "Asia/Tokyo" })).Expect(200);
        var page = await ReviewedPage.On(site);
        var link = await site.Create(
            "pages",
            new
            {
                name = "Hours",
                type = "link",
                parent = page.Page.Id,
                target = page.Page.Id,
            }
        );
        await using var author = await chromium.SignIn(site, $"/admin/pages/{link}", page.Author.Name);
        await Expect(author["button[value=publish]"]).ToHaveCountAsync(0);
        await author.Fill("Comment to the reviewer", "For the menu");
        await author.Click("Ask for review");
        await author.Shows("[data-review]", "For the menu");
        Assert.Empty(author.Complaints);

        await using var publisher = await chromium.SignIn(site, $"/admin/pages/{link}/review", page.Publisher.Name);
        await publisher.Fill("publish it later", "2099-01-02T05:00");
        await publisher.Click("Schedule");
        await publisher.Shows("[role=status]", "will be published on 2099-01-02 05:00");
        var stored = (await site.Admin.Get($"/api/v1/pages/{link}")).Json["publishAt"]!.GetValue<DateTimeOffset>();
        Assert.Equal(new DateTimeOffset(2099, 1, 1, 20, 0, 0, TimeSpan.Zero), stored);
    }

    [Fact]
    public async Task EditorsSchedule_IsForTheDraftThatItShowed()
    {
        var page = await ReviewedPage.On(site);
        await using var editor = await PageEditor.Open(chromium, site, page.Page.Id, page.Publisher.Name);
        await page.Write("Unseen");
        await editor.Choose("More actions", "Schedule");
        await editor.Tab["[name=publishAt]"].FillAsync("2099-01-02T05:00");
        await editor.Tab.Click("Save schedule");

        await editor.Tab.Shows(".message.error", "since you opened it");
        Assert.Null((await site.Admin.Get(page.Api)).Json["publishAt"]);
    }

    [Fact]
    public async Task OnASeparateAdminOrigin_TheMailLeadsThere_AndTheDraftShowsItsWaitingImage()
    {
        var port = TestSite.FreePort();
        await using var own = await new TestSite
        {
            Port = port,
            Settings = [$"Admin:Origin=http://localhost:{port}"],
        }.Started();
        var page = await ReviewedPage.On(own);
        var upload = Client.Body(Samples.Png, "application/octet-stream");
        var image = (await page.Author.Api.Post($"/api/v1/files?name=sea.png&parent={page.Page.Id}", upload))["id"];
        (await page.Author.Api.Put($"{page.Api}/areas/main", new { blocks = new[] { BlockJson.Image(image) } })).Expect(
            200
        );
        await page.Ask();
        var path = $"/admin/pages/{page.Page.Id}/review";
        Assert.Contains($"http://localhost:{port}{path}", Assert.Single(await page.Publisher.Mails()).Text);

        await using var publisher = await chromium.SignIn(own, path, page.Publisher.Name);
        var shown = Frame(publisher, "After publishing").Locator("main img");
        await shown.ScrollIntoViewIfNeededAsync();
        await Expect(shown).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
    }

    private static IFrameLocator Frame(Tab tab, string title) => tab.Page.FrameLocator($"iframe[title='{title}']");
}
