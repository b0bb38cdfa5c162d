using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Platform.Tests.Support;

public sealed class Tab : IAsyncDisposable
{
    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => Complaints.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning")
            {
                Complaints.Enqueue($"{message.Text} ({message.Location})");
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Errors and warnings in the console.</summary>
    public ConcurrentQueue<string> Complaints { get; } = new();

    public ILocator this[string selector] => Page.Locator(selector);

    /// <summary>The app's settings page, or the page's preview.</summary>
    public IFrameLocator Frame => Page.FrameLocator("iframe");

    /// <summary>Asks the document itself, as Playwright's own wait can miss the event.</summary>
    public Task Loaded() =>
        Page.EvaluateAsync(
            "document.readyState === 'complete' || new Promise((done) => addEventListener('load', () => done()))"
        );

    public Task Click(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task Follow(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    public Task Fill(string label, string value) => Page.GetByLabel(label).FillAsync(value);

    public Task Shows(string selector, string text) => Assertions.Expect(this[selector]).ToContainTextAsync(text);

    /// <summary>Presses a picker's button, searches for a choice, and presses that.</summary>
    public async Task Pick(ILocator button, string choice)
    {
        await button.ClickAsync();
        await this["dialog [type=search]"].FillAsync(choice);
        await this["dialog"].Locator("strong").GetByText(choice, new() { Exact = true }).ClickAsync();
    }

    /// <summary>
    /// Fails on what axe rates serious or critical, in the document and its frame, and on sideways scrolling.
    /// </summary>
    public async Task IsAccessible()
    {
        var axe = await File.ReadAllTextAsync(Repository.Tool("axe-core/axe.min.js"));
        foreach (var frame in Page.Frames)
        {
            await frame.EvaluateAsync($"(() => {{ {axe} }})()");
            var faults = await frame.EvaluateAsync<string[]>(
                """
                axe.run({ iframes: false, preload: false, resultTypes: ['violations'] }).then(({ violations }) => violations
                  .filter(({ impact }) => ['serious', 'critical'].includes(impact))
                  .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
                  .concat(document.documentElement.scrollWidth > innerWidth ? ['It scrolls sideways.'] : []))
                """
            );
            Assert.True(faults.Length == 0, $"{Page.Url}\n{string.Join('\n', faults)}");
        }
    }

    /// <summary>Keeps a picture for a person to look at, if SCREENSHOTS names a folder.</summary>
    public Task Screenshot(string name) =>
        Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder
            ? Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png"), FullPage = true })
            : Task.CompletedTask;

    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();
}
