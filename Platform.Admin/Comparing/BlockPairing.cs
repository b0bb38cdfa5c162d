using System.Text.Json;
using Platform.Content.Blocks;

namespace Platform.Admin.Comparing;

/// <summary>Finds which blocks two versions of a page share, and which of those have moved.</summary>
internal static class BlockPairing
{
    /// <summary>A client of the API may send an area without ids, and then all its blocks get new ones.</summary>
    public static void FindTwins(List<PlacedBlock> before, List<PlacedBlock> after)
    {
        PairBy(before, after, block => $"{block.GetType().Name} {block.Id}");
        PairBy(before, after, ContentOf);
        foreach (var text in after.Where(IsLoneText))
        {
            before.Find(old => IsLoneText(old) && HasSamePlace(old, text))?.PairWith(text);
        }
    }

    /// <summary>Of the later version. A block that only made way for another has not moved.</summary>
    public static HashSet<PlacedBlock> Moved(List<PlacedBlock> before, List<PlacedBlock> after, SequenceDiff diff)
    {
        var oldOrder = before.Index().ToDictionary(each => each.Item, each => each.Index);
        var moved = after.Where(block => block.Twin is not null).ToHashSet();
        var stayed = after.Where(block => block.Twin?.SharesListWith(block) == true);
        foreach (var list in stayed.GroupBy(block => (block.Area, block.Row, block.Column)))
        {
            var now = list.ToList();
            var old = now.OrderBy(block => oldOrder[block.Twin!]);
            var inOrder = diff.Shared([.. old.Select(each => each.Block.Id)], [.. now.Select(each => each.Block.Id)]);
            moved.ExceptWith(inOrder.Select(pair => now[pair.After]));
        }

        return moved;
    }

    private static void PairBy(List<PlacedBlock> before, List<PlacedBlock> after, Func<Block, string> keyOf)
    {
        var waiting = before
            .Where(placed => placed.Twin is null)
            .GroupBy(placed => keyOf(placed.Block))
            .ToDictionary(group => group.Key, group => new Queue<PlacedBlock>(group));
        foreach (var placed in after.Where(placed => placed.Twin is null))
        {
            if (waiting.TryGetValue(keyOf(placed.Block), out var alike) && alike.TryDequeue(out var twin))
            {
                twin.PairWith(placed);
            }
        }
    }

    private static string ContentOf(Block block) =>
        block is RowBlock row ? $"{row.Columns.Count}" : JsonSerializer.Serialize(block with { Id = "" });

    private static bool IsLoneText(PlacedBlock placed) => placed is { Block: TextBlock, Twin: null };

    private static bool HasSamePlace(PlacedBlock old, PlacedBlock now)
    {
        var hasSameNeighbour = old.Previous is null
            ? now.Previous is null
            : old.Previous.Twin is { } twin && twin == now.Previous;
        return hasSameNeighbour && old.SharesListWith(now);
    }
}
