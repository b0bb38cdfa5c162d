using Platform.Admin.Wording;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin;

/// <summary>What the admin UI calls a node that may be outside the editor's sections.</summary>
internal static class SeenNames
{
    public static string NameOf(this EditorView view, SiteNode node) =>
        view.ContentOf(node)?.Name ?? Words.Of(node.IsFile ? "Sections.HiddenFile" : "Sections.HiddenPage");

    /// <summary>The pages above it that they may know of, from the top down, and as they see them.</summary>
    public static IEnumerable<SiteNode> Above(this EditorView view, SiteNode node) =>
        view.Tree.Lineage(node).Skip(1).Reverse().Select(view.AsSeen).OfType<SiteNode>();

    public static string PlaceOf(this EditorView view, SiteNode node) =>
        string.Join(" › ", view.Above(node).Select(above => above.Draft.Name));

    /// <summary>Where it is edited. Null if that is not open to them.</summary>
    public static string? EditorUrlOf(this EditorView view, SiteNode node) =>
        view.MayEdit(node) ? Pages.NodeLabels.AdminUrl(node) : null;
}
