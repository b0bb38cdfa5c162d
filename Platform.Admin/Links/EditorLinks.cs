using Platform.Admin.Pages;
using Platform.Content.Blocks;
using Platform.Content.References;
using Platform.Content.Site;

namespace Platform.Admin.Links;

/// <summary>Addresses that open the editor at a place. Browser/editor/places.js reads them.</summary>
internal static class EditorLinks
{
    /// <param name="block">Null is the page's properties.</param>
    public static string To(SiteNode node, Block? block, TextElement? element)
    {
        if (!node.IsPage)
        {
            return node.AdminUrl();
        }

        var query = QueryString.Create("block", block?.Id ?? "");
        if (element is not null && block is TextBlock)
        {
            query = query.Add("element", element.Selector).Add("index", $"{element.Index}");
        }

        return node.AdminUrl() + query;
    }

    public static string To(SiteNode node, Reference reference) =>
        reference.Kind is ReferenceKind.Logo or ReferenceKind.Icon
            ? "/admin/settings"
            : To(node, reference.Block, reference.Element);
}
