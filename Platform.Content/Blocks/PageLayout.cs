using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Blocks;

/// <param name="Owner">The page that sets the area. Null if none does.</param>
public sealed record ShownArea(Area Area, SiteNode? Owner, IReadOnlyList<Block> Blocks);

/// <summary>What a page shows: its own areas, and those that it inherits.</summary>
public sealed class PageLayout
{
    private PageLayout(IReadOnlyList<ShownArea> areas)
    {
        Areas = areas;
        Portlets = [.. areas.SelectMany(area => area.Blocks).Flattened().OfType<Portlet>()];
    }

    /// <summary>In reading order.</summary>
    public IReadOnlyList<ShownArea> Areas { get; }

    /// <summary>In reading order.</summary>
    public IReadOnlyList<Portlet> Portlets { get; }

    /// <summary>
    /// Whoever may read a page gets what it inherits, whatever restriction the pages above it have.
    /// </summary>
    /// <param name="editor">Set while someone is working, who then gets the drafts above that are theirs to edit.</param>
    public static PageLayout Of(SiteTree tree, SiteNode page, PageContent content, Account? editor) =>
        new([.. Blocks.Areas.All.Select(area => Nearest(tree, page, content, area, editor))]);

    /// <summary>What the page would show in an area if it did not set that itself.</summary>
    public static ShownArea Above(SiteTree tree, SiteNode page, Area area, Account? editor)
    {
        for (var above = tree.Find(page.ParentId); above is not null; above = tree.Find(above.ParentId))
        {
            var content = tree.VersionFor(editor, above);
            if (content?.Areas[area] is { } blocks)
            {
                return new(area, above, blocks);
            }
        }

        return new(area, null, []);
    }

    public Portlet? FindPortlet(string? id) => Portlets.FirstOrDefault(portlet => portlet.Id == id);

    public PageLayout Only(IReadOnlyCollection<Area> areas) =>
        areas.Count == Areas.Count ? this : new([.. Areas.Where(shown => areas.Contains(shown.Area))]);

    private static ShownArea Nearest(SiteTree tree, SiteNode page, PageContent content, Area area, Account? editor) =>
        content.Areas[area] is { } own ? new(area, page, own) : Above(tree, page, area, editor);
}
