using Platform.Apps.Http;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Pages.Menus;

/// <summary>The menus of one page, with only what its visitor may read.</summary>
/// <param name="page">Null for the host's own pages.</param>
/// <param name="start">That of the page's language.</param>
internal sealed class PageMenus(SiteNode? page, SiteNode start, AppRequest request)
{
    // The section menu's heading is at most this far above the page, which leaves a third level for its children.
    private const int MaxLevelsAbove = 2;

    private readonly SiteTree _tree = request.Site;

    /// <summary>From the start page down to the page itself.</summary>
    private readonly List<SiteNode> _path = page is null ? [] : [.. request.Site.PathTo(page, request.SeesDrafts)];

    public List<MenuEntry> Main() => Menu(Below(start, withArticles: false));

    /// <summary>As 0.1.0 had it, where an archive could not be visited.</summary>
    public List<MenuEntry> MainWithoutArchives() =>
        Menu(Below(start, withArticles: false).Where(node => node.Type != NodeType.Archive));

    /// <summary>An archive's articles stand in its place.</summary>
    public List<MenuEntry> Children() => page is null ? [] : Menu(WithArchivesOpened(page));

    public List<MenuEntry> Breadcrumbs() => [.. Entries(_path.SkipLast(1).Where(node => node.IsShownAsPage))];

    /// <summary>The part of the site that the page is in, unfolded down to it. Null if there is nothing to list.</summary>
    public MenuEntry? Section()
    {
        var steps = _path.Skip(1).Where(node => node.IsShownAsPage).TakeLast(MaxLevelsAbove + 1).ToList();

        // What is hidden from menus cannot be unfolded from above, so it heads a menu of its own.
        var headings = steps.Skip(1).Where(node => !IsListed(node)).Reverse().Concat(steps.Take(1));
        return headings.Select(Unfolded).FirstOrDefault(section => section is { Children.Count: > 0 });
    }

    private MenuEntry? Unfolded(SiteNode node)
    {
        var entry = EntryOf(node);
        if (entry is not { IsOpen: true })
        {
            return entry;
        }

        var children = Below(node, ListsArticles(node)).Select(Unfolded).OfType<MenuEntry>();
        var shown = children.Take(MenuCandidates.MaxEntries).ToList();

        // The way to the page is shown also where it lies beyond a full list.
        var next = _path.Skip(PlaceOf(node) + 1).FirstOrDefault(step => step.IsShownAsPage);
        if (next is not null && !shown.Exists(child => child.IsOpen) && IsListed(next) && Unfolded(next) is { } open)
        {
            shown.Add(open);
        }

        return entry with
        {
            Children = shown,
        };
    }

    // An archive lists its articles on its own page.
    private static bool ListsArticles(SiteNode node) => node.Type != NodeType.Archive;

    private int PlaceOf(SiteNode node) => _path.FindIndex(step => step.Id == node.Id);

    /// <summary>Whether a step of the path belongs in the section menu of the step above it.</summary>
    private bool IsListed(SiteNode step)
    {
        var above = _path[..PlaceOf(step)];
        var ownerPlace = above.FindLastIndex(node => node.IsShownAsPage);
        if (step.Type == NodeType.Article && !ListsArticles(above[ownerPlace]))
        {
            return false;
        }

        var foldersBetween = above[(ownerPlace + 1)..];
        return foldersBetween.Append(step).All(node => ContentOf(node)?.VisibleInMenus == true);
    }

    /// <summary>A folder has no page of its own, so what it holds stands in its place.</summary>
    private IEnumerable<SiteNode> Below(SiteNode parent, bool withArticles) =>
        MenuCandidates
            .Below(parent, _tree, withArticles, _tree.MayEdit(request.Editor, parent))
            .Where(node => _tree.CanRead(node, request.Caller) && !_tree.IsLanguageRoot(node, request.SeesDrafts))
            .SelectMany(node => node.Type == NodeType.Folder ? Below(node, withArticles) : [node]);

    private IEnumerable<SiteNode> WithArchivesOpened(SiteNode parent) =>
        Below(parent, withArticles: true)
            .SelectMany(node => node.Type == NodeType.Archive ? WithArchivesOpened(node) : [node]);

    private List<MenuEntry> Menu(IEnumerable<SiteNode> nodes) => [.. Entries(nodes).Take(MenuCandidates.MaxEntries)];

    private IEnumerable<MenuEntry> Entries(IEnumerable<SiteNode> nodes) => nodes.Select(EntryOf).OfType<MenuEntry>();

    private MenuEntry? EntryOf(SiteNode node)
    {
        if (ContentOf(node) is not { } content)
        {
            return null;
        }

        var uri = content.LinkTarget is { } target
            ? _tree.AddressOf(target, request.Caller, request.SeesDrafts)
            : node.EncodedUri;
        return uri is null ? null : new(node.Id, content.Name, uri, node.Id == page?.Id, PlaceOf(node) >= 0);
    }

    private PageContent? ContentOf(SiteNode node) => _tree.ContentFor(node, request.Caller, request.SeesDrafts);
}
