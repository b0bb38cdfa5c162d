using System.Text;
using System.Text.RegularExpressions;
using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.Writing;

/// <summary>
/// Divides HTML into blocks, by the marks that Sitevision's importers write: a named anchor starts a text, an image
/// that stands alone is an image, and a div with a <c>layout</c> arranges what it holds.
/// </summary>
/// <param name="imageIdOf">Null for an address that is no image on this site. Such an image stays in its text.</param>
/// <param name="warn">Told of what blocks cannot hold.</param>
public sealed partial class HtmlBlocks(Func<string, string?> imageIdOf, Action<string> warn)
{
    private const string GridColumn = "GRID_COLUMN_";

    public static BlockData Text(string html, string? name = null) =>
        new()
        {
            Type = "text",
            Html = html,
            Name = name,
        };

    /// <returns>Not yet sanitised.</returns>
    /// <exception cref="RefusedException">It is beyond the limits of a text.</exception>
    public IReadOnlyList<BlockData> Of(string html)
    {
        if (!AnyMark().IsMatch(html))
        {
            return [Text(html)];
        }

        // HTML has no self-closing anchor, so the parser would put all that follows inside it.
        html = SelfClosedAnchor().Replace(html, "$1></a>");

        // Only for its refusal of what would take too long to parse.
        PageHtml.Sanitize(html);
        using var document = new HtmlParser().ParseDocument($"<!doctype html><body>{html}");
        return [.. GroupsIn(document.Body!).SelectMany(group => group)];
    }

    private static bool IsAnchor(IElement element) =>
        element.LocalName == "a" && element.HasAttribute("name") && !element.HasAttribute("href");

    private static string? LayoutOf(IElement element) =>
        element.LocalName == "div" ? element.GetAttribute("layout")?.ToUpperInvariant() : null;

    /// <summary>A bare div around marks only groups them.</summary>
    private static bool IsWrapper(IElement element) =>
        element is { LocalName: "div", Attributes.Length: 0 }
        && element.Children.Any(child => IsAnchor(child) || LayoutOf(child) is not null);

    private static IEnumerable<INode> NodesIn(IElement parent) =>
        parent
            .ChildNodes.Where(node => node is not IComment)
            .SelectMany(node => node is IElement element && IsWrapper(element) ? NodesIn(element) : [node]);

    private static IReadOnlyList<BlockData> WithoutRows(IEnumerable<BlockData> blocks) =>
        [.. blocks.SelectMany(block => block.Columns?.SelectMany(column => column) ?? [block])];

    /// <summary>Null unless the row's children are grid columns that fill it.</summary>
    private static int[]? WidthsOf(IElement row, int columns)
    {
        var widths = row.Children.Select(WidthOf).ToArray();
        var fills = widths.Length == columns && widths.All(width => width > 0) && widths.Sum() == RowBlock.FullWidth;
        return fills && columns <= RowBlock.MaxColumns ? widths : null;
    }

    private static int WidthOf(IElement column) =>
        byte.TryParse(LayoutOf(column)?.Replace(GridColumn, "", StringComparison.Ordinal), out var width) ? width : 0;

    /// <summary>One group for each text, image and layout. In a row, each is a column.</summary>
    private List<IReadOnlyList<BlockData>> GroupsIn(IElement parent)
    {
        List<IReadOnlyList<BlockData>> groups = [];
        var text = new StringBuilder();
        string? name = null;
        foreach (var node in NodesIn(parent))
        {
            if (node is IElement anchor && IsAnchor(anchor))
            {
                EndText();
                name = anchor.GetAttribute("name");
                text.Append(anchor.InnerHtml);
            }
            else if (node is IElement element && BlocksOf(element) is { } blocks)
            {
                EndText();
                groups.Add(blocks);
            }
            else
            {
                text.Append(node.ToHtml());
            }
        }

        EndText();
        return groups;

        void EndText()
        {
            var html = text.ToString().Trim();
            if (html.Length > 0)
            {
                groups.Add([Text(html, name)]);
            }
            else if (name is not null)
            {
                WarnOfName();
            }

            text.Clear();
            name = null;
        }
    }

    /// <summary>Null for what is a part of a text.</summary>
    private IReadOnlyList<BlockData>? BlocksOf(IElement element)
    {
        var blocks = LayoutOf(element) switch
        {
            null => ImageOf(element),
            "HORIZONTAL" or "GRID_ROW" => RowsOf(element),
            _ => [.. GroupsIn(element).SelectMany(group => group)],
        };
        if (blocks is not null && element.HasAttribute("name"))
        {
            WarnOfName();
        }

        return blocks;
    }

    private IReadOnlyList<BlockData>? ImageOf(IElement element)
    {
        if (element.LocalName != "img" || imageIdOf(element.GetAttribute("src") ?? "") is not { } id)
        {
            return null;
        }

        var image = new BlockData
        {
            Type = "image",
            Image = id,
            Alt = element.GetAttribute("alt"),
            Caption = element.GetAttribute("caption"),
        };
        return [image];
    }

    private IReadOnlyList<BlockData> RowsOf(IElement layout)
    {
        var columns = GroupsIn(layout).ConvertAll(WithoutRows);
        var row = new BlockData { Type = "row", Widths = WidthsOf(layout, columns.Count) };
        return [.. columns.Chunk(RowBlock.MaxColumns).Select(some => row with { Columns = some })];
    }

    private void WarnOfName() => warn("Only a text can have a name, so that of an image or a layout is left out.");

    [GeneratedRegex(@"<img\s|\s(name|layout)\s*=", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex AnyMark();

    [GeneratedRegex(
        """(<a\s+name\s*=\s*(?:"[^"<]*"|'[^'<]*'))\s*/>""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex SelfClosedAnchor();
}
