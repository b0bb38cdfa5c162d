using System.Globalization;
using Platform.Content.Site;

namespace Platform.Content.Listings;

/// <summary>A node's place in a list: by its number, then by its text.</summary>
internal sealed record ListEntry(SiteNode Node, long Number, string Text)
{
    /// <summary>Null unless the node is in the list for those who may read it.</summary>
    public static ListEntry? Of(SiteNode? node, ListQuery query, SiteTree tree)
    {
        if (node is null || !query.Holds(node) || !IsBelowSource(node, query, tree))
        {
            return null;
        }

        if (query.Drafts ? tree.IsInTrash(node) : !tree.IsOnline(node))
        {
            return null;
        }

        var content = query.ContentOf(node)!;
        return query.Order switch
        {
            ListOrder.Newest => new(node, -node.DateOf(content).UtcTicks, PathOf(node, query, tree, backwards: true)),
            ListOrder.Oldest => new(node, node.DateOf(content).UtcTicks, PathOf(node, query, tree)),
            ListOrder.Name => new(node, 0, content.Name),
            _ => new(node, 0, PathOf(node, query, tree)),
        };
    }

    public static IComparer<ListEntry> ComparerFor(ListQuery query)
    {
        var texts = query.Order == ListOrder.Name ? Alphabet(query.Language) : StringComparer.Ordinal;
        return Comparer<ListEntry>.Create(Compare);

        int Compare(ListEntry first, ListEntry second)
        {
            if (first.Number != second.Number)
            {
                return first.Number.CompareTo(second.Number);
            }

            var byText = texts.Compare(first.Text, second.Text);
            return byText != 0 ? byText : string.CompareOrdinal(first.Node.Id, second.Node.Id);
        }
    }

    /// <summary>Puts "Week 2" before "Week 10".</summary>
    public static StringComparer Alphabet(string language)
    {
        try
        {
            return StringComparer.Create(CultureInfo.GetCultureInfo(language), CompareOptions.NumericOrdering);
        }
        catch (CultureNotFoundException)
        {
            return StringComparer.InvariantCulture;
        }
    }

    private static bool IsBelowSource(SiteNode node, ListQuery query, SiteTree tree)
    {
        var above = tree.Find(node.ParentId);
        while (above is not null && above.Id != query.SourceId && query.LooksInto(above))
        {
            above = tree.Find(above.ParentId);
        }

        return above?.Id == query.SourceId;
    }

    /// <summary>The positions from the source down, as text that sorts in the tree's order.</summary>
    private static string PathOf(SiteNode node, ListQuery query, SiteTree tree, bool backwards = false)
    {
        var above = node.ParentId == query.SourceId ? "" : PathOf(tree.Get(node.ParentId!), query, tree, backwards);
        var rank = backwards ? (long)int.MaxValue - node.Position : (long)node.Position - int.MinValue;
        return above + rank.ToString("x8", CultureInfo.InvariantCulture);
    }
}
