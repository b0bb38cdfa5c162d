using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Platform.Content.Sanitising;

namespace Platform.Content.Site;

/// <summary>A page's text, sanitised. That can take long, so it is never done under the site's lock.</summary>
internal sealed class PageHtml
{
    private const int MaxCharacters = 1_000_000;

    // Parsing costs the square of the depth, and the parser flattens what lies deeper than 512.
    private const int MaxDepth = 500;

    // Tags that are left open are repeated in each later paragraph, so a short text can mean millions of
    // elements. The parser does not report those, so they are told by the memory that they take.
    private const int MaxMegabytes = 100;

    private PageHtml(string text) => Text = text;

    public string Text { get; }

    /// <summary>Null for null.</summary>
    /// <exception cref="RefusedException">It is beyond one of the limits.</exception>
    public static PageHtml? Sanitize(string? html)
    {
        if (string.IsNullOrEmpty(html))
        {
            return html is null ? null : new("");
        }

        if (html.Length > MaxCharacters)
        {
            throw TooLarge($"at most {MaxCharacters} characters");
        }

        return new(TextSanitiser.Clean(WithoutUnknownTags(html)));
    }

    private static string WithoutUnknownTags(string html)
    {
        using var document = ParseWithinLimits(html);
        if (UnknownTags.LeaveOut(document.Body!) is not { } rewritten)
        {
            return html;
        }

        // Without those tags the rest can nest in another way.
        ParseWithinLimits(rewritten).Dispose();
        return rewritten;
    }

    /// <summary>Stops at the first element that is too much.</summary>
    private static IHtmlDocument ParseWithinLimits(string html)
    {
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        IElement? previous = null;
        var parser = new HtmlParser(new HtmlParserOptions { IsScripting = true, OnCreated = (each, _) => Check(each) });
        return parser.ParseDocument($"<!doctype html><body>{html}");

        void Check(IElement created)
        {
            if (GC.GetAllocatedBytesForCurrentThread() - allocatedBefore > MaxMegabytes * 1024L * 1024)
            {
                throw TooLarge($"too many elements: reading it may take at most {MaxMegabytes} MB");
            }

            // A new element has no parent yet. Neither html nor body is the text's own.
            if (DepthOf(previous) - 2 > MaxDepth)
            {
                throw TooLarge($"a limit of {MaxDepth} levels of nested elements");
            }

            previous = created;
        }
    }

    private static int DepthOf(IElement? element)
    {
        var depth = 0;
        for (; element is not null; element = element.ParentElement)
        {
            depth++;
        }

        return depth;
    }

    private static RefusedException TooLarge(string limit) => new(Refusal.TooLarge, $"A page's text has {limit}.");
}
