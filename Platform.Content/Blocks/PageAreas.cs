using System.Text.Json.Serialization;

namespace Platform.Content.Blocks;

/// <summary>The areas that a page sets itself. Null inherits, and an empty list shows nothing.</summary>
public sealed record PageAreas
{
    public static PageAreas None { get; } = new();

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Block>? Header { get; init; }

    public IReadOnlyList<Block> Main { get; init; } = [];

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Block>? Aside { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Block>? Footer { get; init; }

    public IReadOnlyList<Block>? this[Area area] =>
        area switch
        {
            Area.Header => Header,
            Area.Main => Main,
            Area.Aside => Aside,
            _ => Footer,
        };

    /// <summary>Of all areas in reading order, with those in rows.</summary>
    public IEnumerable<Block> AllBlocks() => Areas.All.SelectMany(area => this[area] ?? []).Flattened();

    public Block? Find(string? blockId) => AllBlocks().FirstOrDefault(block => block.Id == blockId);

    public PageAreas With(Area area, IReadOnlyList<Block>? blocks) =>
        area switch
        {
            Area.Header => this with { Header = blocks },
            Area.Main => this with { Main = blocks ?? [] },
            Area.Aside => this with { Aside = blocks },
            _ => this with { Footer = blocks },
        };

    /// <inheritdoc cref="BlockLists.Rewritten"/>
    public PageAreas Rewritten(Func<Block, IEnumerable<Block>> replace) =>
        Areas.All.Aggregate(this, (areas, area) => areas.With(area, this[area]?.Rewritten(replace)));

    public PageAreas Replacing(string blockId, params Block[] others) =>
        Rewritten(block => block.Id == blockId ? others : [block]);
}
