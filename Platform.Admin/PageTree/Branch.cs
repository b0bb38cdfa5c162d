using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.PageTree;

/// <summary>A stretch of a parent's children, or of what a search found.</summary>
/// <param name="Skip">How many come before it.</param>
internal sealed record Branch(List<TreeItem> Items, int Skip, int Total)
{
    private const int MaxCount = 1000;

    public static Branch Empty { get; } = new([], 0, 0);

    public static bool IsByDate(SiteNode? parent, SiteNode child) =>
        parent?.Type == NodeType.Archive && child.Type == NodeType.Article;

    /// <summary>As the tree shows them: an archive's articles come last, with the newest first.</summary>
    public static List<SiteNode> ChildrenOf(TreeScope scope, SiteNode parent)
    {
        if (parent.Type != NodeType.Archive)
        {
            return [.. scope.ChildrenOf(parent)];
        }

        var byDate = scope.ChildrenOf(parent).ToLookup(child => IsByDate(parent, child));
        var articles = byDate[true]
            .Reverse()
            .OrderByDescending(article => article.DateOf(scope.View.ContentOf(article)!));
        return [.. byDate[false], .. articles];
    }

    /// <param name="ordered">The same nodes as <paramref name="total"/> counts.</param>
    public static Branch Of(TreeScope scope, IEnumerable<SiteNode> ordered, int total, int skip, int count)
    {
        count = Math.Clamp(count, 1, MaxCount);

        // Others may have deleted what the caller was looking at.
        skip = Math.Max(0, skip < total ? skip : total - count);
        return new([.. ordered.Skip(skip).Take(count).Select(node => TreeItem.Of(scope, node))], skip, total);
    }
}
