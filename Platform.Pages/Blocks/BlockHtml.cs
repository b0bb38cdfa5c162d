using System.Runtime.CompilerServices;
using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Pages.Blocks;

/// <summary>The markup of blocks.</summary>
/// <param name="appHtml">The markup of an app, which has already run.</param>
public sealed class BlockHtml(AppRequest request, ScaledImages images, Func<Portlet, string> appHtml)
{
    // Anonymous visitors all get the same, until something on the site changes.
    private static readonly ConditionalWeakTable<Block, Rendering> ForVisitors = [];

    /// <summary>Whether blocks get their <see cref="EditMarks"/>.</summary>
    internal bool IsMarked { get; init; }

    public string Of(Block block, ImagePlace place) =>
        IsMarked ? EditMarks.Own(block, Element(block, place)) : Element(block, place);

    /// <summary>A text without the element around it.</summary>
    public string Within(TextBlock text, ImagePlace place) =>
        Reused(text, place, () => new TextHtml(request).OnPage(text.Html, images, place));

    // A wide table scrolls by itself, by keyboard too. Sanitised HTML has a "<" only where a tag starts.
    private static string WithScrollingTables(string html) =>
        html.Replace("<table", """<div class="sv-table-scroll" tabindex="0"><table""", StringComparison.Ordinal)
            .Replace("</table>", "</table></div>", StringComparison.Ordinal);

    private string Element(Block block, ImagePlace place) =>
        block switch
        {
            TextBlock text => Text(text, place),
            ImageBlock image => Reused(image, place, () => new ImageHtml(request, images).Of(image, place)),
            Portlet app => appHtml(app),
            RowBlock row => Row(row, place),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private string Text(TextBlock text, ImagePlace place) =>
        text.Html.Length == 0
            ? ""
            : $"""<div class="sv-text-portlet">{WithScrollingTables(Within(text, place))}</div>""";

    private string Row(RowBlock row, ImagePlace place)
    {
        return $"""<div class="sv-layout sv-row">{string.Concat(row.Columns.Select(Column))}</div>""";

        string Column(IReadOnlyList<Block> blocks, int index)
        {
            var inColumn = place.InColumn(row.WidthOf(index));
            var html = string.Join('\n', blocks.Select(block => Of(block, inColumn)));
            var end = IsMarked ? EditMarks.SlotOf(row, index) : "";
            return $"""<div class="sv-layout sv-column-{row.WidthOf(index)}">{html}{end}</div>""";
        }
    }

    private string Reused(Block block, ImagePlace place, Func<string> render)
    {
        if (request.Caller is not null)
        {
            return render();
        }

        var generation = request.Site.Generation;
        if (ForVisitors.TryGetValue(block, out var known) && known.Generation == generation && known.Place == place)
        {
            return known.Html;
        }

        var html = render();
        ForVisitors.AddOrUpdate(block, new(generation, place, html));
        return html;
    }

    private sealed record Rendering(long Generation, ImagePlace Place, string Html);
}
