using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Listings;

/// <summary>Sorted lists of what is below a node. A long one is made once, and then follows the site's changes.</summary>
public sealed class SiteLists
{
    private const int MinKeptCost = 200;
    private const int MaxTotalCost = 1_000_000;

    private readonly Dictionary<ListQuery, Slot> _slots = [];
    private long _uses;

    /// <param name="tag">Null for any. Case is ignored.</param>
    public ListSlice Read(SiteTree tree, ListQuery query, Caller? caller, string? tag, int skip, int count) =>
        ListingOf(tree, query).Slice(caller, tag, skip, count);

    /// <summary>The most used of the tags on what the caller may read, in alphabetical order.</summary>
    public IReadOnlyList<(string Name, int Count)> Tags(SiteTree tree, ListQuery query, Caller? caller, int count) =>
        ListingOf(tree, query).Tags(caller, count);

    private Listing ListingOf(SiteTree tree, ListQuery query)
    {
        var slot = SlotOf(query);
        Listing listing;

        // Requests that come at once wait for one of them to do the work.
        lock (slot)
        {
            var kept = slot.Listing;
            listing = kept?.In(tree) ?? Listing.Of(query, tree);
            if (kept is null || tree.Generation > kept.Tree.Generation)
            {
                slot.Listing = listing;
            }

            if (kept?.Cost == listing.Cost)
            {
                return listing;
            }
        }

        Trim(listing);
        return listing;
    }

    private Slot SlotOf(ListQuery query)
    {
        lock (_slots)
        {
            if (!_slots.TryGetValue(query, out var slot))
            {
                _slots[query] = slot = new();
            }

            slot.LastUse = ++_uses;
            return slot;
        }
    }

    /// <summary>Drops a list that is quickly made again, and else those least lately used that do not fit.</summary>
    private void Trim(Listing made)
    {
        lock (_slots)
        {
            if (made.Cost < MinKeptCost)
            {
                _slots.Remove(made.Query);
                return;
            }

            while (_slots.Count > 1 && _slots.Values.Sum(slot => slot.Listing?.Cost ?? 0) > MaxTotalCost)
            {
                _slots.Remove(_slots.MinBy(slot => slot.Value.LastUse).Key);
            }
        }
    }

    private sealed class Slot
    {
        public Listing? Listing { get; set; }

        public long LastUse { get; set; }
    }
}
