using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>The builders that give a page's content as HTML, text or Markdown.</summary>
internal static class ContentRendererModules
{
    public static Func<Invocation, JsValue> Extractor(ContentTrees trees) => ForPage("IndexableContentExtractor", new HostShape("IndexableContentExtractor")
        .With(shape => Formats(shape, "extract", call => PageContents.HtmlOf(trees, call, HostShape.Self<Chosen>(call).Page))));

    public static Func<Invocation, JsValue> ContentRenderer(ContentTrees trees) => Renderer("ContentRenderer", trees, _ => true);

    public static Func<Invocation, JsValue> TextModuleRenderer(ContentTrees trees) =>
        Renderer("TextModuleRenderer", trees, part => part.Properties.GetValueOrDefault("portletName") is ContentNodes.TextPortlet);

    public static HostShape DeclareIndexingUtil() => Factories.Declare("IndexingUtil", "IndexableContentExtractorBuilder")
        .Each([("MIN", 0), ("DEFAULT", 5), ("MAX", 10)], (shape, priority) => shape.Value($"{priority.Item1}_RESOURCE_PRIORITY", _ => priority.Item2))
        .Lacking("setResourcePriority");

    private static Func<Invocation, JsValue> Renderer(string name, ContentTrees trees, Func<NodeData, bool> renders)
    {
        return ForPage(name, new HostShape(name)
            .Command("update", call => Load(call, part => part.Id == NodeObject.DataOf(call[0])?.Id))
            .Command("updateByName", call => Load(call, part => part.Name == call.OptionalText(0)))
            .Command("updateByIdentifier", call => Load(call, part => part.Id == call.OptionalText(0)))
            .Method("isLoaded", call => HostShape.Self<Chosen>(call).Part is not null)
            .With(shape => Formats(shape, "render", call => HostShape.Self<Chosen>(call) is { Part: { } part } chosen ? PageContents.HtmlOf(trees, call, chosen.Page, part) : "")));

        void Load(HostCall call, Func<NodeData, bool> isWanted) =>
            HostShape.Self<Chosen>(call).Part = ContentNodes.Of(HostShape.Self<Chosen>(call).Page).Where(renders).FirstOrDefault(isWanted);
    }

    private static Func<Invocation, JsValue> ForPage(string name, HostShape product) => new Builder<Chosen>(name, new(null))
        .Setter("setPage", (_, call) => new(NodeObject.DataOf(call[0])))
        .Building(chosen => chosen.Page is null ? "a page" : null, product, chosen => new(chosen.Page)).Create;

    private static HostShape Formats(HostShape shape, string verb, Func<HostCall, string> html) => shape
        .Method($"{verb}Html", call => html(call))
        .Method($"{verb}PlainHtml", call => html(call))
        .Method($"{verb}Text", call => PageContents.TextOf(html(call)))
        .Method($"{verb}Markdown", call => PageContents.MarkdownOf(html(call)));

    private sealed record Chosen(NodeData? Page)
    {
        public NodeData? Part { get; set; }
    }
}
