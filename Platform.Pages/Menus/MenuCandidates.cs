using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Platform.Content.Site;

namespace Platform.Pages.Menus;

/// <summary>
/// The children of a node that are set to show in menus, whoever may read them. A parent may have thousands that are
/// not, so each list is worked out once for each state of the site.
/// </summary>
internal static class MenuCandidates
{
    public const int MaxEntries = 100;

    private static readonly ConditionalWeakTable<SiteTree, ConcurrentDictionary<Key, Lazy<SiteNode[]>>> Found = [];

    /// <summary>Enough of them to fill a menu. An archive has its newest articles first.</summary>
    public static IReadOnlyList<SiteNode> Below(SiteNode parent, SiteTree tree, bool withArticles, bool drafts)
    {
        var key = new Key(parent.Id, withArticles, drafts);
        return Found.GetOrCreateValue(tree).GetOrAdd(key, _ => new(() => Find(parent, tree, key))).Value;
    }

    private static SiteNode[] Find(SiteNode parent, SiteTree tree, Key key)
    {
        var visible = tree.ChildrenOf(parent)
            .Where(node => key.WithArticles || node.Type != NodeType.Article)
            .Where(node => ContentOf(node)?.VisibleInMenus == true);
        if (parent.Type == NodeType.Archive && key.WithArticles)
        {
            visible = visible.Reverse().OrderByDescending(node => node.DateOf(ContentOf(node)!));
        }

        return [.. UntilFull(visible, tree)];

        PageContent? ContentOf(SiteNode node) => key.Drafts ? node.Draft : node.Published;
    }

    private static IEnumerable<SiteNode> UntilFull(IEnumerable<SiteNode> nodes, SiteTree tree)
    {
        var seenByAll = 0;
        foreach (var node in nodes)
        {
            yield return node;
            if (node.IsPage && tree.CanRead(node, caller: null) && ++seenByAll == MaxEntries)
            {
                yield break;
            }
        }
    }

    private readonly record struct Key(string ParentId, bool WithArticles, bool Drafts);
}
