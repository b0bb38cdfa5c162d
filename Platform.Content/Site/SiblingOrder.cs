namespace Platform.Content.Site;

/// <summary>
/// Positions are spaced apart, so that a move among thousands of siblings seldom writes any but the node that moves.
/// </summary>
internal static class SiblingOrder
{
    private const int Spacing = 256;

    public static IComparer<SiteNode> Comparer { get; } =
        Comparer<SiteNode>.Create(
            (one, other) =>
                one.Position == other.Position
                    ? string.CompareOrdinal(one.Id, other.Id)
                    : one.Position.CompareTo(other.Position)
        );

    public static int After(int position) => (int)Math.Min((long)position + Spacing, int.MaxValue);

    /// <summary>Finds the position for a node that goes at an index, and spreads as few neighbours as it must.</summary>
    /// <param name="siblings">In order, without the node itself.</param>
    public static int MakeRoom(SiteChange change, List<SiteNode> siblings, int index)
    {
        for (var reach = 0; ; reach = Math.Max(1, reach * 2))
        {
            var first = Math.Max(0, index - reach);
            var end = Math.Min(siblings.Count, index + reach);
            var position = Spread(first, index) ?? Spread(index, end) ?? Spread(first, end);
            if (position is not null)
            {
                return position.Value;
            }
        }

        // Null if the node and the siblings from first up to end do not fit between those around them.
        int? Spread(int first, int end)
        {
            var gaps = end - first + 2;
            var (low, high) = Bounds(siblings, first, end, (long)gaps * Spacing);
            var step = (high - low) / gaps;
            if (step < 1)
            {
                return null;
            }

            for (var at = first; at < end; at++)
            {
                var slot = at < index ? at : at + 1;
                change.Put(siblings[at] with { Position = PositionOf(slot) });
            }

            return PositionOf(index);

            int PositionOf(int slot) => (int)(low + (step * (slot - first + 1)));
        }
    }

    /// <param name="room">How much to take at an end of the list, where nothing is in the way.</param>
    private static (long Low, long High) Bounds(List<SiteNode> siblings, int first, int end, long room)
    {
        long? before = first > 0 ? siblings[first - 1].Position : null;
        long? after = end < siblings.Count ? siblings[end].Position : null;
        var low = before ?? (after - room) ?? 0;
        var high = after ?? (low + room);
        return (Math.Max(low, int.MinValue), Math.Min(high, int.MaxValue));
    }
}
