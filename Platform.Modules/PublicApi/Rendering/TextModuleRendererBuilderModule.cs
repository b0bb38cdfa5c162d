using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Rendering;

internal static class TextModuleRendererBuilderModule
{
    private static readonly HostShape Renderer = PartRenderer
        .Declare("TextModuleRenderer")
        .Method("renderHtml", RenderHtml);

    public static HostShape Declare(PageContents contents) =>
        PartRenderer.DeclareBuilder("TextModuleRendererBuilder").Method("build", call => Build(call, contents));

    private static JsValue Build(HostCall call, PageContents contents)
    {
        var view = PageViewBuilder.Of(call).Checked(call, mayBeCurrent: true);
        return Renderer.Create(call.Invocation.Engine, new PartRenderer(contents, view, ContentNodes.IsText));
    }

    private static JsValue RenderHtml(HostCall call)
    {
        var html = PartRenderer.HtmlOf(call);
        return html.Length == 0 ? "" : $"""<div class="sv-text-portlet-content">{html}</div>""";
    }
}
