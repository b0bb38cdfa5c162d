using System.Net;
using System.Security;
using System.Text.RegularExpressions;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Modules.Nodes;
using Platform.Modules.PublicApi.Reading;

namespace Platform.Modules.PublicApi.Rendering;

internal static partial class OutputUtilModule
{
    public static HostShape Declare(ContentTrees trees) => new HostShape("OutputUtil")
        .Each(["PLAIN", "HTML", "XML"], (shape, type) => shape.Value($"CONTENT_TYPE_TEXT_{type}", _ => type switch { "PLAIN" => 0, "HTML" => 1, _ => 2 }))
        .Method("getHtmlText", call => Paragraph(call, call.OptionalText(0)))
        .Method("getEscapedHtmlText", call => Paragraph(call, SecurityElement.Escape(call.OptionalText(0))))
        .Method("getHyperlinkedText", Hyperlinked)
        .Method("getNodeAsText", call => NodeObject.DataOf(call[0]) is var part && PropertyValues.Raw(part, "portletName") is ContentNodes.TextPortlet
            ? PageContents.TextOf(PageContents.HtmlOf(trees, call, ContentNodes.PageOf(part), part))
            : "")
        .Method("getNodeOutput", call => Output(trees, call))
        .Method("getNodeInfoAsHTML", call => NodeObject.DataOf(call[0]) is { } node ? Info(call, node, call[1].IsNullish() ? 1 : (int)call[1].ToNumber()) : "")
        .Method("renderWebPathNodes", call => HostShape.StateOf<RendererState>(call[1]) is { } links && call.OptionalText(2) is { } separator
            ? string.Join(separator, NodeTreeUtilModule.WebPath(NodeObject.DataOf(call[0])).Select(step => LinkRendererModule.RenderTo(links, step)))
            : "");

    /// <summary><c>(text, font, style?)</c>.</summary>
    private static string Paragraph(HostCall call, string? html) =>
        html is null ? "" : $"{new RendererState().StartTag("p", ("class", PropertyValues.Raw(NodeObject.DataOf(call[1]), "selectorText") as string), ("style", call.OptionalText(2)))}{html}</p>";

    /// <summary><c>(text, class?, style?)</c>. The text is taken to be HTML already.</summary>
    private static JsValue Hyperlinked(HostCall call) => call.OptionalText(0) is not { } text ? JsValue.Null : Address().Replace(text, found =>
    {
        var target = WebUtility.HtmlDecode(found.Groups["mail"].Success ? $"mailto:{found.Value}" : found.Value.StartsWith("www.", StringComparison.Ordinal) ? $"http://{found.Value}" : found.Value);
        return $"{new RendererState().StartTag("a", ("href", target), ("title", target), ("class", call.OptionalText(1)), ("style", call.OptionalText(2)))}{found.Value}</a>";
    });

    /// <summary><c>(page, part?, type)</c>.</summary>
    private static string Output(ContentTrees trees, HostCall call)
    {
        var (page, hasPart) = (NodeObject.DataOf(call[0]), call.Arguments.Length > 2);
        var html = page?.Id == call.Invocation.Request.Placement?.Page.Id ? "" : PageContents.HtmlOf(trees, call, page, hasPart ? NodeObject.DataOf(call[1]) : null);
        return call[hasPart ? 2 : 1].ToNumber() switch { 0 => PageContents.TextOf(html), 1 => html, 2 => PageContents.XmlOf(html), _ => throw call.Mistake("the content type must be 0, 1 or 2") };
    }

    private static string Info(HostCall call, NodeData node, int depth)
    {
        call.Invocation.Engine.Constraints.Check();
        var rows = node.Properties.OrderBy(property => property.Key, StringComparer.Ordinal)
            .Select(property => $"<tr><th scope=\"row\">{SecurityElement.Escape(property.Key)}</th><td>{SecurityElement.Escape(PropertyObject.TextOf(property.Value))}</td></tr>");
        var children = depth > 0 ? string.Concat(node.Children().Select(child => $"<li>{Info(call, child, depth - 1)}</li>")) : "";
        return $"<table><caption>{SecurityElement.Escape(node.Name)}</caption>{string.Concat(rows)}</table>{(children.Length > 0 ? $"<ul>{children}</ul>" : "")}";
    }

    [GeneratedRegex("""(?<![^\s(>])(?:(?:https?://|www\.)[^\s<>"']*[^\s<>"'.,:;!?)]|(?<mail>[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+))""", RegexOptions.None, 1000)]
    private static partial Regex Address();
}
