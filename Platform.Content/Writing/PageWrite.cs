using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.Writing;

/// <summary>All that an app can change of a page in one step. Null leaves a member as it is.</summary>
public sealed record PageWrite
{
    /// <summary>Its <c>Html</c> is not read. Text is written as <see cref="Blocks"/>.</summary>
    public PageEdit Edit { get; init; } = new();

    public IReadOnlyList<BlockWrite> Blocks { get; init; } = [];

    /// <summary>Empty gives the page its id again.</summary>
    public string? ShortId { get; init; }

    public string? PublishedById { get; init; }

    public StatedStamp Created { get; init; } = new();

    public StatedStamp Modified { get; init; } = new();

    public StatedStamp LastPublished { get; init; } = new();

    /// <exception cref="RefusedException">A place is gone, or the page would be too large.</exception>
    public PageAreas AreasFrom(PageAreas before)
    {
        if (Blocks.Count == 0)
        {
            return before;
        }

        var areas = before;
        foreach (var write in Blocks.OrderBy(each => each.Place.BlockId is not null))
        {
            var otherPlaces = Blocks.Select(other => other.Place).Except([write.Place]);
            areas = write.ApplyTo(areas, [.. otherPlaces.Select(place => place.BlockId).OfType<string>()]);
        }

        BlockReader.CheckSize(areas);
        return WithPageTextId(areas, before);
    }

    /// <summary>A new text that becomes the page's gets the id that it would have had as <c>html</c>.</summary>
    private static PageAreas WithPageTextId(PageAreas areas, PageAreas before)
    {
        if (areas.PageText() is not { } text || before.Find(text.Id) is not null)
        {
            return areas;
        }

        var isFree = areas.Find(TextBlock.PageTextId) is null;
        return isFree ? areas.Replacing(text.Id, text with { Id = TextBlock.PageTextId }) : areas;
    }
}
