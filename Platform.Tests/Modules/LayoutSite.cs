using static Platform.Tests.Support.BlockJson;

namespace Platform.Tests.Modules;

/// <summary>A page with every kind of block, below one that sets a footer and has another in its draft.</summary>
public sealed class LayoutSite : IAsyncLifetime
{
    public TestSite Site { get; } = new();

    public Page Top { get; private set; } = null!;

    public Page Page { get; private set; } = null!;

    public string ImageId { get; private set; } = "";

    public Addon App { get; private set; } = null!;

    /// <summary>As the administrator. The snippets see <c>top</c>, <c>page</c>, <c>image</c> and <c>app</c>.</summary>
    internal ContentCases Cases { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        await Site.Started();
        ImageId = (await Site.UploadFile("oak.png", Samples.Png))["id"];
        App = await Site.Install(Bundle.Web("portlet"));
        Top = await Site.Publish(new { name = "Top" });
        await Site.SetArea(Top.Id, "footer", Text("Open daily"), Text("Call us", "Contact"));
        await Site.Admin.Post($"{Top.Api}/publish");
        await Site.SetArea(Top.Id, "footer", Text("Secret"));
        Page = await NewPage();
        Cases = await ContentCases.On(Site, ValuesFor(Page));
    }

    public Task DisposeAsync() => Site.DisposeAsync().AsTask();

    /// <summary>With a page of its own, for a test that writes.</summary>
    internal async Task<ContentCases> NewCases() => Cases with { Values = ValuesFor(await NewPage()) };

    private object ValuesFor(Page page) =>
        new
        {
            top = Top.Id,
            page = page.Id,
            image = ImageId,
            app = App.Name,
        };

    private async Task<Page> NewPage()
    {
        var page = await Site.Publish(new { name = "Page", parent = Top.Id });
        var row = Row([Text("Left"), Image(ImageId, "An oak")], [BlockJson.App(App, new { label = "right" })]);
        await Site.SetArea(page.Id, "main", row, Text("First"), Text("Last", "Facts"));
        await Site.Admin.Post($"{page.Api}/publish");
        return page;
    }
}
