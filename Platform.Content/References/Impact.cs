using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>What visitors would lose by a change to a node.</summary>
/// <param name="Pages">How many below the node follow it, apart from files.</param>
/// <param name="Referrers">Those that stay, and refer to something that goes.</param>
public sealed record Impact(int Pages, int Files, IReadOnlyList<Referrer> Referrers)
{
    public static Impact None { get; } = new(0, 0, []);

    /// <summary>Whether any other page is affected.</summary>
    public bool ReachesOthers => Pages > 0 || Referrers.Count > 0;
}

/// <summary>Works out an <see cref="Impact"/> before the change is made.</summary>
public sealed class Impacts(SiteStore site, SiteReferences references)
{
    /// <summary>For good, if it is in the trashcan already. What was deleted earlier below it then goes too.</summary>
    public Impact OfDeleting(SiteNode node)
    {
        var going = Down(node, below => node.Trashed is not null || below.Trashed is null);
        return Of(going, references.To(going));
    }

    /// <summary>Also of a move to below a page that is offline.</summary>
    public Impact OfUnpublishing(SiteNode node)
    {
        var going = Down(node, below => below is { Trashed: null, Published: not null });
        var sectionIds = site.Tree.SectionOf(node).Select(each => each.Id).ToHashSet();
        return Of(going, [.. references.To(going).Where(referrer => !sectionIds.Contains(referrer.Node.Id))]);
    }

    /// <param name="readerIds">Those that the node would have, of its own or from above. Null is everyone.</param>
    public Impact OfRestricting(SiteNode node, string[]? readerIds)
    {
        var tree = site.Tree;
        if (tree.ReadersAreAmong(node, readerIds))
        {
            return Impact.None;
        }

        var going = Down(node, below => below is { Trashed: null, ReaderIds: null });
        return Of(going, [.. references.To(going).Where(referrer => !tree.ReadersAreAmong(referrer.Node, readerIds))]);
    }

    public Impact OfMoving(SiteNode node, SiteNode newParent)
    {
        var tree = site.Tree;
        if (tree.IsOnline(node) && !tree.IsOnline(newParent))
        {
            return OfUnpublishing(node);
        }

        return OfRestricting(node, node.ReaderIds ?? tree.RestrictionOf(newParent)?.ReaderIds);
    }

    private static Impact Of(List<SiteNode> going, IReadOnlyList<Referrer> referrers)
    {
        var files = going.Skip(1).Count(node => node.IsFile);
        return new(going.Count - 1 - files, files, referrers);
    }

    /// <summary>The node first, and then those below it that follow it.</summary>
    private List<SiteNode> Down(SiteNode node, Func<SiteNode, bool> follows)
    {
        var tree = site.Tree;
        List<SiteNode> found = [node];
        for (var next = 0; next < found.Count; next++)
        {
            var parent = found[next];
            found.AddRange(tree.Below(parent, files: false).Concat(tree.Below(parent, files: true)).Where(follows));
        }

        return found;
    }
}
