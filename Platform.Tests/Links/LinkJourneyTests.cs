using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Platform.Tests.Links.LinkedSite;

namespace Platform.Tests.Links;

public sealed class LinkJourneyTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Publishing_ShowsFindings_GoesToOne_AndIsNeverStopped()
    {
        var image = await site.Picture(null);
        var page = await site.Draft("Pool", null, LinkTo("/", "click here"), BlockJson.Image(image.Id));
        await using var editor = await PageEditor.Open(chromium, site, page.Id);
        var tab = editor.Tab;
        await tab.Shows("[data-findings]", "2");

        await tab.Click("Publish");
        await tab.Shows("dialog", "The link “click here” does not say where it leads");
        await tab.IsAccessible();
        await tab.Follow("The image “sea.png” has no alternative text");
        await Expect(editor.Panel.GetByLabel("Caption")).ToBeVisibleAsync();
        (await site.NewClient().Get(page.Uri)).Expect(404);

        await tab.Click("Publish");
        await tab.Click("Publish anyway");
        await tab.Shows("[data-status]", "Published");
        Assert.Empty(tab.Complaints);

        await site.Admin.Post($"{page.Api}/unpublish");
        await tab.Page.RouteAsync("**/admin/warnings*", route => route.FulfillAsync(new() { Status = 500 }));
        await tab.Click("Publish");
        await Eventually.Gives(() => site.NewClient().Get(page.Uri), reply => reply.Status == 200);
    }

    [Fact]
    public async Task RemovingALinkedPage_IsAskedFirst_AndThenShowsInTheReport()
    {
        var target = await site.Live("Harbour", null);
        var page = await site.Live("Boats <b>", null, LinkTo(target.Uri));
        await using var editor = await PageEditor.Open(chromium, site, target.Id);
        var tab = editor.Tab;

        await editor.Choose("More actions", "Unpublish");
        await tab.Shows("dialog .referrers", "Boats <b>");
        await tab.Click("Cancel");
        await editor.Choose("More actions", "What links here");
        await tab.Shows("#referrers", "Boats <b>");
        await tab.Loaded();

        await tab.Fill("Users and groups, with commas between", "admin");
        await tab.Click("Save access");
        await tab.Shows("dialog .referrers", "Boats <b>");
        (await site.NewClient().Get(target.Uri)).Expect(200);
        await tab.Click("Restrict");
        await tab.Shows("[role=status]", "saved");
        await tab.Loaded();

        await tab.Click("Move to the trashcan");
        await tab.Shows("dialog .referrers", "Boats <b>");
        await tab.Click("Delete");
        await tab.Follow("Trashcan");
        await tab.Loaded();
        await tab.Click("Delete Harbour for good");
        await tab.Shows("dialog .referrers", "Boats <b>");
        await tab.Click("Delete for good");
        await tab.Shows("[role=status]", "for good");

        await tab.Follow("Broken links");
        await tab.Shows(".broken-page", "Nothing on the site has that address.");
        await tab.IsAccessible();
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Mend Opening hours" }).ClickAsync();
        await Expect(editor.Blocks("text")).ToBeFocusedAsync();
        Assert.Equal(page.Id, editor.PageId);
    }
}
