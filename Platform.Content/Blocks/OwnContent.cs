using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>What a page itself says, as opposed to what it inherits and to the frame around it.</summary>
public static class OwnContent
{
    /// <summary>Main, and the aside if the page sets that itself.</summary>
    public static IReadOnlyList<Block> Body(this PageAreas areas) => [.. areas.Main, .. areas.Aside ?? []];

    /// <summary>
    /// What search finds the page by: its body, and the texts and images of a header or footer that it sets. Their apps
    /// are left out, since a menu names every page. So is all of a start page's, in any language: it frames the site.
    /// </summary>
    public static IReadOnlyList<Block> IndexedBlocks(this SiteNode page, PageContent content)
    {
        var areas = content.Areas;
        var isAStartPage = page.ParentId is null || content.TranslationOf == page.ParentId;
        IReadOnlyList<Block> frame = isAStartPage ? [] : [.. areas.Header ?? [], .. areas.Footer ?? []];
        return [.. areas.Body(), .. frame.Flattened().Where(block => block is TextBlock or ImageBlock)];
    }

    /// <summary>Those among <see cref="IndexedBlocks"/>, with those in rows.</summary>
    public static IReadOnlyList<Portlet> IndexedApps(this PageContent content) =>
        [.. content.Areas.Body().Flattened().OfType<Portlet>()];
}
