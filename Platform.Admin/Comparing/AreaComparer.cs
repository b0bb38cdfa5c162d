using Platform.Admin.Wording;
using Platform.Content.Blocks;

namespace Platform.Admin.Comparing;

/// <summary>Compares the blocks of two versions of a page.</summary>
internal sealed class AreaComparer(
    SequenceDiff diff,
    TextComparer texts,
    ValueComparer values,
    ContentFacts facts,
    BlockLabels labels
)
{
    /// <summary>One group for each area, changed or not.</summary>
    public IEnumerable<ChangeGroup> Compare(PageAreas before, PageAreas after)
    {
        var old = PlacedBlock.AllIn(before);
        var now = PlacedBlock.AllIn(after);
        BlockPairing.FindTwins(old, now);
        var moved = BlockPairing.Moved(old, now, diff);

        foreach (var area in Areas.All)
        {
            var present = now.Where(block => block.Area == area)
                .Select(block => ChangeOf(block, moved.Contains(block)));
            var removed = old.Where(block => block.Area == area && block.Twin is null).Select(Removal);
            var changes = present.Concat(removed).Prepend(InheritanceChange(before[area], after[area]));
            yield return new(BlockLabels.Of(area), [.. changes.OfType<Change>()]);
        }
    }

    private static Change? InheritanceChange(IReadOnlyList<Block>? before, IReadOnlyList<Block>? after) =>
        (before, after) switch
        {
            (null, not null) => new(ChangeKind.Changed, Words.Of("History.AreaOwn")),
            (not null, null) => new(ChangeKind.Changed, Words.Of("History.AreaInherited")),
            _ => null,
        };

    private static string HtmlOf(Block? block) => (block as TextBlock)?.Html ?? "";

    private Change Removal(PlacedBlock old) =>
        Described(ChangeKind.Removed, old.Block, null) with
        {
            Notes = [labels.PlaceOf(old)],
        };

    /// <summary>Null if nothing has happened to it.</summary>
    private Change? ChangeOf(PlacedBlock now, bool hasMoved)
    {
        if (now.Twin is not { } old)
        {
            return Described(ChangeKind.Added, null, now.Block) with { Notes = [labels.PlaceOf(now)] };
        }

        var change = Described(ChangeKind.Changed, old.Block, now.Block);
        if (!hasMoved)
        {
            return change.HasDetails ? change : null;
        }

        return change with
        {
            Kind = ChangeKind.Moved,
            Notes =
            [
                Words.Of("History.MovedFrom", labels.PlaceOf(old)),
                Words.Of("History.MovedTo", labels.PlaceOf(now)),
            ],
        };
    }

    private Change Described(ChangeKind kind, Block? before, Block? after) =>
        new(kind, labels.Of(after ?? before!))
        {
            Values = values.Compare(facts.Of(before), facts.Of(after)),
            Lines = LinesOf(HtmlOf(before), HtmlOf(after)),
        };

    private List<LineChange> LinesOf(string before, string after)
    {
        if (before == after)
        {
            return [];
        }

        var lines = texts.Compare(before, after);
        return lines.Count > 0 ? lines : [LineChange.Remark(Words.Of("History.OnlyMarkup"))];
    }
}
