using System.Text.RegularExpressions;
using Platform.Content.Blocks;

namespace Platform.Pages.Blocks;

/// <summary>
/// What the page editor finds blocks by. Marks are attributes on the blocks' own elements, since an element around
/// them would keep the template's styles from matching.
/// </summary>
internal static partial class EditMarks
{
    /// <summary>Stands for <c>page.html</c> on a page without a text.</summary>
    public const string PageTextSlot = """<div data-edit-slot="main" data-edit-flat="text"></div>""";

    /// <summary>Ends <c>page.portlets</c>, whose items a template may put anywhere.</summary>
    public const string PortletsSlot = """<div data-edit-slot="main" data-edit-flat="portlets"></div>""";

    public static string Own(Block block, string html) => Marked(block, html, $"data-edit-block=\"{block.Id}\"");

    public static string Inherited(Area area, Block block, string html) =>
        Marked(block, html, $"data-edit-inherited=\"{area.Name()}\"");

    /// <summary>Ends an area's blocks, so that an empty area has a place too.</summary>
    public static string SlotOf(Area area) => Slot(area.Name());

    public static string SlotOf(RowBlock row, int column) => Slot($"{row.Id}/{column}");

    /// <summary>No policy stops such an element from leading the canvas away.</summary>
    public static string WithoutRefresh(string html) => MetaRefresh().Replace(html, "");

    private static string Slot(string list) => $"""<div data-edit-slot="{list}"></div>""";

    /// <param name="html">One element, or nothing for a block that visitors would not see.</param>
    private static string Marked(Block block, string html, string attribute)
    {
        if (html.Length == 0)
        {
            html = block is TextBlock ? """<div class="sv-text-portlet"></div>""" : "<div></div>";
        }

        return html.Insert(html.AsSpan().IndexOfAny(' ', '>'), $" {attribute}");
    }

    [GeneratedRegex(
        """<meta\s[^>]*http-equiv\s*=\s*["']?refresh[^>]*>""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex MetaRefresh();
}
