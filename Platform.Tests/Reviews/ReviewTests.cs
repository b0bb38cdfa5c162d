using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Site;

namespace Platform.Tests.Reviews;

[Trait("Uses", "Storage")]
public sealed class ReviewTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Request_IsMailedAndListed_SentBack_AskedAgain_AndPublished()
    {
        var page = await ReviewedPage.On(site);
        await page.Write("Open at ten");
        var asked = await page.Ask("<b>New</b> hours\r\nBcc: x@example.org\0");

        Assert.Contains("no mail server", asked["warning"]);
        Assert.Equal(page.Author.Name, $"{asked.Json["review"]!["asked"]!["name"]}");
        Assert.Equal([page.Page.Id], await page.Publisher.ToReview());
        Assert.Empty(await page.Author.ToReview());
        var request = Assert.Single(await page.Publisher.Mails());
        Assert.Contains("> <b>New</b> hours\n> Bcc: x@example.org\n", request.Text);
        Assert.Contains($"{site.Address}/admin/pages/{page.Page.Id}/review", request.Text);

        var sendBack = $"{page.Api}/review/send-back";
        (await page.Author.Api.Post(sendBack, new { comment = "Mine" })).Expect(403);
        (await page.Publisher.Api.Post(sendBack, new { comment = " " })).Expect(400);
        (await page.Publisher.Api.Post(sendBack, new { comment = "Which days?" })).Expect(200);
        (await page.Publisher.Api.Post(sendBack, new { comment = "Again" })).Expect(409);
        Assert.Equal("Which days?", $"{(await page.Review())!["sentBack"]!["comment"]}");
        Assert.Contains("> Which days?", Assert.Single(await page.Author.Mails()).Text);
        Assert.Empty(await page.Publisher.ToReview());
        Assert.Contains("Open at nine", await page.Live());

        await page.Write("Open at ten on weekdays");
        await page.Ask();
        Assert.Equal(2, (await page.Publisher.Mails()).Count);
        (await page.Publish()).Expect(200);
        Assert.Contains("Open at ten on weekdays", await page.Live());
        Assert.Null(await page.Review());
        Assert.StartsWith("Published: ", (await page.Author.Mails())[^1].Subject);

        var log = (await site.Admin.Get($"/api/v1/audit?search={page.Page.Id}&count=5")).Json.AsArray();
        Assert.Equal(
            ["published", "approved", "asked for a review of", "sent back", "asked for a review of"],
            log.Select(entry => $"{entry!["action"]}")
        );
    }

    [Fact]
    public async Task DraftChangedAfterTheRequest_GoesOutOnlyByItsRevision_OrForTheOneWhoChangedIt()
    {
        var page = await ReviewedPage.On(site);
        var seen = await page.Write("Seen");
        await page.Ask();
        await page.Write("Unseen");
        var latest = await page.Write("Unseen and mended", page.Publisher);
        var publishAt = site.Clock.GetUtcNow().AddDays(1);

        Assert.Contains($"now {latest}", (await page.Publish()).Expect(409).Detail);
        (await page.Publish(seen)).Expect(409);
        (await page.Publisher.Api.Put($"{page.Api}/schedule", new { publishAt })).Expect(409);
        Assert.Contains("Open at nine", await page.Live());
        (await page.Publish(latest)).Expect(200);

        await page.Write("Asked");
        await page.Ask();
        await page.Write("Asked and mended", page.Publisher);
        (await site.Admin.Post($"{page.Api}/publish")).Expect(409);
        (await page.Publish()).Expect(200);
        Assert.Contains("Asked and mended", await page.Live());
    }

    [Fact]
    public async Task FileChangedAfterItWasSeen_DoesNotGoOut_HoweverItWasChanged()
    {
        var page = await ReviewedPage.On(site);
        var file = await page.Attach("10 kr");
        var author = page.Author.Api;

        var seen = (await page.Ask())["revision"];
        var screen = await (await site.SignIn(page.Publisher.Name)).Get($"/admin/pages/{page.Page.Id}/review");
        Assert.Contains("New files that are published with it", screen.Text);
        Assert.DoesNotContain("What would trouble visitors", screen.Text);
        (await page.Replace(file, "20 kr")).Expect(200);
        (await page.Publish()).Expect(409);
        (await page.Publish(seen)).Expect(409);

        seen = (await page.Ask())["revision"];
        (await author.Delete($"{page.Api}/review")).Expect(200);
        (await page.Replace(file, "30 kr")).Expect(200);
        (await page.Publish(seen)).Expect(409);

        (await author.Delete($"/api/v1/pages/{file["id"]}")).Expect(200);
        seen = (await page.Ask())["revision"];
        (await author.Post($"/api/v1/trashcan/{file["id"]}/restore")).Expect(200);
        (await page.Publish(seen)).Expect(409);

        (await page.Publish((await author.Get(page.Api))["revision"])).Expect(200);
        Assert.Equal("30 kr", await Download(file));
    }

    [Fact]
    public async Task Schedule_Approves_KeepsTheFilesAsSeen_AndLeavesALaterRequestWaiting()
    {
        var page = await ReviewedPage.On(site);
        var file = await page.Attach("10 kr");
        await page.Ask();
        var publishAt = site.Clock.GetUtcNow().AddMinutes(5);
        (await page.Publisher.Api.Put($"{page.Api}/schedule", new { publishAt })).Expect(200);

        Assert.Null(await page.Review());
        Assert.StartsWith("Approved: ", Assert.Single(await page.Author.Mails()).Subject);
        Assert.Contains("scheduled page", (await page.Replace(file, "20 kr")).Expect(403).Detail);

        await page.Write("Later");
        await page.Ask();
        site.Clock.Advance(TimeSpan.FromMinutes(6));
        await site.Host.Services.GetRequiredService<PublishingService>().RunDueAsync();
        Assert.Contains("The fees", await page.Live());
        Assert.Equal("10 kr", await Download(file));
        Assert.Equal([page.Page.Id], await page.Publisher.ToReview());
    }

    [Fact]
    public async Task AskingAgainAndAgain_MailsOnceAnHourForAPage_AndTwentyTimesForAnAuthor()
    {
        var page = await ReviewedPage.On(site);
        for (var round = 0; round < 3; round++)
        {
            await page.Ask();
            (await page.Author.Api.Delete($"{page.Api}/review")).Expect(200);
        }

        Assert.Single(await page.Publisher.Mails());
        foreach (var id in await site.AddPages(page.Page.Id, 22))
        {
            (await page.Author.Api.Post($"/api/v1/pages/{id}/review")).Expect(200);
        }

        Assert.Equal(20, (await page.Publisher.Mails()).Count);
        Assert.Equal(22, (await page.Publisher.ToReview()).Length);
        site.Clock.Advance(TimeSpan.FromHours(1));
        await page.Ask();
        Assert.Equal(21, (await page.Publisher.Mails()).Count);
    }

    [Fact]
    public async Task Mail_GoesToNamedGroupsAbove_ElseToEditors_ElseToAdministrators()
    {
        var page = await ReviewedPage.On(site);
        var below = await site.AddPages(page.Page.Id, 3);
        var group = TestSite.Unique("Publishers");
        await site.Create("groups", new { name = group, members = new[] { page.Publisher.Name, page.Author.Name } });
        await page.Name([group]);
        await Ask(below[0]);
        Assert.Single(await page.Publisher.Mails());
        Assert.Empty(await page.Author.Mails());

        await page.Name([]);
        Assert.Contains("has an email address", (await Ask(below[1]))["warning"]);
        var administrator = await Colleague.On(site, "admin");
        await Ask(below[1]);
        var editor = await Colleague.On(site, "editor");
        (await site.Admin.Patch($"/api/v1/users/{editor.Name}", new { language = "sv" })).Expect(200);
        await Ask(below[2]);
        Assert.Equal("Please review: Item 1", Assert.Single(await administrator.Mails()).Subject);
        Assert.Equal("Att granska: Item 2", Assert.Single(await editor.Mails()).Subject);

        async Task<Reply> Ask(string id) => (await page.Author.Api.Post($"/api/v1/pages/{id}/review")).Expect(200);
    }

    [Fact]
    public async Task DeletingThePageEndsItsRequest_DeletingTheAuthorDoesNot_AndBadRequestsAreRefused()
    {
        var page = await ReviewedPage.On(site);
        var author = page.Author.Api;
        var folder = await site.Create(
            "pages",
            new
            {
                name = "Folder",
                type = "folder",
                parent = page.Page.Id,
            }
        );
        var below = (await site.AddPages(folder, 1))[0];
        (await author.Post($"/api/v1/pages/{folder}/review")).Expect(400);
        (await author.Post($"{page.Api}/review", new { comment = new string('x', 2001) })).Expect(400);
        (await author.Post($"{page.Api}/review", new { revision = 99 })).Expect(409);
        (await author.Post($"/api/v1/pages/{below}/review")).Expect(200);

        (await site.Admin.Delete($"/api/v1/pages/{folder}")).Expect(200);
        Assert.Empty(await page.Publisher.ToReview());
        (await site.Admin.Post($"/api/v1/trashcan/{folder}/restore")).Expect(200);
        Assert.Empty(await page.Publisher.ToReview());

        await page.Write("Goodbye");
        await page.Ask(new string('x', 2000));
        (await site.Admin.Delete($"/api/v1/users/{page.Author.Name}")).Expect(200);
        var browser = await site.SignIn(page.Publisher.Name);
        Assert.Contains($"{page.Author.Name} asked", (await browser.Get($"/admin/pages/{page.Page.Id}/review")).Text);
        (await page.Publish()).Expect(200);
        Assert.Empty(await page.Author.Mails());
    }

    [Fact]
    public async Task FirstScreen_ListsTheirOwnWork_InTheSitesTimeZone_AndSendsOthersToTheirAccount()
    {
        (await site.Admin.Patch("/api/v1/site", new { timeZone = "Asia/Tokyo" })).Expect(200);
        var page = await ReviewedPage.On(site);
        var browser = await site.SignIn(page.Author.Name);
        Assert.Contains("Nothing waits for you", (await browser.Get("/admin")).Expect(200).Text);

        await page.Write("Changed");
        for (var number = 1; number <= 6; number++)
        {
            (await page.Author.Api.Post("/api/v1/pages", new { name = $"New {number}", parent = page.Page.Id })).Expect(
                200
            );
        }

        var elsewhere = await site.Create("pages", new { name = "Elsewhere" });
        var within = await site.Create("pages", new { name = "Within", parent = page.Page.Id });
        foreach (var id in (string[])[elsewhere, within])
        {
            (await site.Admin.Put($"/api/v1/pages/{id}/schedule", new { publishAt = "2099-01-01T20:00:00Z" })).Expect(
                200
            );
        }

        var screen = (await browser.Get("/admin")).Text;
        Assert.Contains("New 1", screen);
        Assert.Contains("To be published 2099-01-02 05:00", screen);
        Assert.DoesNotContain("Elsewhere", screen);
        Assert.DoesNotContain("Unpublished changes", screen);
        Assert.Contains("Unpublished changes", (await browser.Get("/admin?more=drafts")).Text);
        (await page.Publish()).Expect(200);
        Assert.DoesNotContain("?more=drafts", (await browser.Get("/admin")).Text);

        (await site.Admin.Put($"{page.Api}/editors", new { })).Expect(200);
        Assert.Equal("/admin/account", (await browser.Get("/admin")).Header("Location"));
    }

    private async Task<string> Download(Reply file)
    {
        var address = (await site.Admin.Get($"/api/v1/pages/{file["id"]}"))["uri"];
        return (await site.NewClient().Get(address)).Expect(200).Text;
    }
}
