using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>
/// A block's id is unique in the whole site: an inherited block shares a page with that page's own, and apps keep data
/// by portlet.
/// </summary>
public static class BlockIds
{
    /// <summary>For a copy.</summary>
    public static PageAreas WithNewIds(this PageAreas areas) =>
        areas.Rewritten(block => [block.Id == TextBlock.PageTextId ? block : block with { Id = Block.NewId() }]);

    /// <summary>Those that a node holds in its draft, published or scheduled content.</summary>
    internal static IEnumerable<string> HeldBy(SiteNode node) =>
        node.Contents()
            .SelectMany(content => content.Areas.AllBlocks())
            .Select(block => block.Id)
            .Where(id => id != TextBlock.PageTextId);

    /// <summary>Gives a new id to each block whose own belongs to another page.</summary>
    internal static PageAreas WithoutForeignIds(this PageAreas areas, SiteNode page, SiteTree tree)
    {
        return areas.Rewritten(block => [IsForeign(block) ? block with { Id = Block.NewId() } : block]);

        bool IsForeign(Block block) => tree.PageOfBlock(block.Id) is { } holder && holder.Id != page.Id;
    }
}
