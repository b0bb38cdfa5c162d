using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class LiveComponentTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Components_AttachWithoutRedrawing_AndLeaveNothingStaleWhenTheyDo()
    {
        var page = await site.Publish(await site.Install(Bundle.Legacy("components")));
        await using var tab = await chromium.Open("about:blank");
        await tab.Page.AddInitScriptAsync(
            "window.removals = 0; new MutationObserver((changes) => changes.forEach(({ target, removedNodes }) => (removals += target.closest?.('main') ? removedNodes.length : 0))).observe(document, { childList: true, subtree: true });"
        );
        await tab.Page.GotoAsync(site.Address + page.Uri);
        var helpers = await tab[".helpers"].InnerTextAsync();

        Assert.Equal(["init", "rendered", "attached"], await Notes(tab));
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("removals"));
        await Expect(tab[".said"]).ToHaveCSSAsync("color", "rgb(38, 76, 115)");

        await tab.Click("text");
        await tab.Shows(".said", "changed");
        await tab["b"].ClickAsync();
        await tab.Click("ping");
        await tab.Click("text");
        Assert.Equal(["destroyed", "rendered", "clicked", "app", "global"], await Notes(tab));
        Assert.Equal(helpers, await tab[".helpers"].InnerTextAsync());

        await tab.Click("own");
        await tab["b"].GetByText("own").ClickAsync();
        Assert.Equal(["clicked"], await Notes(tab));
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Lists_FollowTheStore_AndEachPortletHasItsOwn()
    {
        var app = await site.Install(Bundle.Legacy("components"));
        var page = await site.Publish(app, app);
        await using var tab = await chromium.Open(site.Address + page.Uri);
        var (first, second) = (tab[page.Selector()], tab[page.Selector(1)]);
        await Notes(tab);

        await first.Locator(".rename").ClickAsync();
        await Expect(first.Locator("li")).ToHaveTextAsync(["one", "renamed", "one", "renamed"]);
        await first.Locator(".drop").ClickAsync();
        await first.Locator(".ping").ClickAsync();

        await Expect(first.Locator("li")).ToHaveTextAsync(["renamed", "renamed"]);
        await Expect(second.Locator("li")).ToHaveTextAsync(["one", "two", "one", "two"]);
        Assert.Equal(["app", "global", "global"], await Notes(tab));
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Navigation_FiresRouterEvents_BackAndForward_AndStateStaysData()
    {
        const string Hostile = "</script><script>alert(1)</script>\" onclick=\"<!--";
        var page = await site.Publish(await site.Install(Bundle.Legacy("components")));
        await using var tab = await chromium.Open($"{site.Address}{page.Uri}?text={Uri.EscapeDataString(Hostile)}");
        await Expect(tab[".said"]).ToHaveTextAsync(Hostile);
        await Expect(tab[".root"]).ToHaveAttributeAsync("title", Hostile);

        await tab.Click("page");
        await tab.Shows(".said", "page 2");
        await tab.Page.GoBackAsync();
        await tab.Shows(".said", "back");
        await tab.Page.GoForwardAsync();

        await tab.Shows(".said", "page 2");
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task ChecklistExample_TwiceBesideAReactApp_KeepsAStateForEachCopy()
    {
        await using var demo = await new TestSite { WithDemo = true }.Started();
        await using var tab = await chromium.Open($"{demo.Address}/moving-here");
        var (before, after) = (tab[".checklist"].First, tab[".checklist"].Last);

        await Add(before, "Book a van");
        await Add(before, "<b>Pack</b>");
        await Add(after, "Get a library card");
        await before.GetByLabel("Book a van").CheckAsync();
        await Expect(tab[".checklist__progress"]).ToContainTextAsync(["1 of 2 done", "0 of 1 done"]);
        await after.GetByRole(AriaRole.Button).ClickAsync();
        await tab.Shows(".sv-toast", "Write something first.");
        await tab.Fill("Find an event", "story");
        await Expect(tab["main"]).Not.ToContainTextAsync("Repair workshop");
        await tab.Screenshot("checklist");

        await tab.Page.ReloadAsync();
        await tab.Click("Remove what is done");
        await Expect(tab[".checklist li"]).ToHaveTextAsync(["<b>Pack</b>", "Get a library card"]);
        await tab.IsAccessible();

        static async Task Add(ILocator list, string text)
        {
            await list.GetByRole(AriaRole.Textbox).FillAsync(text);
            await list.GetByRole(AriaRole.Textbox).PressAsync("Enter");
            await Expect(list.GetByLabel(text)).ToBeVisibleAsync();
        }
    }

    /// <summary>What the app has noted since the last call.</summary>
    private static async Task<IEnumerable<string>> Notes(Tab tab) =>
        (await tab.Page.EvaluateAsync<string[]>("notes.splice(0)")).Where(note => note != "ready");
}
