using System.Globalization;
using Platform.Content.Audit;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Profile;
using Platform.Content.Site;

namespace Platform.Host.Demo;

/// <summary>Fills a new site with the town in <c>DemoContent/</c>, through the same services as an editor would.</summary>
internal sealed class DemoSite(
    IServiceProvider services,
    SiteStore site,
    SiteProfile profile,
    FileService files,
    DraftService drafts,
    AreaService areas,
    PublishingService publishing,
    TimeProvider clock
)
{
    private readonly Dictionary<string, string> _fileIds = [];

    public async Task InstallAsync()
    {
        AuditTrail.Actor = new("demo");
        var apps = ActivatorUtilities.CreateInstance<DemoApps>(services);
        await apps.DeployAsync();

        var outline = DemoData.Outline();
        foreach (var (name, description) in outline.Files)
        {
            await UploadAsync(name, description);
        }

        // Pages refer to each other, so all of them exist before any is filled.
        foreach (var name in outline.Sections)
        {
            await CreateAsync(DemoData.Page(name), site.Tree.StartPage);
        }

        DemoPage[] sections = [.. outline.Sections.Select(name => DemoData.Page(name, IdOf))];
        await FillAsync(DemoData.Page("start", IdOf) with { Children = sections }, site.Tree.StartPage);
        await apps.SetUpAudiencesAsync(site.Tree);

        var settings = DemoData.Outline(IdOf).Settings;
        await profile.SaveAsync(profile.Configured.ContainsKey("name") ? settings with { Name = null } : settings);
    }

    private string IdOf(string reference) => site.Tree.FindByUri(reference)?.Id ?? _fileIds[reference];

    private async Task UploadAsync(string name, string description)
    {
        using var bytes = new MemoryStream(DemoData.File(name));
        var source = new FileSource(bytes, bytes.Length, TooLarge: "");
        var file = await files.UploadAsync(name, source, parentId: null, type: null, CancellationToken.None);
        await drafts.EditAsync(file.Id, new PageEdit { Description = description }, revision: null);
        _fileIds[name] = file.Id;
    }

    private async Task CreateAsync(DemoPage page, SiteNode parent)
    {
        var node = await drafts.CreateAsync(page.Properties with { Image = null }, page.Type, parent.Id);
        foreach (var child in page.Children)
        {
            await CreateAsync(child, node);
        }
    }

    private async Task FillAsync(DemoPage page, SiteNode node)
    {
        if (node.IsPage)
        {
            var properties = page.Properties with { Date = DateOf(page) };
            await areas.ReplaceAsync(node.Id, page.Areas, revision: null, properties);
            await publishing.PublishAsync(node.Id);
        }

        foreach (var (child, childNode) in page.Children.Zip(site.Tree.ChildrenOf(node)))
        {
            await FillAsync(child, childNode);
        }
    }

    private string? DateOf(DemoPage page) =>
        page.DaysAgo is { } days ? clock.GetUtcNow().AddDays(-days).ToString("O", CultureInfo.InvariantCulture) : null;
}
