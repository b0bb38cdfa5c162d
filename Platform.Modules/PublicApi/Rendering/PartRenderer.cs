using Platform.Apps.Bindings;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>What <c>ContentRenderer</c> and <c>TextModuleRenderer</c> share: a page, and a loaded part.</summary>
/// <param name="renders">Says which parts can be loaded.</param>
internal sealed class PartRenderer(PageContents contents, PageView view, Func<NodeData, bool> renders)
{
    public static readonly string[] Contexts = ["ORIGIN_PAGE", "CURRENT_PAGE"];

    private NodeData? _part;

    /// <summary>All members but <c>renderHtml</c>.</summary>
    public static HostShape Declare(string name) =>
        new HostShape(name)
            .Command("update", call => Self(call).LoadById(NodeObject.DataOf(call[0])?.Id))
            .Command("updateByIdentifier", call => Self(call).LoadById(call.OptionalText(0)))
            .Command("updateByContentIdentifier", call => Self(call).LoadById(call.OptionalText(0)))
            .Command("updateByName", call => Self(call).LoadByName(call.OptionalText(0)))
            .Method("isLoaded", call => Self(call)._part is not null)
            .Method("renderPlainHtml", call => HtmlForms.PlainOf(HtmlOf(call)))
            .Method("renderText", call => HtmlForms.TextOf(HtmlOf(call)))
            .Method("renderMarkdown", call => HtmlForms.MarkdownOf(HtmlOf(call)));

    public static HostShape DeclareBuilder(string name) =>
        new HostShape(name).Command("setPage", PageViewBuilder.SetPage).Command("setRendererContext", SetContext);

    /// <summary>Empty if nothing is loaded.</summary>
    public static string HtmlOf(HostCall call) => Self(call).Render(call);

    private static PartRenderer Self(HostCall call) => HostShape.Self<PartRenderer>(call);

    private static void SetContext(HostCall call)
    {
        var onCurrentPage = call.Constant(0, Contexts) == "CURRENT_PAGE";
        PageViewBuilder.Set(call, PageViewBuilder.Of(call) with { OnCurrentPage = onCurrentPage });
    }

    private void LoadById(string? id) =>
        _part = ContentNodes.WithId(view.Page, id) is { } part && renders(part) ? part : null;

    private void LoadByName(string? name) => _part = ContentNodes.Named(view.Page, name).FirstOrDefault(renders);

    private string Render(HostCall call) => _part is null ? "" : contents.HtmlOf(call, view, _part);
}
