using Platform.Content.Blocks;

namespace Platform.Content.Writing;

/// <summary>An area, one block in it, or one column of a row.</summary>
/// <param name="Column">From 0, in the row that has <paramref name="BlockId"/>.</param>
public sealed record BlockPlace(Area Area, string? BlockId = null, int? Column = null)
{
    public bool IsOneBlock => BlockId is not null && Column is null;

    /// <param name="change">Gets what the place holds, and gives what it is to hold.</param>
    internal PageAreas Rewritten(PageAreas areas, Func<IReadOnlyList<Block>, IReadOnlyList<Block>> change)
    {
        if (BlockId is null)
        {
            return areas.With(Area, change(areas[Area] ?? []));
        }

        var block = areas.Find(BlockId) ?? throw Gone();
        if (Column is not null)
        {
            return areas.Replacing(BlockId, WithChangedColumn(block, Column.Value, change));
        }

        var isInRow = !Areas.All.Any(area => areas[area]?.Contains(block) == true);
        var changed = change([block]);
        return areas.Replacing(BlockId, [.. isInRow ? WithoutRows(changed) : changed]);
    }

    private static RowBlock WithChangedColumn(
        Block block,
        int column,
        Func<IReadOnlyList<Block>, IReadOnlyList<Block>> change
    )
    {
        if (block is not RowBlock row || column >= row.Columns.Count)
        {
            throw Gone();
        }

        var columns = row.Columns.ToArray();
        columns[column] = WithoutRows(change(columns[column]));
        return row with { Columns = columns };
    }

    // Rows do not nest.
    private static IReadOnlyList<Block> WithoutRows(IEnumerable<Block> blocks) =>
        [.. blocks.Flattened().Where(block => block is not RowBlock)];

    private static RefusedException Gone() => new(Refusal.NotFound, "That part is no longer in the page's draft.");
}
