using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Rights;

/// <summary>Who may edit what. Every way into the site's drafts asks here.</summary>
public static class SiteRights
{
    /// <summary>Editors and administrators publish everywhere. A member has the most that any page above gives.</summary>
    public static EditRight RightOf(this SiteTree tree, Account? account, SiteNode node)
    {
        if (account is null)
        {
            return EditRight.None;
        }

        return account.Role >= Role.Editor
            ? EditRight.Publisher
            : tree.Lineage(node).Max(step => step.Editors?.RightOf(account) ?? EditRight.None);
    }

    /// <summary>Whether the node is theirs to work on, so that they see its draft and its history.</summary>
    public static bool MayEdit(this SiteTree tree, Account? account, SiteNode node) =>
        tree.RightOf(account, node) >= EditRight.Author;

    public static bool MayPublish(this SiteTree tree, Account? account, SiteNode node) =>
        tree.RightOf(account, node) >= EditRight.Publisher;

    /// <summary>Whether they may save it. A folder, or a file that is published, changes for visitors at once.</summary>
    public static bool MayChange(this SiteTree tree, Account? account, SiteNode node) =>
        node.HasDraft || node.Published is null ? tree.MayEdit(account, node) : tree.MayPublish(account, node);

    /// <summary>Whether they may move it, delete it or bring it back, which is a change to its parent.</summary>
    public static bool MayRemove(this SiteTree tree, Account? account, SiteNode node) =>
        tree.Find(node.ParentId) is { } parent && tree.MayPlace(account, node, parent);

    /// <summary>Whether they may put it below that parent.</summary>
    public static bool MayPlace(this SiteTree tree, Account? account, SiteNode node, SiteNode parent) =>
        tree.RightOf(account, parent) switch
        {
            EditRight.Publisher => true,
            EditRight.Author => tree.SectionOf(node).All(IsOnlyADraft),
            _ => false,
        };

    /// <summary>The topmost nodes that someone may edit, with those in the trashcan. An editor's is the start page.</summary>
    public static IEnumerable<SiteNode> SectionsOf(this SiteTree tree, Account? account)
    {
        if (account is null)
        {
            return [];
        }

        if (account.Role >= Role.Editor)
        {
            return [tree.StartPage];
        }

        return tree
            .NamingEditors.Where(node => node.Editors!.RightOf(account) != EditRight.None)
            .Where(node => tree.Find(node.ParentId) is not { } parent || !tree.MayEdit(account, parent))
            .OrderBy(node => node.Uri, StringComparer.Ordinal);
    }

    /// <summary>Whether there is anything that they may edit.</summary>
    public static bool EditsAnywhere(this SiteTree tree, Account? account) =>
        account?.Role >= Role.Editor || tree.SectionsOf(account).Any(section => !tree.IsInTrash(section));

    /// <summary>The draft for one who may edit the node, and otherwise what is published, whoever may read that.</summary>
    public static PageContent? VersionFor(this SiteTree tree, Account? editor, SiteNode node) =>
        tree.MayEdit(editor, node) ? node.Draft : node.Published;

    /// <summary>It does not name the node, which may be one that they must not know of.</summary>
    public static RefusedException NotYours() =>
        new(Refusal.Forbidden, "That is outside the parts of the site that you may edit.");

    public static RefusedException ForPublishers() =>
        new(Refusal.Forbidden, "Only a publisher may change what visitors see. Ask for a review instead.");

    // A page that names editors could take them into, or out of, what someone else's right covers.
    private static bool IsOnlyADraft(SiteNode node) => node is { Published: null, PublishLater: null, Editors: null };
}
