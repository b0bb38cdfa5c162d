using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Support;

/// <summary>The page editor in a tab.</summary>
public sealed class PageEditor(Tab tab, TestSite site) : IAsyncDisposable
{
    public Tab Tab => tab;

    public IKeyboard Keys => tab.Page.Keyboard;

    public IFrameLocator Canvas => tab.Page.FrameLocator("iframe.canvas");

    /// <summary>The app's settings page in the panel.</summary>
    public IFrameLocator Settings => tab.Page.FrameLocator("[data-panel] iframe");

    public ILocator Panel => tab["[data-panel]"];

    public string PageId => new Uri(tab.Page.Url).Segments[^1];

    public static async Task<PageEditor> Open(Chromium chromium, TestSite site, string pageId, string user = "admin")
    {
        var editor = new PageEditor(await chromium.SignIn(site, $"/admin/pages/{pageId}", user), site);
        await editor.Settled();
        return editor;
    }

    /// <summary>A new draft with these blocks in main.</summary>
    public static async Task<string> NewPage(TestSite site, params object[] blocks)
    {
        var id = await site.Create("pages", new { name = TestSite.Unique("Page") });
        await site.SetArea(id, "main", blocks);
        return id;
    }

    public static object Text(string text) => new { type = "text", html = $"<p>{text}</p>" };

    public static object Row(params object[][] columns) => new { type = "row", columns };

    public ILocator Shown(string text) => Canvas.GetByText(text, new() { Exact = true });

    public ILocator Blocks(string type) => Canvas.Locator($"[data-edit-block][data-edit-type={type}]");

    /// <summary>Waits until all is saved, and the canvas shows that.</summary>
    public async Task Settled()
    {
        await Expect(tab["[data-save-state]"]).ToHaveTextAsync("Draft saved");
        await Expect(tab["[data-sheet]:not([aria-busy]) iframe.canvas"]).ToBeVisibleAsync();
    }

    /// <summary>Presses something that opens the list of blocks, and takes the first that a search finds.</summary>
    public async Task Add(ILocator opener, string search)
    {
        await opener.ClickAsync();
        await tab.Fill("Search blocks", search);
        await Keys.PressAsync("Enter");
    }

    public Task Add(string search) => Add(tab["[data-command=add]"], search);

    /// <summary>Clicks a text, and types at the end of its line.</summary>
    public async Task Append(string text, string more)
    {
        await Shown(text).ClickAsync();
        await Keys.PressAsync("End");
        await Keys.TypeAsync(more);
    }

    public async Task Choose(string menu, string item)
    {
        await tab.Click(menu);
        await tab.Page.GetByRole(AriaRole.Menuitem, new() { Name = item }).ClickAsync();
    }

    public async Task<JsonNode> Stored() => (await site.Admin.Get($"/api/v1/pages/{PageId}")).Json;

    /// <summary>An area once it is saved, as in <c>One [Two | image] app</c>. Null if it is inherited.</summary>
    public async Task<string?> Saved(string area = "main")
    {
        await Expect(tab["[data-save-state]"]).ToHaveTextAsync("Draft saved");
        return (await Stored())["areas"]![area] is { } blocks ? Outline(blocks) : null;
    }

    public ValueTask DisposeAsync() => tab.DisposeAsync();

    private static string Outline(JsonNode? blocks) => string.Join(' ', blocks!.AsArray().Select(Describe));

    private static string Describe(JsonNode? block) =>
        block!["type"]!.ToString() switch
        {
            "text" => Regex.Replace(block["html"]!.ToString(), "<.*?>", ""),
            "row" => $"[{string.Join(" | ", block["columns"]!.AsArray().Select(Outline))}]",
            var type => type,
        };
}
