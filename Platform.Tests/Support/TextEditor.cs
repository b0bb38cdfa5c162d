using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Support;

/// <summary>The page editor, with the caret at the end of the page's one text.</summary>
public sealed class TextEditor(PageEditor editor) : IAsyncDisposable
{
    public PageEditor Page => editor;

    public Tab Tab => editor.Tab;

    public IKeyboard Keys => editor.Keys;

    public ILocator Text => editor.Blocks("text");

    public ILocator Toolbar => Tab[".text-toolbar"];

    /// <param name="html">Has one element whose whole text is <c>Start</c>. The caret comes after that word.</param>
    public static async Task<TextEditor> Open(Chromium chromium, TestSite site, string html = "<p>Start</p>")
    {
        var page = await PageEditor.NewPage(site, new { type = "text", html });
        var text = new TextEditor(await PageEditor.Open(chromium, site, page));
        await text.Text.GetByText("Start", new() { Exact = true }).ClickAsync();
        await text.Keys.PressAsync("End");
        return text;
    }

    public ILocator Tool(string name) => Toolbar.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public Task Press(string tool) => Tool(tool).ClickAsync();

    /// <summary>Sends a paste or a drag event to the text.</summary>
    /// <param name="data">By media type.</param>
    /// <param name="files">Each a name and a media type. One whose name ends in png holds a small PNG.</param>
    public Task Receive(string kind, Dictionary<string, string> data, params string[][] files) =>
        Text.EvaluateAsync(
            """
            (text, { kind, data, files, png }) => {
              const transfer = new DataTransfer();
              const bytes = Uint8Array.from(atob(png), (each) => each.charCodeAt(0));
              for (const [type, value] of data) transfer.setData(type, value);
              for (const [name, type] of files) transfer.items.add(new File([name.endsWith('png') ? bytes : 'Words'], name, { type }));
              const { left, top } = text.firstElementChild.getBoundingClientRect();
              const common = { bubbles: true, cancelable: true };
              text.dispatchEvent(kind === 'paste'
                ? new ClipboardEvent(kind, { ...common, clipboardData: transfer })
                : new DragEvent(kind, { ...common, dataTransfer: transfer, clientX: left + 1, clientY: top + 8 }));
            }
            """,
            new
            {
                kind,
                data = data.Select(each => new[] { each.Key, each.Value }).ToArray(),
                files,
                png = Convert.ToBase64String(Samples.Png),
            }
        );

    /// <summary>The text as the host has stored it, once all is uploaded and saved.</summary>
    public async Task<string> Saved()
    {
        await Expect(Text.Locator("img[data-upload]")).ToHaveCountAsync(0);
        await editor.Settled();
        return (await editor.Stored())["html"]!.ToString();
    }

    public ValueTask DisposeAsync() => editor.DisposeAsync();
}
