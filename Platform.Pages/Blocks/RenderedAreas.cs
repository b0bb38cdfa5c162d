using Platform.Content.Blocks;

namespace Platform.Pages.Blocks;

/// <summary>A page's areas as markup, for its template.</summary>
internal sealed class RenderedAreas
{
    private readonly Dictionary<Area, string[]> _blocks;
    private readonly int _pageTextIndex;

    public RenderedAreas(PageLayout layout, BlockHtml html)
    {
        _blocks = layout.Areas.ToDictionary(shown => shown.Area, shown => shown.Blocks.Select(html.Of).ToArray());
        var main = layout.Areas.First(shown => shown.Area == Area.Main);
        _pageTextIndex = main.Blocks.ToList().FindIndex(block => block is TextBlock);
    }

    private RenderedAreas(Dictionary<Area, string[]> blocks) => _blocks = blocks;

    public IEnumerable<string> AllBlocks => _blocks.Values.SelectMany(blocks => blocks);

    /// <summary>The top-level blocks of main, apart from the page's text.</summary>
    public IEnumerable<string> BesidePageText =>
        _blocks[Area.Main].Where((html, index) => index != _pageTextIndex && html.Length > 0);

    /// <summary>The block that the page opens with. Empty if there is none.</summary>
    public string FirstOfMain => Array.Find(_blocks[Area.Main], html => html.Length > 0) ?? "";

    /// <summary>Something in every place, so that trying a template reaches all its branches for content.</summary>
    public static RenderedAreas OfSample() =>
        new(Areas.All.ToDictionary(area => area, _ => (string[])["<p>Text</p>", "<p>App</p>"]));

    /// <summary>Null if it shows nothing.</summary>
    public string? Of(Area area)
    {
        var shown = _blocks.GetValueOrDefault(area, []).Where(html => html.Length > 0).ToList();
        return shown.Count == 0 ? null : string.Join('\n', shown);
    }
}
