using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class PageTreeTests(Chromium chromium, TestSite site) : IClassFixture<TestSite>, IClassFixture<Chromium>
{
    [Fact]
    public async Task Tree_LoadsAsItOpens_Pages_Remembers_Searches_AndReveals()
    {
        var parent = await Create("Registers");
        await site.AddPages(parent, 300);
        await using var tab = await chromium.SignIn(site, "/admin/pages");
        var items = tab["[aria-level='3'][aria-posinset]"];

        await tab.Click("Fold or unfold Registers");
        await Expect(items).ToHaveCountAsync(50);
        await tab.Page.GetByText("Show more (250 left)").ClickAsync();
        await Expect(Row(tab, "Item 50")).ToBeFocusedAsync();
        await Expect(Row(tab, "Item 50")).ToContainTextAsync("Draft");
        await tab.Page.ReloadAsync();
        await Expect(items).ToHaveCountAsync(50);

        await tab.Fill("Find a page", "217 registers");
        await Expect(tab[".tree-place"]).ToHaveTextAsync(["Start › Registers"]);
        await Command(tab, "Item 217", "Show in the tree");
        await Expect(Row(tab, "Item 217")).ToBeFocusedAsync();
        await Expect(Row(tab, "Item 217")).ToHaveAttributeAsync("aria-posinset", "218");
        await tab.Page.GetByText("Show earlier (192 more)").ClickAsync();
        await Expect(items).ToHaveCountAsync(100);
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Pages_MoveByKeysAndByDragging_AndAMoveThatOpensAPageAsksFirst()
    {
        var top = await Create("Sports");
        var skiing = await Create("Skiing", top);
        await Create("Rowing", top);
        var board = await Create("Board", top);
        await using var tab = await chromium.SignIn(site, $"/admin/pages?reveal={skiing}");
        var names = tab["[aria-level='3'] .tree-name"];
        await Expect(Row(tab, "Skiing")).ToBeFocusedAsync();

        await tab.Page.Keyboard.PressAsync("Alt+Shift+ArrowDown");
        await tab.Page.Keyboard.PressAsync("Alt+Shift+ArrowDown");
        await tab.Page.Keyboard.PressAsync("Alt+Shift+ArrowRight");
        await Expect(Row(tab, "Skiing")).ToHaveAttributeAsync("aria-level", "4");
        await Expect(Row(tab, "Skiing")).ToBeFocusedAsync();
        await tab.Click("Undo");
        await Expect(names).ToHaveTextAsync(["Rowing", "Board", "Skiing"]);

        await Drag(tab, "Board", "Rowing", 3);
        await Expect(names).ToHaveTextAsync(["Board", "Rowing", "Skiing"]);
        await Drag(tab, "Skiing", "Board", 20);
        await Expect(Row(tab, "Skiing")).ToHaveAttributeAsync("aria-level", "4");

        await site.Admin.Put($"/api/v1/pages/{board}/access", new { readers = new[] { "admin" } });
        await Row(tab, "Skiing").PressAsync("Alt+Shift+ArrowLeft");
        await tab.Shows("dialog", "everyone may read it");
        (await site.NewClient().Get("/sports/board/skiing")).Expect(401);
        await tab.Click("Move anyway");
        await Expect(names).ToHaveTextAsync(["Board", "Skiing", "Rowing"]);
        (await site.NewClient().Get("/sports/skiing")).Expect(200);
        await Expect(Row(tab, "Board")).ToContainTextAsync("Restricted");
        await tab.IsAccessible();
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task OnAPhone_ASectionIsCopiedMovedAndDeleted_AndAnArticleGetsItsDate()
    {
        var school = await Create("School");
        await Create("Meals", await Create("Term", school));
        await site.UploadFile("menu.txt", "soup"u8.ToArray(), school);
        await Create("Notices", type: "archive");
        await using var tab = await chromium.SignIn(site, "/admin/pages");
        await tab.Page.SetViewportSizeAsync(375, 700);

        await Command(tab, "School", "Copy…");
        await tab.Shows("dialog", "2 pages and 1 file");
        await tab.IsAccessible();
        await tab.Click("Copy");
        await Expect(Row(tab, "School (copy)")).ToContainTextAsync("Draft");

        await Command(tab, "School (copy)", "Move…");
        await tab.Pick(tab.Page.GetByRole(AriaRole.Button, new() { Name = "Choose Destination" }), "School");
        await tab.Page.GetByLabel("Just before").CheckAsync();
        await tab.Click("Move");
        await Expect(tab[".tree-name:has-text('School')"]).ToHaveTextAsync(["School (copy)", "School"]);

        await Command(tab, "School (copy)", "Delete…");
        await tab.Shows("dialog", "2 pages and 1 file");
        await tab.Click("Delete");
        await Expect(Row(tab, "School (copy)")).ToHaveCountAsync(0);
        await tab.Fill("Find a page", "meals");
        await Expect(tab[".tree-place"]).ToHaveTextAsync(["Start › School › Term"]);
        await tab.Click("Fold all");

        await tab.Click("Add below Notices");
        await tab.Page.GetByRole(AriaRole.Menuitem, new() { Name = "Article" }).ClickAsync();
        await tab.Fill("Name", "Old news");
        await tab["[name=date]"].FillAsync("2019-05-04");
        await tab.Click("Create");
        await Expect(tab.Page).Not.ToHaveURLAsync(new Regex("/new"));
        var article = await site.Admin.Get($"/api/v1/pages/{tab.Page.Url.Split('/')[^1]}");
        Assert.StartsWith("2019-05-04", article["date"]);
        Assert.Equal("/notices/old-news", article["uri"]);
    }

    [Fact]
    public async Task Pickers_UnfoldTheTree_OfferAppsOfEveryArea_PageImages_AndUploadToTheEditedPage()
    {
        var app = await site.Install(Bundle.Web("settings"));
        var page = await site.Publish(new { name = "Quay" }, (app, null));
        var deep = await Create("Crane", page.Id);
        await site.SetArea(deep, "footer", new { type = "app", addon = app.Name });
        foreach (var number in Enumerable.Range(1, 25))
        {
            await site.UploadFile($"boat-{number}.png", Samples.Png);
        }

        await using var tab = await chromium.SignIn(site, $"/admin/pages/{page.Id}/portlets/{page.Portlets[0]}");

        await Open("Choose page");
        await tab.Click("Fold or unfold Quay");
        await Row(tab, "Crane").ClickAsync();
        await Expect(tab.Frame.Locator("[data-place='Start › Quay']")).ToHaveTextAsync("Crane");

        await Open("Choose content");
        await tab.Shows("dialog", "/quay/crane, footer, place 1");
        await tab.Click("Cancel");

        await Open("Choose image");
        await tab.Click("Show more (1 left)");
        await Expect(tab["dialog img"]).ToHaveCountAsync(25);
        await Upload("notes.txt", "Notes"u8.ToArray());
        await tab.Shows("dialog [role=alert]", "notes.txt was not uploaded.");
        await tab.IsAccessible();
        await Upload("quay.png", Samples.Png);
        await tab.Click("Use the image");
        await Expect(tab.Frame.Locator("[data-place='Start › Quay']")).ToHaveTextAsync(["Crane", "quay.png"]);

        Task Open(string button) => tab.Frame.GetByRole(AriaRole.Button, new() { Name = button }).First.ClickAsync();

        Task Upload(string name, byte[] bytes) =>
            tab["dialog [type=file]"]
                .SetInputFilesAsync(
                    new FilePayload
                    {
                        Name = name,
                        MimeType = "image/png",
                        Buffer = bytes,
                    }
                );
    }

    private static ILocator Row(Tab tab, string name) => tab[$"[role=treeitem]:has(.tree-name:text-is('{name}'))"];

    private static async Task Command(Tab tab, string page, string command)
    {
        await tab.Click($"Actions for {page}");
        await tab.Page.GetByRole(AriaRole.Menuitem, new() { Name = command }).ClickAsync();
    }

    private static Task Drag(Tab tab, string page, string target, int fromTop) =>
        Row(tab, page)
            .DragToAsync(
                Row(tab, target),
                new()
                {
                    TargetPosition = new() { X = 300, Y = fromTop },
                }
            );

    private async Task<string> Create(string name, string? parent = null, string type = "page") =>
        (
            await site.Publish(
                new
                {
                    name,
                    parent,
                    type,
                }
            )
        ).Id;
}
