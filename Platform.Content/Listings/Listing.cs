using System.Collections.Immutable;
using Platform.Content.Site;
using Platform.Content.Translations;
using Platform.Content.Users;
using Entries = System.Collections.Immutable.ImmutableList<Platform.Content.Listings.ListEntry>;

namespace Platform.Content.Listings;

/// <summary>
/// One list in one tree, sorted for all its readers. Entries stand on a shelf for each set of readers and each tag, so
/// a slice costs the same however long the list is.
/// </summary>
internal sealed record Listing
{
    private const string AnyTag = "";

    /// <summary>Has every entry, whoever may read it.</summary>
    private static readonly Shelf Whole = new(Readers: null, AnyTag);

    public required ListQuery Query { get; init; }

    public required SiteTree Tree { get; init; }

    /// <summary>How many nodes were looked at to make it.</summary>
    public required int Cost { get; init; }

    public required IComparer<ListEntry> Order { get; init; }

    private ImmutableDictionary<Shelf, Entries> Shelves { get; init; } = [];

    public static Listing Of(ListQuery query, SiteTree tree)
    {
        var nodes = NodesBelow(tree.Find(query.SourceId), query, tree);
        var order = ListEntry.ComparerFor(query);
        var entries = nodes.Select(new ListEntries(query, tree).Of).OfType<ListEntry>().ToList();
        entries.Sort(order);
        var shelves = entries
            .SelectMany(entry => ShelvesOf(entry, query), (entry, shelf) => (entry, shelf))
            .GroupBy(placed => placed.shelf, placed => placed.entry)
            .ToImmutableDictionary(shelf => shelf.Key, shelf => shelf.ToImmutableList());
        return new()
        {
            Query = query,
            Tree = tree,
            Cost = nodes.Count,
            Order = order,
            Shelves = shelves,
        };
    }

    /// <summary>The same list in another tree. Only a change to a whole branch makes it anew.</summary>
    public Listing In(SiteTree tree)
    {
        if (ChangeTrail.Between(Tree.Trail, tree.Trail) is not { } changed)
        {
            return Of(Query, tree);
        }

        if (changed.Any(id => ChangesBranch(id, tree)) || !LanguageRootIds(Tree).SequenceEqual(LanguageRootIds(tree)))
        {
            return Of(Query, tree);
        }

        var shelves = Shelves.ToBuilder();
        Reshelve(Tree, (entries, entry) => entries.RemoveAt(CountBefore(entries, entry)));
        Reshelve(tree, (entries, entry) => entries.Insert(CountBefore(entries, entry), entry));
        var cost = Math.Max(Cost, shelves.GetValueOrDefault(Whole)?.Count ?? 0);
        return this with { Tree = tree, Shelves = shelves.ToImmutable(), Cost = cost };

        void Reshelve(SiteTree version, Func<Entries, ListEntry, Entries> change)
        {
            var maker = new ListEntries(Query, version);
            foreach (var entry in changed.Select(version.Find).Select(maker.Of).OfType<ListEntry>())
            {
                foreach (var shelf in ShelvesOf(entry, Query))
                {
                    shelves[shelf] = change(shelves.GetValueOrDefault(shelf) ?? [], entry);
                }
            }
        }
    }

    /// <param name="tag">Null for any.</param>
    public ListSlice Slice(Caller? caller, string? tag, int skip, int count)
    {
        var wanted = KeyOf(tag ?? AnyTag);
        var open = Shelves
            .Where(shelf => shelf.Key.Tag == wanted && IsOpen(shelf, caller))
            .Select(shelf => shelf.Value)
            .ToList();
        var total = open.Sum(entries => entries.Count);
        if (skip >= total)
        {
            return new([], total);
        }

        var first = FirstAfter(skip, open);
        var nodes = open.SelectMany(entries => From(entries, CountBefore(entries, first)).Take(count))
            .Order(Order)
            .Take(count)
            .Select(entry => entry.Node);
        return new([.. nodes], total);
    }

    /// <summary>The most used of the tags on what the caller may read, in alphabetical order.</summary>
    public IReadOnlyList<(string Name, int Count)> Tags(Caller? caller, int count) =>
        [
            .. Shelves
                .Where(shelf => shelf.Key.Tag != AnyTag && IsOpen(shelf, caller))
                .GroupBy(shelf => shelf.Key.Tag, shelf => shelf.Value)
                .Select(tag => (Name: SpellingOf(tag.Key, tag.First()), Count: tag.Sum(entries => entries.Count)))
                .OrderByDescending(tag => tag.Count)
                .ThenBy(tag => tag.Name, StringComparer.Ordinal)
                .Take(count)
                .OrderBy(tag => tag.Name, ListEntry.Alphabet(Query.Language)),
        ];

    private static string KeyOf(string tag) => tag.ToUpperInvariant();

    private static List<SiteNode> NodesBelow(SiteNode? source, ListQuery query, SiteTree tree)
    {
        List<SiteNode> nodes = source is null ? [] : [.. tree.Below(source, files: query.Kind == ListKind.Files)];
        for (var index = 0; index < nodes.Count; index++)
        {
            if (query.LooksInto(nodes[index]))
            {
                nodes.AddRange(tree.Below(nodes[index], files: false));
            }
        }

        return nodes;
    }

    private static IEnumerable<Shelf> ShelvesOf(ListEntry entry, ListQuery query)
    {
        yield return Whole;
        yield return new(entry.Readers, AnyTag);
        foreach (var tag in query.ContentOf(entry.Node)!.Tags)
        {
            yield return new(entry.Readers, KeyOf(tag));
        }
    }

    private static IEnumerable<ListEntry> From(Entries entries, int start) =>
        Enumerable.Range(start, entries.Count - start).Select(index => entries[index]);

    private IEnumerable<string> LanguageRootIds(SiteTree tree) =>
        tree.LanguageRoots(Query.Drafts).Select(root => root.Id);

    private int CountBefore(Entries entries, ListEntry entry)
    {
        var index = entries.BinarySearch(entry, Order);
        return index < 0 ? ~index : index;
    }

    /// <summary>The first entry of the whole list that has so many of the open ones before it.</summary>
    private ListEntry FirstAfter(int skip, List<Entries> open)
    {
        var whole = Shelves[Whole];
        var low = 0;
        var high = whole.Count - 1;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (open.Sum(entries => CountBefore(entries, whole[middle])) < skip)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return whole[low];
    }

    /// <summary>All on a shelf have the same readers, so one answers for them.</summary>
    private bool IsOpen(KeyValuePair<Shelf, Entries> shelf, Caller? caller) =>
        shelf.Key != Whole
        && shelf.Value is [var sample, ..]
        && Tree.ContentFor(sample.Node, caller, Query.Drafts) is not null;

    private string SpellingOf(string key, Entries entries) =>
        Query.ContentOf(entries[0].Node)!.Tags.First(tag => KeyOf(tag) == key);

    /// <summary>Whether a node has changed in a way that those below it follow.</summary>
    private bool ChangesBranch(string id, SiteTree tree)
    {
        if (Tree.Find(id) is not { } before || tree.Find(id) is not { } after)
        {
            return false;
        }

        var isSame =
            before.ParentId == after.ParentId
            && before.Position == after.Position
            && before.Trashed == after.Trashed
            && (before.Editors is null) == (after.Editors is null)
            && (before.Published is null) == (after.Published is null)
            && Query.LooksInto(before) == Query.LooksInto(after)
            && (before.ReaderIds ?? [""]).SequenceEqual(after.ReaderIds ?? [""]);
        return !isSame && (LeadsToEntries(before, Tree) || LeadsToEntries(after, tree));
    }

    private bool LeadsToEntries(SiteNode node, SiteTree tree)
    {
        if (tree.Find(Query.SourceId) is { } source && tree.Lineage(source).Any(step => step.Id == node.Id))
        {
            return true;
        }

        return tree.Below(node, files: false).Any() && tree.Lineage(node).Any(step => step.Id == Query.SourceId);
    }

    private readonly record struct Shelf(string? Readers, string Tag);
}
