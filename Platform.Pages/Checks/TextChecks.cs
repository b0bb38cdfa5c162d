using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Platform.Content.Blocks;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Pages.Checks;

/// <summary>Checks the headings, links, images and tables of a page's texts.</summary>
internal sealed class TextChecks(EditorView view, SiteNode page, HeadingOrder headings)
{
    private const string Headings = "h1, h2, h3, h4, h5, h6";
    private const string Tables = "table";

    // Pasted texts have these where they look empty.
    private static readonly char[] Invisible = [' ', '\u00AD', '\u200B', '\u200C', '\u200D', '\u2060', '\uFEFF'];

    public List<PageFinding> Of(TextBlock text)
    {
        using var document = new HtmlParser().ParseDocument($"<!doctype html><body>{text.Html}");
        return
        [
            .. Check(document, Headings, OfHeading),
            .. Check(document, TextElement.Images, OfImage),
            .. Check(document, TextElement.Links, OfLink),
            .. Check(document, Tables, OfTable),
        ];
    }

    private static IEnumerable<PageFinding> Check(
        IDocument document,
        string selector,
        Func<IElement, PageFinding?> check
    )
    {
        foreach (var (index, element) in document.QuerySelectorAll(selector).Index())
        {
            if (check(element) is { } finding)
            {
                yield return finding with
                {
                    Element = new(selector, index),
                };
            }
        }
    }

    private static string Visible(string? text) => Reference.Shortened(text ?? "").Trim(Invisible);

    private static PageFinding? OfTable(IElement table)
    {
        var cells = ((IHtmlTableElement)table).Rows.SelectMany(row => row.Cells).ToList();
        if (cells.Exists(cell => cell.LocalName == "th" && Visible(cell.TextContent).Length > 0))
        {
            return null;
        }

        var firstWords = cells.Select(cell => Visible(cell.TextContent)).FirstOrDefault(words => words.Length > 0);
        return new(CheckRule.TableWithoutHeaders, firstWords ?? "");
    }

    private PageFinding? OfHeading(IElement heading)
    {
        var words = Spoken(heading);
        if (words.Length == 0)
        {
            return new(CheckRule.EmptyHeading, "");
        }

        var level = heading.LocalName[1] - '0';
        return headings.Meet(level) is { } previous
            ? new(CheckRule.SkippedHeadingLevel, words) { Levels = (level, previous) }
            : null;
    }

    private PageFinding? OfImage(IElement image)
    {
        var target = TargetOf(image);
        var file = FileOf(image);
        var isDecorative = image.GetAttribute("role") is "presentation" or "none" || file?.Decorative == true;
        if (isDecorative || AlternativeText(image).Length > 0)
        {
            return null;
        }

        // Either is told of as that.
        var isBroken = file is null && target is { Kind: TargetKind.Path } path && !path.IsReserved();
        var isWordlessLink = image.Closest(TextElement.Links) is { } link && Spoken(link).Length == 0;
        if (isBroken || isWordlessLink)
        {
            return null;
        }

        return new(CheckRule.MissingAlternativeText, NameOf(image));
    }

    private PageFinding? OfLink(IElement link)
    {
        var words = Spoken(link);
        if (words.Length > 0)
        {
            return LinkWords.FaultOf(words) is { } rule ? new(rule, words) : null;
        }

        return link.QuerySelector(TextElement.Images) is { } image
            ? new(CheckRule.WordlessImageLink, NameOf(image))
            : new(CheckRule.EmptyLink, Visible(link.GetAttribute("href")));
    }

    /// <summary>What a screen reader says of it.</summary>
    private string Spoken(IElement element)
    {
        var pictured = element.QuerySelectorAll(TextElement.Images).Select(AlternativeText);
        return Visible(string.Join(' ', pictured.Prepend(element.TextContent)));
    }

    private string AlternativeText(IElement image)
    {
        if (image.GetAttribute("role") is "presentation" or "none")
        {
            return "";
        }

        var own = Visible(image.GetAttribute("alt"));
        return own.Length > 0 ? own : Visible(FileOf(image)?.AlternativeText());
    }

    private string NameOf(IElement image) => FileOf(image)?.Name ?? Visible(image.GetAttribute("src"));

    private PageContent? FileOf(IElement image) => view.ContentOf(TargetOf(image)?.NodeIn(view.Tree));

    private Target? TargetOf(IElement image) =>
        Target.Of(new(ReferenceKind.Image, image.GetAttribute("src")!), page, view.Tree);
}
