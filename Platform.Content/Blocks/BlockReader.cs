using System.Text.RegularExpressions;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>
/// Checks and sanitises the blocks of one request. That can take long, so it is never done under the site's lock.
/// </summary>
/// <param name="present">The draft's. What it already refers to is accepted, even if that has since been deleted.</param>
internal sealed partial class BlockReader(SiteTree tree, PageAreas present, IPlaceableAddons addons)
{
    private const int MaxBlocks = 500;
    private const int MaxCharacters = 2_000_000;
    private const int MaxLabel = 2000;

    private readonly HashSet<string> _ids = [];
    private int _characters;

    /// <summary>The apps whose settings were left out, and which therefore keep those that they have.</summary>
    public HashSet<string> KeptSettings { get; } = [];

    /// <param name="place">How a refusal names the list.</param>
    public IReadOnlyList<Block> Read(IReadOnlyList<BlockData?> blocks, string place, bool inRow = false) =>
        [.. blocks.Select((block, index) => Read(block, $"{place}, block {index + 1}", inRow))];

    /// <summary>For a page that grows by other means than having its areas replaced.</summary>
    public static void CheckSize(PageAreas areas)
    {
        var blocks = areas.AllBlocks().ToList();
        if (blocks.Count > MaxBlocks)
        {
            throw TooManyBlocks();
        }

        if (blocks.OfType<TextBlock>().Sum(text => text.Html.Length) > MaxCharacters)
        {
            throw TooMuchText();
        }
    }

    private static RefusedException TooManyBlocks() => new(Refusal.TooLarge, $"A page has at most {MaxBlocks} blocks.");

    private static RefusedException TooMuchText() =>
        new(Refusal.TooLarge, $"A page's texts have at most {MaxCharacters} characters.");

    private static RefusedException Invalid(string place, string fault) => new(Refusal.Invalid, $"{place}: {fault}");

    private static string? Label(string? text, string member, string place) =>
        text?.Length > MaxLabel
            ? throw Invalid(place, $"\"{member}\" is longer than {MaxLabel} characters.")
            : text?.Trim();

    private static string? Optional(string? text, string member, string place) =>
        Label(text, member, place) is { Length: > 0 } label ? label : null;

    private static void CheckMembers(BlockData data, string place)
    {
        if (data.Type is not ("text" or "image" or "app" or "row"))
        {
            throw Invalid(place, $"\"type\" is '{data.Type}', but must be one of: text, image, app, row.");
        }

        foreach (var (name, type) in data.GivenMembers().Where(member => member.Type != data.Type))
        {
            throw Invalid(place, $"\"{name}\" belongs to the type {type}, not to {data.Type}.");
        }
    }

    private Block Read(BlockData? data, string place, bool inRow)
    {
        if (data is null)
        {
            throw Invalid(place, "it is null, but must be an object with a \"type\".");
        }

        CheckMembers(data, place);
        var id = ClaimId(data, place);
        return data.Type switch
        {
            "text" => ReadText(id, data, place),
            "image" => ReadImage(id, data, place),
            "app" => ReadApp(id, data, place),
            _ when inRow => throw Invalid(place, "a row cannot hold another row."),
            _ => ReadRow(id, data, place),
        };
    }

    private string ClaimId(BlockData data, string place)
    {
        var id = data.Id ?? Block.NewId();
        if (!BlockId().IsMatch(id) && !(id == TextBlock.PageTextId && data.Type == "text"))
        {
            throw Invalid(place, $"'{id}' is not an id such as 12.1a2b3c. Leave it out for a new block.");
        }

        if (!_ids.Add(id))
        {
            throw Invalid(place, $"another block has the id {id}. Leave it out for a copy.");
        }

        if (_ids.Count > MaxBlocks)
        {
            throw TooManyBlocks();
        }

        return id;
    }

    private TextBlock ReadText(string id, BlockData data, string place)
    {
        var html = data.Html ?? throw Invalid(place, "a text needs \"html\".");
        _characters += html.Length;
        if (_characters > MaxCharacters)
        {
            throw TooMuchText();
        }

        var isUnchanged = present.Find(id) is TextBlock text && text.Html == html;
        return new(id, isUnchanged ? html : PageHtml.Sanitize(html)!.Text, Optional(data.Name, "name", place));
    }

    private ImageBlock ReadImage(string id, BlockData data, string place)
    {
        var before = present.Find(id) as ImageBlock;
        var imageId = data.Image ?? throw Invalid(place, "an image needs \"image\", the id of an uploaded one.");
        if (imageId != before?.ImageId && FileTypes.WhyNoImage(imageId, tree) is { } cause)
        {
            throw Invalid(place, cause);
        }

        var link = Optional(data.Link, "link", place);
        if (link is not null && link != before?.Link && !PageEdit.IsLinkTarget(link, tree))
        {
            throw Invalid(place, $"'{link}' is neither a page, a file nor an address such as https://example.org.");
        }

        var ratio = Optional(data.Ratio, "ratio", place);
        if (ratio is not null && !Ratio().IsMatch(ratio))
        {
            throw Invalid(place, $"'{ratio}' is not an aspect ratio such as 16:9.");
        }

        return new(id, imageId, Label(data.Alt, "alt", place), Optional(data.Caption, "caption", place), link, ratio);
    }

    private Portlet ReadApp(string id, BlockData data, string place)
    {
        var before = present.Find(id) as Portlet;
        var addonId = data.Addon is null && before is not null ? before.AddonId : AddonIdOf(data.Addon, place);
        if (data.Settings is null && addonId == before?.AddonId)
        {
            KeptSettings.Add(id);
        }

        return new(id, addonId, data.Settings ?? []);
    }

    private string AddonIdOf(string? name, string place)
    {
        try
        {
            return addons.IdToPlace(name ?? throw new RefusedException(Refusal.Invalid, "an app needs \"addon\"."));
        }
        catch (RefusedException refused)
        {
            throw Invalid(place, refused.Message);
        }
    }

    private RowBlock ReadRow(string id, BlockData data, string place)
    {
        if (data.Columns is not { Count: > 0 and <= RowBlock.MaxColumns } columns || columns.Contains(null!))
        {
            throw Invalid(place, $"a row needs \"columns\": 1 to {RowBlock.MaxColumns} lists of blocks.");
        }

        if (data.Widths is { } widths && !FillRow(widths, columns.Count))
        {
            throw Invalid(
                place,
                $"\"widths\" must have one number for each column, and add up to {RowBlock.FullWidth}."
            );
        }

        var read = columns.Select((column, index) => Read(column, $"{place}, column {index + 1}", inRow: true));
        return new(id, [.. read], data.Widths);
    }

    private static bool FillRow(IReadOnlyList<int> widths, int columns) =>
        widths.Count == columns
        && widths.All(width => width is > 0 and <= RowBlock.FullWidth)
        && widths.Sum() == RowBlock.FullWidth;

    [GeneratedRegex(@"\A12\.[0-9a-f]{1,40}\z")]
    private static partial Regex BlockId();

    [GeneratedRegex(@"\A[1-9][0-9]?:[1-9][0-9]?\z")]
    private static partial Regex Ratio();
}
