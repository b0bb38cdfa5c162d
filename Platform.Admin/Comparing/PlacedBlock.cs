using Platform.Content.Blocks;

namespace Platform.Admin.Comparing;

/// <summary>A block, and where one version of a page has it. Equal only to itself.</summary>
/// <param name="previous">The block before it in the same area or column.</param>
internal sealed class PlacedBlock(Block block, Area area, PlacedBlock? row, int column, PlacedBlock? previous)
{
    public Block Block => block;

    public Area Area => area;

    /// <summary>Null at the top level of its area.</summary>
    public PlacedBlock? Row => row;

    public int Column => column;

    public PlacedBlock? Previous => previous;

    /// <summary>The same block in the other version, if that has it.</summary>
    public PlacedBlock? Twin { get; private set; }

    /// <summary>In reading order.</summary>
    public static List<PlacedBlock> AllIn(PageAreas areas) =>
        [.. Areas.All.SelectMany(each => Place(areas[each] ?? [], each, null, 0))];

    public void PairWith(PlacedBlock other)
    {
        Twin = other;
        other.Twin = this;
    }

    /// <summary>Whether it is in the same area or column as a block of the other version.</summary>
    public bool SharesListWith(PlacedBlock other)
    {
        if (row is null || other.Row is null)
        {
            return row == other.Row && area == other.Area;
        }

        return row.Twin == other.Row && column == other.Column;
    }

    private static IEnumerable<PlacedBlock> Place(IReadOnlyList<Block> blocks, Area area, PlacedBlock? row, int column)
    {
        PlacedBlock? last = null;
        foreach (var each in blocks)
        {
            last = new(each, area, row, column, last);
            yield return last;

            var columns = (each as RowBlock)?.Columns ?? [];
            foreach (var inner in columns.SelectMany((list, index) => Place(list, area, last, index)))
            {
                yield return inner;
            }
        }
    }
}
