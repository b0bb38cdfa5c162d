using DiffPlex;

namespace Platform.Admin.Comparing;

/// <summary>An item's index in each of two sequences.</summary>
internal readonly record struct Pair(int Before, int After);

/// <summary>
/// Finds what two sequences share. That can cost the square of their length, so one of these has a budget for a whole
/// comparison. Beyond it, only their common start and end are found.
/// </summary>
internal sealed class SequenceDiff
{
    private long _steps = 200_000_000;

    /// <summary>Whether something that is shared has been left unfound.</summary>
    public bool IsCoarse { get; private set; }

    /// <summary>In order.</summary>
    public List<Pair> Shared(IReadOnlyList<string> before, IReadOnlyList<string> after)
    {
        // What only one side has cannot be shared, and is most of a usual edit.
        var left = IndexesAlsoIn(before, after);
        var right = IndexesAlsoIn(after, before);
        var shared = SharedOf([.. left.Select(index => before[index])], [.. right.Select(index => after[index])]);
        return [.. shared.Select(pair => new Pair(left[pair.Before], right[pair.After]))];
    }

    private static List<int> IndexesAlsoIn(IReadOnlyList<string> items, IReadOnlyList<string> others)
    {
        var known = others.ToHashSet();
        return [.. Enumerable.Range(0, items.Count).Where(index => known.Contains(items[index]))];
    }

    private static IEnumerable<Pair> Stretch(int before, int after, int count) =>
        Enumerable.Range(0, count).Select(step => new Pair(before + step, after + step));

    private IEnumerable<Pair> SharedOf(string[] before, string[] after)
    {
        var start = before.AsSpan().CommonPrefixLength(after);
        var end = 0;
        while (start + end < Math.Min(before.Length, after.Length) && before[^(end + 1)] == after[^(end + 1)])
        {
            end++;
        }

        var middle = Search(before[start..^end], after[start..^end]);
        return Stretch(0, 0, start)
            .Concat(middle.Select(pair => new Pair(pair.Before + start, pair.After + start)))
            .Concat(Stretch(before.Length - end, after.Length - end, end));
    }

    private List<Pair> Search(string[] before, string[] after)
    {
        if (before.Length == 0 || after.Length == 0)
        {
            return [];
        }

        long length = before.Length + after.Length;
        if (length * length > _steps)
        {
            IsCoarse = true;
            return [];
        }

        _steps -= length * length;
        var blocks = Differ
            .Instance.CreateCustomDiffs(nameof(before), nameof(after), false, side =>
                side == nameof(before) ? before : after
            )
            .DiffBlocks;

        var shared = new List<Pair>();
        var next = new Pair(0, 0);
        foreach (var block in blocks)
        {
            shared.AddRange(Stretch(next.Before, next.After, block.DeleteStartA - next.Before));
            next = new(block.DeleteStartA + block.DeleteCountA, block.InsertStartB + block.InsertCountB);
        }

        shared.AddRange(Stretch(next.Before, next.After, before.Length - next.Before));
        return shared;
    }
}
