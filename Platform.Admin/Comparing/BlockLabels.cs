using System.Net;
using System.Text.RegularExpressions;
using Platform.Admin.Wording;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Admin.Comparing;

/// <summary>Says which block is meant, and where it is.</summary>
internal sealed partial class BlockLabels(SiteNames names)
{
    private const int FirstWords = 6;
    private const int MaxCharacters = 60;

    public static string Of(Area area) =>
        area switch
        {
            Area.Header => Words.Of("History.Header"),
            Area.Main => Words.Of("History.Main"),
            Area.Aside => Words.Of("History.Aside"),
            _ => Words.Of("History.Footer"),
        };

    public string Of(Block block) =>
        block switch
        {
            TextBlock text => OfText(text),
            ImageBlock image => Words.Of("History.ImageBlock", names.OfImage(image.ImageId)?.Text),
            Portlet app => Words.Of("History.AppBlock", names.OfAddon(app.AddonId)),
            RowBlock { Columns.Count: 1 } => Words.Of("History.OneColumnRow"),
            RowBlock row => Words.Of("History.RowBlock", row.Columns.Count),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    public string PlaceOf(PlacedBlock placed)
    {
        var list = Of(placed.Area);
        if (placed.Row is { Block: RowBlock row })
        {
            list = Words.Of("History.InColumn", list, placed.Column + 1, row.Columns.Count);
        }

        return placed.Previous is { } previous
            ? Words.Of("History.PlaceAfter", list, Of(previous.Block))
            : Words.Of("History.PlaceFirst", list);
    }

    private static string OfText(TextBlock text)
    {
        var lines = LineEnd().Split(text.Html).Select(line => WebUtility.HtmlDecode(Tag().Replace(line, "")));
        var start = text.Name ?? lines.FirstOrDefault(line => !string.IsNullOrWhiteSpace(line));
        if (start is null)
        {
            return Words.Of("History.WordlessText");
        }

        var words = start.Split((char[]?)null, FirstWords + 1, StringSplitOptions.RemoveEmptyEntries);
        var shown = string.Join(' ', words.Take(FirstWords)) + (words.Length > FirstWords ? "…" : "");
        return Words.Of("History.TextBlock", RunList.Shortened(shown, MaxCharacters));
    }

    [GeneratedRegex(@"<br>|<[uo]l>|</(?:p|h\d|li|t[dh]|d[td]|div|caption)>")]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
