using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Pages.Blocks;

/// <summary>A page's areas as markup, for its template.</summary>
internal sealed class RenderedAreas
{
    private readonly Dictionary<Area, string[]> _blocks;
    private readonly int _pageTextIndex;
    private readonly bool _isMarked;
    private readonly Func<string> _pageText = () => "";

    /// <param name="appHtml">The markup of an app, which has already run.</param>
    public RenderedAreas(
        SiteNode page,
        PageLayout layout,
        AppRequest request,
        ScaledImages images,
        Func<Portlet, string> appHtml
    )
    {
        _isMarked = request.ForCanvas;
        var plain = new BlockHtml(request, images, appHtml);
        var own = new BlockHtml(request, images, appHtml) { IsMarked = _isMarked };
        _blocks = layout.Areas.ToDictionary(
            shown => shown.Area,
            shown =>
                shown.Blocks.Select((block, index) => Html(shown, block, ImagePlace.In(shown.Area, index))).ToArray()
        );
        var main = layout.Areas.First(shown => shown.Area == Area.Main);
        _pageTextIndex = main.Blocks.ToList().FindIndex(block => block is TextBlock);
        _pageText = () =>
            main.Blocks.ElementAtOrDefault(_pageTextIndex) is TextBlock text
                ? plain.Within(text, ImagePlace.In(Area.Main, _pageTextIndex))
                : "";

        string Html(ShownArea shown, Block block, ImagePlace place) =>
            _isMarked && shown.Owner?.Id != page.Id
                ? EditMarks.Inherited(shown.Area, block, plain.Of(block, place))
                : own.Of(block, place);
    }

    private RenderedAreas(Dictionary<Area, string[]> blocks) => _blocks = blocks;

    public IEnumerable<string> AllBlocks => _blocks.Values.SelectMany(blocks => blocks);

    /// <summary>The top-level blocks of main, apart from the page's text.</summary>
    public IEnumerable<string> BesidePageText
    {
        get
        {
            var blocks = _blocks[Area.Main].Where((html, index) => index != _pageTextIndex && html.Length > 0);
            return _isMarked ? blocks.Append(EditMarks.PortletsSlot) : blocks;
        }
    }

    /// <summary>For <c>page.html</c>. In the editor it has an element around it, to be found by.</summary>
    public string PageText =>
        _isMarked ? _blocks[Area.Main].ElementAtOrDefault(_pageTextIndex) ?? EditMarks.PageTextSlot : _pageText();

    /// <summary>The block that the page opens with. Empty if there is none.</summary>
    public string FirstOfMain => Array.Find(_blocks[Area.Main], html => html.Length > 0) ?? "";

    /// <summary>Something in every place, so that trying a template reaches all its branches for content.</summary>
    public static RenderedAreas OfSample() =>
        new(Areas.All.ToDictionary(area => area, _ => (string[])["<p>Text</p>", "<p>App</p>"]));

    /// <summary>Null if it shows nothing.</summary>
    public string? Of(Area area)
    {
        var shown = _blocks.GetValueOrDefault(area, []).Where(html => html.Length > 0).ToList();
        if (_isMarked)
        {
            shown.Add(EditMarks.SlotOf(area));
        }

        return shown.Count == 0 ? null : string.Join('\n', shown);
    }
}
