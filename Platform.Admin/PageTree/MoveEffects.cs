using Platform.Admin.Sections;
using Platform.Admin.Wording;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.PageTree;

/// <summary>A move has no draft, and a drag is easily made by mistake. So what it does to others is asked first.</summary>
internal static class MoveEffects
{
    /// <summary>Null if the same people see and edit the node afterwards.</summary>
    public static string? WarningOf(EditorView view, UserDirectory users, SiteNode node, SiteNode newParent)
    {
        string?[] warnings =
        [
            OnBeingOnline(view.Tree, node, newParent),
            OnReaders(view, node, newParent),
            .. OnEditors(view.Tree, users, node, newParent),
        ];
        var told = warnings.OfType<string>().ToList();
        return told.Count == 0 ? null : string.Join(' ', told);
    }

    private static IEnumerable<string> OnEditors(SiteTree tree, UserDirectory users, SiteNode node, SiteNode newParent)
    {
        var before = Grant.RightsIn(tree.Lineage(node));
        var after = Grant.RightsIn(tree.Lineage(newParent).Prepend(node));
        var changed = before
            .Keys.Union(after.Keys)
            .Where(id => before.GetValueOrDefault(id) != after.GetValueOrDefault(id))
            .ToLookup(id => after.GetValueOrDefault(id));
        foreach (var ids in changed.OrderBy(each => each.Key))
        {
            if (users.NamesOf(ids) is [_, ..] names)
            {
                yield return Words.Of(KeyOf(ids.Key), node.Draft.Name, string.Join(", ", names));
            }
        }

        static string KeyOf(EditRight right) =>
            right switch
            {
                EditRight.Publisher => "Sections.BecomePublishers",
                EditRight.Author => "Sections.BecomeAuthors",
                _ => "Sections.LoseTheirRight",
            };
    }

    private static string? OnBeingOnline(SiteTree tree, SiteNode node, SiteNode newParent)
    {
        var goesOnline = node.Published is not null && tree.IsOnline(newParent);
        if (goesOnline == tree.IsOnline(node))
        {
            return null;
        }

        return Words.Of(goesOnline ? "Tree.GoesOnline" : "Tree.GoesOffline", node.Draft.Name, newParent.Draft.Name);
    }

    private static string? OnReaders(EditorView view, SiteNode node, SiteNode newParent)
    {
        var tree = view.Tree;
        var restriction = node.ReaderIds is null ? tree.RestrictionOf(newParent) : node;
        if (restriction?.Id == tree.RestrictionOf(node)?.Id)
        {
            return null;
        }

        return restriction is null
            ? Words.Of("Tree.LosesRestriction", node.Draft.Name)
            : Words.Of("Tree.GetsRestriction", node.Draft.Name, view.NameOf(restriction));
    }
}
