using System.Text.Json.Serialization;
using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>A block as the API and the editor give and take it. Each type has only its own members.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record BlockData
{
    private const JsonIgnoreCondition IfAbsent = JsonIgnoreCondition.WhenWritingNull;

    /// <summary>Left out for a new block.</summary>
    public string? Id { get; init; }

    /// <summary><c>text</c>, <c>image</c>, <c>app</c> or <c>row</c>.</summary>
    public string? Type { get; init; }

    [JsonIgnore(Condition = IfAbsent)]
    public string? Html { get; init; }

    /// <summary>What apps can find a text by.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public string? Name { get; init; }

    /// <summary>An image's id.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public string? Image { get; init; }

    /// <summary>Left out, it is the image's own. Empty marks the image as decorative.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public string? Alt { get; init; }

    [JsonIgnore(Condition = IfAbsent)]
    public string? Caption { get; init; }

    /// <summary>Where an image leads: a node's id, or a URL.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public string? Link { get; init; }

    /// <summary>An image's width to height, as in <c>16:9</c>.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public string? Ratio { get; init; }

    /// <summary>An addon's name. Left out, an app that is already on the page keeps its own.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public string? Addon { get; init; }

    /// <summary>Left out, an app that is already on the page keeps its own.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public AppSettings? Settings { get; init; }

    [JsonIgnore(Condition = IfAbsent)]
    public IReadOnlyList<IReadOnlyList<BlockData>>? Columns { get; init; }

    /// <summary>A row's columns in twelfths. Left out, they are equal.</summary>
    [JsonIgnore(Condition = IfAbsent)]
    public IReadOnlyList<int>? Widths { get; init; }

    /// <summary>The page's own areas, by name.</summary>
    public static Dictionary<string, IReadOnlyList<BlockData>> Of(PageAreas areas, IPlaceableAddons addons) =>
        Areas
            .All.Where(area => areas[area] is not null)
            .ToDictionary(area => area.Name(), area => Of(areas[area]!, addons));

    public static IReadOnlyList<BlockData> Of(IEnumerable<Block> blocks, IPlaceableAddons addons) =>
        [.. blocks.Select(block => Of(block, addons) with { Id = block.Id })];

    /// <summary>The members that are set, each with the type of block that has it.</summary>
    internal IEnumerable<(string Name, string Type)> GivenMembers()
    {
        (string Name, string Type, object? Value)[] members =
        [
            ("html", "text", Html),
            ("name", "text", Name),
            ("image", "image", Image),
            ("alt", "image", Alt),
            ("caption", "image", Caption),
            ("link", "image", Link),
            ("ratio", "image", Ratio),
            ("addon", "app", Addon),
            ("settings", "app", Settings),
            ("columns", "row", Columns),
            ("widths", "row", Widths),
        ];
        return members.Where(member => member.Value is not null).Select(member => (member.Name, member.Type));
    }

    private static BlockData Of(Block block, IPlaceableAddons addons) =>
        block switch
        {
            TextBlock text => new()
            {
                Type = "text",
                Html = text.Html,
                Name = text.Name,
            },
            ImageBlock image => new()
            {
                Type = "image",
                Image = image.ImageId,
                Alt = image.Alt,
                Caption = image.Caption,
                Link = image.Link,
                Ratio = image.Ratio,
            },
            Portlet app => new()
            {
                Type = "app",
                Addon = addons.NameOf(app.AddonId),
                Settings = app.Settings,
            },
            RowBlock row => new()
            {
                Type = "row",
                Columns = [.. row.Columns.Select(column => Of(column, addons))],
                Widths = row.Widths,
            },
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };
}
