using System.Net;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Pages.Heads;

/// <summary>What a search result says under a page's title.</summary>
public static partial class PageDescription
{
    // About what search engines show.
    private const int MaxLength = 160;
    private const int MaxMarkupRead = 20_000;

    private static readonly ConditionalWeakTable<PageContent, string> Made = [];

    /// <summary>The summary, or else the opening words. Null if the page has no text of its own.</summary>
    public static string? Of(PageContent content)
    {
        var description = Made.GetValue(content, SummaryOrOpening);
        return description.Length > 0 ? description : null;
    }

    /// <summary>Without headings, captions and tables, which do not read as sentences.</summary>
    public static string OpeningOf(PageContent content)
    {
        var opening = "";
        foreach (var text in content.Areas.Main.Flattened().OfType<TextBlock>())
        {
            opening = OnOneLine($"{opening} {WordsIn(text.Html)}");
            if (opening.Length > MaxLength)
            {
                return Shortened(opening);
            }
        }

        return opening;
    }

    private static string SummaryOrOpening(PageContent content) =>
        content.Description is { } summary ? OnOneLine(summary) : OpeningOf(content);

    private static string WordsIn(string html)
    {
        var start = html[..Math.Min(html.Length, MaxMarkupRead)];
        var spaced = BlockEdge().Replace(NoSentence().Replace(start, " "), " $0");
        return WebUtility.HtmlDecode(Tag().Replace(spaced, "")).Replace("\u00AD", "");
    }

    private static string OnOneLine(string text) => Spaces().Replace(text, " ").Trim();

    private static string Shortened(string text)
    {
        var lastSpace = text.LastIndexOf(' ', MaxLength - 1);
        var end = lastSpace > MaxLength / 2 ? lastSpace : MaxLength - 1;
        end -= char.IsLowSurrogate(text[end]) ? 1 : 0;
        return $"{text[..end].TrimEnd(',', ';', ':', '.')}…";
    }

    [GeneratedRegex(
        @"<h[1-6][\s>].*?(</h[1-6]>|\z)|<figcaption[\s>].*?(</figcaption>|\z)|<table[\s>].*?(</table>|\z)",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NoSentence();

    [GeneratedRegex(@"</?(?:p|br|hr|div|li|dt|dd|pre|blockquote|section|summary|address)\b")]
    private static partial Regex BlockEdge();

    // The sanitiser quotes every attribute. The last tag may have been cut.
    [GeneratedRegex("""<(?>[^>"]+|"[^"]*"?)*>?""")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
