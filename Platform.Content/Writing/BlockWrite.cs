using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.Writing;

public enum WriteMode
{
    /// <summary>In place of the texts and images. Apps stay.</summary>
    Replace,

    /// <summary>At the end. A text without a name continues the one before it.</summary>
    Append,

    /// <summary>At the end, as blocks of their own.</summary>
    Insert,
}

/// <summary>New blocks for one place on a page.</summary>
/// <param name="Blocks">Already checked and sanitised.</param>
public sealed record BlockWrite(BlockPlace Place, WriteMode Mode, IReadOnlyList<Block> Blocks)
{
    // The sanitiser takes no longer text, so it could not be edited again.
    private const int MaxJoinedCharacters = 1_000_000;

    /// <param name="spared">The ids of blocks that a replacement leaves, since other writes are for them.</param>
    internal PageAreas ApplyTo(PageAreas areas, IReadOnlyCollection<string> spared) =>
        Place.Rewritten(areas, present => Mode switch
            {
                WriteMode.Replace => Replaced(present, spared),
                WriteMode.Append => Appended(present),
                _ => [.. present, .. Blocks],
            });

    private IReadOnlyList<Block> Appended(IReadOnlyList<Block> present)
    {
        if (present is not [.., TextBlock last] || Blocks is not [TextBlock { Name: null } next, ..])
        {
            return [.. present, .. Blocks];
        }

        // A named text is a part of its own, and grows only when it is the one that is written to.
        var mayGrow = last.Name is null || Place.IsOneBlock;
        if (!mayGrow || last.Html.Length + next.Html.Length > MaxJoinedCharacters)
        {
            return [.. present, .. Blocks];
        }

        return [.. present.SkipLast(1), last with { Html = last.Html + next.Html }, .. Blocks.Skip(1)];
    }

    /// <summary>The new blocks go where the first of the old ones was, or else first.</summary>
    private IReadOnlyList<Block> Replaced(IReadOnlyList<Block> present, IReadOnlyCollection<string> spared)
    {
        var position = Math.Max(0, present.ToList().FindIndex(block => !Stays(block)));
        var rest = present.Skip(position).Rewritten(block => StaysOrHoldsAny(block) ? [block] : []);
        var replacedText = present.OfType<TextBlock>().FirstOrDefault(text => !Stays(text));
        return [.. present.Take(position), .. InPlaceOf(replacedText), .. rest];

        bool Stays(Block block) => block is Portlet || spared.Contains(block.Id);

        bool StaysOrHoldsAny(Block block) =>
            Stays(block) || (block is RowBlock row && row.Columns.Any(column => column.Count > 0));
    }

    /// <summary>The first new text takes over the id that apps know, and the name too if it was written to.</summary>
    private IReadOnlyList<Block> InPlaceOf(TextBlock? old)
    {
        if (old is null)
        {
            return Blocks;
        }

        var keptName = Place.IsOneBlock ? old.Name : null;
        if (Blocks.OfType<TextBlock>().FirstOrDefault() is { } first)
        {
            return Blocks.Replacing(first.Id, new TextBlock(old.Id, first.Html, first.Name ?? keptName));
        }

        return keptName is null ? Blocks : [old with { Html = "" }, .. Blocks];
    }
}
