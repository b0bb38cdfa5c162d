using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Pages.Templates;

namespace Platform.Modules.SiteContent;

/// <summary>The parts of one version of a page: the areas that it sets, and the inherited ones that it shows.</summary>
internal sealed class PageParts(ContentTree tree, SiteNode page, PageContent content)
{
    public const string TextName = "Text";
    public const string ImageName = "Image";

    public SiteNode Page => page;

    public PageContent Content => content;

    /// <summary>Main comes first, since apps take the first layout for the page's content.</summary>
    public IReadOnlyList<PagePart> Areas =>
        field ??= [.. ShownAreas().OrderBy(shown => shown.Area != Area.Main).Select(PartOf)];

    public IEnumerable<PagePart> All => Areas.SelectMany(area => area.AndBelow);

    public static string TextIdOf(string pageId) => $"{pageId}_text";

    public static string ContentIdOf(string pageId) => $"{pageId}_pageContent";

    /// <summary>The page's text also answers to the id that it has when it is given as <c>html</c>.</summary>
    public PagePart? Find(string? id)
    {
        var part = All.FirstOrDefault(each => each.Id == id);
        if (part is null && id == TextIdOf(page.Id))
        {
            return Areas[0].Children.FirstOrDefault(each => each.Block is TextBlock);
        }

        return part;
    }

    /// <summary>The part with an id. The page and its content node stand for the areas of its own body.</summary>
    public IEnumerable<PagePart> ShownBy(string id)
    {
        if (id == page.Id || id == ContentIdOf(page.Id))
        {
            return Areas.Where(part => part.Area.Area is Area.Main or Area.Aside && !IsInherited(part));
        }

        return Find(id) is { } found ? [found] : [];
    }

    public bool IsInherited(PagePart part) => part.Area.Owner?.Id != page.Id;

    // Only the page's own text may be taken for "Text" by an app that knows nothing of other areas.
    private static string UnnamedTextIn(Area area) => area == Area.Main ? TextName : $"{area} text";

    private IEnumerable<ShownArea> ShownAreas()
    {
        var site = tree.Request.Site;
        var inTemplate = TemplateAreas.Of(PageTemplates.TemplateOf(page, content, site));
        var set = PageLayout.Of(site, page, content, tree.Request.Editor).Areas.Where(shown => shown.Owner is not null);
        return set.Where(shown => shown.Owner!.Id == page.Id || inTemplate.Contains(shown.Area));
    }

    private PagePart PartOf(ShownArea shown)
    {
        var suffix = shown.Area == Area.Main ? "layout" : shown.Area.Name();
        return new($"{page.Id}_{suffix}", shown.Area.ToString(), shown, shown.Blocks)
        {
            Children = PartsOf(shown, shown.Blocks),
        };
    }

    private PagePart[] PartsOf(ShownArea shown, IEnumerable<Block> blocks) =>
        [.. blocks.Select(block => PartOf(shown, block))];

    private PagePart PartOf(ShownArea shown, Block block)
    {
        var id = block.Id == TextBlock.PageTextId ? TextIdOf(shown.Owner!.Id) : block.Id;
        return new(id, NameOf(block, shown.Area), shown, [block])
        {
            Block = block,
            Children = block is RowBlock row ? [.. row.Columns.Select((_, index) => ColumnOf(shown, row, index))] : [],
        };
    }

    private PagePart ColumnOf(ShownArea shown, RowBlock row, int index) =>
        new($"{row.Id}_{index + 1}", $"Column {index + 1}", shown, row.Columns[index])
        {
            Block = row,
            Column = index,
            Children = PartsOf(shown, row.Columns[index]),
        };

    private string NameOf(Block block, Area area) =>
        block switch
        {
            TextBlock text => text.Name ?? UnnamedTextIn(area),
            ImageBlock => ImageName,
            Portlet app => tree.Find(app.AddonId)?.Name ?? app.Id,
            _ => "Row",
        };
}
