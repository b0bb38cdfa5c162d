using Platform.Content.Site;

namespace Platform.Content.Rights;

/// <summary>The part of the tree that a list or a picker shows an editor.</summary>
/// <param name="ownOnly">False adds what they may read elsewhere, which is theirs to link to and use.</param>
public sealed class TreeScope(EditorView view, bool ownOnly)
{
    public EditorView View => view;

    public SiteTree Tree => view.Tree;

    /// <summary>The start page if it is included, and each section that cannot be reached from there.</summary>
    public List<SiteNode> Roots
    {
        get
        {
            var apart = view.Sections.Where(section => !Tree.Lineage(section).All(Includes));
            return Includes(Tree.StartPage) ? [Tree.StartPage, .. apart] : [.. apart];
        }
    }

    public bool Includes(SiteNode node) => ownOnly ? view.MayEdit(node) : view.Sees(node);

    public IEnumerable<SiteNode> ChildrenOf(SiteNode node) => Tree.ChildrenOf(node).Where(Includes);

    public IEnumerable<SiteNode> FilesOf(SiteNode node) => Tree.FilesOf(node).Where(Includes);

    /// <summary>Null for a root.</summary>
    public SiteNode? ParentOf(SiteNode node) =>
        Tree.Find(node.ParentId) is { } parent && Includes(parent) ? parent : null;

    /// <summary>From the top down to the node. Empty if that is not included.</summary>
    public IEnumerable<SiteNode> PathTo(SiteNode node) => Tree.Lineage(node).TakeWhile(Includes).Reverse();
}
