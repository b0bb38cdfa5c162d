using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Rights;

/// <summary>
/// The site as one editor may know it: their own sections as drafts, and elsewhere what they could read as a visitor.
/// </summary>
public sealed class EditorView(SiteTree tree, Account? editor)
{
    private readonly Caller? _visitor = editor is null ? null : new(editor, CsrfToken: "");

    public SiteTree Tree => tree;

    public Account? Editor => editor;

    public bool HasWholeSite => editor?.Role >= Role.Editor;

    /// <summary>The tops of their sections, without those in the trashcan.</summary>
    public IEnumerable<SiteNode> Sections => tree.SectionsOf(editor).Where(section => !tree.IsInTrash(section));

    /// <summary>Where something new goes if they name no place.</summary>
    public SiteNode Home => Sections.FirstOrDefault() ?? throw SiteRights.NotYours();

    public bool MayEdit(SiteNode node) => tree.MayEdit(editor, node);

    public bool MayPublish(SiteNode node) => tree.MayPublish(editor, node);

    public bool MayChange(SiteNode node) => tree.MayChange(editor, node);

    public bool MayRemove(SiteNode node) => tree.MayRemove(editor, node);

    /// <exception cref="RefusedException">There is no such node, or it is outside their sections.</exception>
    public SiteNode Own(string? id)
    {
        var node = tree.Get(id ?? "");
        return MayEdit(node) ? node : throw SiteRights.NotYours();
    }

    /// <summary>Null if they may not know of the node. One of their own may be in the trashcan.</summary>
    public PageContent? ContentOf(SiteNode? node)
    {
        if (node is null)
        {
            return null;
        }

        return MayEdit(node) ? node.Draft : tree.ContentFor(node, _visitor);
    }

    public bool Sees(SiteNode node) => ContentOf(node) is not null;

    /// <summary>For showing only. Outside their sections, its draft is what is published.</summary>
    public SiteNode? AsSeen(SiteNode? node)
    {
        if (node is null || MayEdit(node))
        {
            return node;
        }

        return ContentOf(node) is { } published
            ? node with
            {
                Draft = published,
                PublishLater = null,
                UnpublishAt = null,
                Review = null,
            }
            : null;
    }
}
