using Platform.Admin.Wording;
using Platform.Content.Site;

namespace Platform.Admin.PageTree;

/// <summary>A move has no draft, and a drag is easily made by mistake. So what it does to visitors is asked first.</summary>
internal static class MoveEffects
{
    /// <summary>Null if the same people see the node afterwards.</summary>
    public static string? WarningOf(SiteTree tree, SiteNode node, SiteNode newParent)
    {
        string?[] warnings = [OnBeingOnline(tree, node, newParent), OnReaders(tree, node, newParent)];
        return warnings is [null, null] ? null : string.Join(' ', warnings.OfType<string>());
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

    private static string? OnReaders(SiteTree tree, SiteNode node, SiteNode newParent)
    {
        var restriction = node.ReaderIds is null ? tree.RestrictionOf(newParent) : node;
        if (restriction?.Id == tree.RestrictionOf(node)?.Id)
        {
            return null;
        }

        return restriction is null
            ? Words.Of("Tree.LosesRestriction", node.Draft.Name)
            : Words.Of("Tree.GetsRestriction", node.Draft.Name, restriction.Draft.Name);
    }
}
