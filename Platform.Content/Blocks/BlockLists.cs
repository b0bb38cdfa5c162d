namespace Platform.Content.Blocks;

/// <summary>Reads and rewrites a list of blocks together with the columns of its rows.</summary>
public static class BlockLists
{
    /// <summary>In reading order. A row comes before what it holds.</summary>
    public static IEnumerable<Block> Flattened(this IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            yield return block;
            if (block is not RowBlock row)
            {
                continue;
            }

            foreach (var inner in row.Columns.SelectMany(column => column))
            {
                yield return inner;
            }
        }
    }

    /// <summary>Puts what <paramref name="replace"/> gives in the place of each block, a row's columns first.</summary>
    public static IReadOnlyList<Block> Rewritten(
        this IEnumerable<Block> blocks,
        Func<Block, IEnumerable<Block>> replace
    ) => [.. blocks.Select(block => WithRewrittenColumns(block, replace)).SelectMany(replace)];

    public static IReadOnlyList<Block> Replacing(this IEnumerable<Block> blocks, string id, params Block[] others) =>
        blocks.Rewritten(block => block.Id == id ? others : [block]);

    private static Block WithRewrittenColumns(Block block, Func<Block, IEnumerable<Block>> replace)
    {
        if (block is not RowBlock row)
        {
            return block;
        }

        return row with
        {
            Columns = [.. row.Columns.Select(column => column.Rewritten(replace))],
        };
    }
}
