using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Pages.Blocks;

/// <summary>The markup of blocks.</summary>
/// <param name="appHtml">The markup of an app, which has already run.</param>
public sealed class BlockHtml(AppRequest request, Func<Portlet, string> appHtml)
{
    /// <summary>Whether blocks get their <see cref="EditMarks"/>.</summary>
    internal bool IsMarked { get; init; }

    public string Of(IEnumerable<Block> blocks) => string.Join('\n', blocks.Select(Of));

    public string Of(Block block) => IsMarked ? EditMarks.Own(block, Element(block)) : Element(block);

    private string Element(Block block) =>
        block switch
        {
            TextBlock text => Text(text),
            ImageBlock image => ImageHtml.Of(image, request),
            Portlet app => appHtml(app),
            RowBlock row => Row(row),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static string Text(TextBlock text) =>
        text.Html.Length == 0 ? "" : $"""<div class="sv-text-portlet">{WithScrollingTables(text.Html)}</div>""";

    // A wide table scrolls by itself, by keyboard too. Sanitised HTML has a "<" only where a tag starts.
    private static string WithScrollingTables(string html) =>
        html.Replace("<table", """<div class="sv-table-scroll" tabindex="0"><table""", StringComparison.Ordinal)
            .Replace("</table>", "</table></div>", StringComparison.Ordinal);

    private string Row(RowBlock row)
    {
        var columns = row.Columns.Select(
            (column, index) =>
                $"""<div class="sv-layout sv-column-{row.WidthOf(index)}">{Of(column)}{End(index)}</div>"""
        );
        return $"""<div class="sv-layout sv-row">{string.Concat(columns)}</div>""";

        string End(int column) => IsMarked ? EditMarks.SlotOf(row, column) : "";
    }
}
