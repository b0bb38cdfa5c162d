using System.Globalization;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Content.Listings;

/// <summary>Makes a list's entries in one tree. What thousands of siblings have in common is worked out once.</summary>
internal sealed class ListEntries(ListQuery query, SiteTree tree)
{
    private readonly Dictionary<string, Branch?> _branches = [];

    /// <summary>Null unless the node is in the list for those who may read it.</summary>
    public ListEntry? Of(SiteNode? node)
    {
        if (node is null || !query.Holds(node) || Reach(node) is not { } place)
        {
            return null;
        }

        var content = query.ContentOf(node)!;
        var number = query.Order switch
        {
            ListOrder.Newest => -node.DateOf(content).UtcTicks,
            ListOrder.Oldest => node.DateOf(content).UtcTicks,
            _ => 0,
        };
        return new(
            node,
            $"{place.Readers} {place.SectionId}",
            number,
            query.Order == ListOrder.Name ? content.Name : place.Path
        );
    }

    private static string KeyOf(string[]? readerIds) => readerIds is null ? "everyone" : string.Join(',', readerIds);

    /// <summary>Null unless the list reaches down to the node.</summary>
    private Branch? Reach(SiteNode node)
    {
        if (node.Trashed is not null || query.ContentOf(node) is null || BranchOf(node.ParentId) is not { } parent)
        {
            return null;
        }

        // Each language's tree has lists of its own.
        if (tree.IsLanguageRoot(node, query.Drafts))
        {
            return null;
        }

        // Of those with one date, the last in the tree is the newest.
        var rank =
            query.Order == ListOrder.Newest ? (long)int.MaxValue - node.Position : (long)node.Position - int.MinValue;
        var readers = node.ReaderIds is null ? parent.Readers : KeyOf(node.ReaderIds);
        var sectionId = node.Editors is null ? parent.SectionId : node.Id;
        return new(readers, sectionId, parent.Path + rank.ToString("x8", CultureInfo.InvariantCulture));
    }

    private Branch? BranchOf(string? parentId)
    {
        if (parentId is null)
        {
            return null;
        }

        if (!_branches.TryGetValue(parentId, out var branch))
        {
            branch = Open(tree.Get(parentId));
            _branches[parentId] = branch;
        }

        return branch;
    }

    private Branch? Open(SiteNode parent)
    {
        if (parent.Id != query.SourceId)
        {
            return query.LooksInto(parent) ? Reach(parent) : null;
        }

        var isShown = query.Drafts ? !tree.IsInTrash(parent) : tree.IsOnline(parent);
        return isShown ? new(KeyOf(tree.RestrictionOf(parent)?.ReaderIds), "", "") : null;
    }

    /// <param name="SectionId">The nearest node below the source that names editors, who read all below it.</param>
    /// <param name="Path">The positions from the source down, as text that sorts in the list's order.</param>
    private sealed record Branch(string Readers, string SectionId, string Path);
}
