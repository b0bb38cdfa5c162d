using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Modules.Jcr;

namespace Platform.Modules.SiteContent;

/// <summary>What a page shows, as nodes: its content, a layout for each area, and so on down to portlets.</summary>
internal static class ContentNodes
{
    public const string ContentType = "sv:pageContent";
    public const string LayoutType = "sv:layout";
    public const string ReferenceLayoutType = "sv:referenceLayout";
    public const string PortletType = "sv:portlet";

    private const string TextPortlet = "text";

    public static NodeData Create(ContentTree tree, SiteNode page, PageContent content)
    {
        var parts = new PageParts(tree, page, content);
        NodeData? root = null;
        root = new(PageParts.ContentIdOf(page.Id), ContentType, "Page Content")
        {
            Parent = () => tree.Of(page),
            Children = () => parts.Areas.Select(area => NodeOf(tree, parts, area, root!)),
        };
        return root;
    }

    public static bool IsPart(NodeData node) => node.Type is PortletType or LayoutType or ReferenceLayoutType;

    public static bool IsText(NodeData? part) => part is { Type: PortletType } && part["portletName"] is TextPortlet;

    /// <summary>All of a page's, outermost first. Nothing for other nodes.</summary>
    public static IEnumerable<NodeData> Of(NodeData? page) =>
        ContentOf(page) is { } content ? content.Descendants.Prepend(content) : [];

    /// <summary>The page's text also answers to the id that it has when it is given as <c>html</c>.</summary>
    public static NodeData? WithId(NodeData? page, string? id)
    {
        var part = Of(page).FirstOrDefault(each => each.Id == id);
        return part is null && page is not null && id == PageParts.TextIdOf(page.Id) ? PageTextOf(page) : part;
    }

    /// <summary>The page's text is the first that is named "Text", and stands in if nothing has that name.</summary>
    public static IEnumerable<NodeData> Named(NodeData? page, string? name)
    {
        var found = Of(page).Where(part => part.Name == name).ToList();
        if (name != PageParts.TextName || PageTextOf(page) is not { } text)
        {
            return found;
        }

        return found.Count == 0 ? [text] : found.OrderBy(part => part.Id != text.Id);
    }

    /// <summary>For an inherited part, the page that it was found on.</summary>
    public static NodeData? PageOf(NodeData? part) =>
        part?.Type is PortletType or LayoutType or ReferenceLayoutType or ContentType
            ? part.Ancestors.FirstOrDefault(above => above.Type is "sv:page" or "sv:article" or "sv:sitePage")
            : null;

    /// <summary>
    /// A block or a column, on the page that sets it. The running app is on the visited page, and so is what that page
    /// inherits from one that the caller may not read.
    /// </summary>
    public static NodeData? FindBlock(ContentTree tree, string id)
    {
        if (tree.Request.Site.PageOfBlock(id.Split('_')[0]) is not { } owner)
        {
            return null;
        }

        var isRunning = tree.Request.Placement?.Portlet.Id == id;
        SiteNode[] pages = isRunning ? [tree.CurrentPage, owner] : [owner, tree.CurrentPage];
        return pages.Select(page => WithId(tree.Of(page), id)).FirstOrDefault(part => part is not null);
    }

    private static NodeData? ContentOf(NodeData? page) =>
        page?.Children().FirstOrDefault() is { Type: ContentType } content ? content : null;

    private static NodeData? PageTextOf(NodeData? page) =>
        ContentOf(page)?.Children().First().Children().FirstOrDefault(IsText);

    private static NodeData NodeOf(ContentTree tree, PageParts parts, PagePart part, NodeData parent)
    {
        NodeData? node = null;
        node = new(part.Id, part.Type, part.Name)
        {
            SeenOn = parts.IsInherited(part) ? parts.Page.Id : null,
            Parent = () => parent,
            Children = () => part.Children.Select(child => NodeOf(tree, parts, child, node!)),
            Describe = () => PropertiesOf(tree, part),
        };
        return node;
    }

    private static IEnumerable<(string, object?)> PropertiesOf(ContentTree tree, PagePart part) =>
        part.Block switch
        {
            TextBlock => PortletProperties(part, TextPortlet),
            ImageBlock image => [.. PortletProperties(part, "image"), ("image", tree.Reference(image.ImageId))],
            Portlet => PortletProperties(part, part.Name),
            RowBlock row when part.Column is { } column => [("width", PercentOf(row.WidthOf(column)))],
            _ => [],
        };

    private static (string, object?)[] PortletProperties(PagePart part, string kind) =>
        [("portletName", kind), ("contentIdentifier", part.Id)];

    private static string PercentOf(int twelfths) =>
        FormattableString.Invariant($"{100.0 * twelfths / RowBlock.FullWidth:0.##}%");
}
