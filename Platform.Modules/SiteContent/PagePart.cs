using Platform.Content.Blocks;

namespace Platform.Modules.SiteContent;

/// <summary>An area, a row, a column or a block, with the id and the name that its node has.</summary>
/// <param name="Blocks">What it shows. For a block or a row, that is itself.</param>
internal sealed record PagePart(string Id, string Name, ShownArea Area, IReadOnlyList<Block> Blocks)
{
    /// <summary>Null for an area. For a column, its row.</summary>
    public Block? Block { get; init; }

    /// <summary>Set for a column, from 0.</summary>
    public int? Column { get; init; }

    public IReadOnlyList<PagePart> Children { get; init; } = [];

    public string Type =>
        Block switch
        {
            null when Area.Area != Content.Blocks.Area.Main => ContentNodes.ReferenceLayoutType,
            null or RowBlock => ContentNodes.LayoutType,
            _ => ContentNodes.PortletType,
        };

    /// <summary>Itself and all that it holds, in reading order.</summary>
    public IEnumerable<PagePart> AndBelow => Children.SelectMany(child => child.AndBelow).Prepend(this);
}
