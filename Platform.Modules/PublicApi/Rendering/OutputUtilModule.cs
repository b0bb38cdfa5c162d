using System.Net;
using System.Security;
using System.Text.RegularExpressions;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Content.Resources;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.PublicApi.Reading;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Rendering;

internal static partial class OutputUtilModule
{
    private const int PlainType = 0;
    private const int HtmlType = 1;
    private const int XmlType = 2;

    public static HostShape Declare(PageContents contents) =>
        new HostShape("OutputUtil")
            .WithConstant("CONTENT_TYPE_TEXT_PLAIN", PlainType)
            .WithConstant("CONTENT_TYPE_TEXT_HTML", HtmlType)
            .WithConstant("CONTENT_TYPE_TEXT_XML", XmlType)
            .Method("getHtmlText", call => InFont(call, call.OptionalText(0)))
            .Method("getEscapedHtmlText", call => InFont(call, SecurityElement.Escape(call.OptionalText(0))))
            .Method("getHyperlinkedText", Hyperlinked)
            .Method("getNodeAsText", call => NodeAsText(call, contents))
            .Method("getNodeOutput", call => NodeOutput(call, contents))
            .Method("getNodeInfoAsHTML", NodeInfo)
            .Method("renderWebPathNodes", WebPath)
            .Reading(Reads.Content, "getHtmlText", "getEscapedHtmlText", "renderWebPathNodes")
            .Reading(Reads.Fixed, "getHyperlinkedText");

    /// <summary><c>(text, font, style?)</c>.</summary>
    private static string InFont(HostCall call, string? html)
    {
        if (html is null)
        {
            return "";
        }

        var resource = call.Invocation.Request.Site.Resources.Find(NodeObject.DataOf(call[1])?.Id);
        var font = resource?.Kind == ResourceKinds.Fonts.Key ? resource : null;
        var element = font is null ? "p" : BuiltInFonts.ElementOf(font);
        var tag = new StartTag(element)
            .Add("class", font is null ? null : ResourceKinds.CssName(font))
            .Add("style", call.OptionalText(2));
        return $"{tag}{html}</{element}>";
    }

    /// <summary><c>(text, class?, style?)</c>. The text is taken to be HTML already.</summary>
    private static JsValue Hyperlinked(HostCall call) =>
        call.OptionalText(0) is { } text ? Address().Replace(text, found => LinkTo(call, found)) : JsValue.Null;

    private static string LinkTo(HostCall call, Match found)
    {
        var target = WebUtility.HtmlDecode(found.Value);
        if (found.Groups["mail"].Success)
        {
            target = $"mailto:{target}";
        }
        else if (target.StartsWith("www.", StringComparison.Ordinal))
        {
            target = $"http://{target}";
        }

        var tag = new StartTag("a")
            .Add("href", target)
            .Add("title", target)
            .AddUnlessEmpty("class", call.OptionalText(1))
            .AddUnlessEmpty("style", call.OptionalText(2));
        return $"{tag}{found.Value}</a>";
    }

    private static string NodeAsText(HostCall call, PageContents contents)
    {
        var part = NodeObject.DataOf(call[0]);
        var view = new PageView(ContentNodes.PageOf(part));
        return ContentNodes.IsText(part) ? HtmlForms.LinesOf(contents.HtmlOf(call, view, part)) : "";
    }

    /// <summary><c>(page, part?, type)</c>. Plain text is escaped, since apps write it into their pages.</summary>
    private static string NodeOutput(HostCall call, PageContents contents)
    {
        var hasPart = call.Arguments.Length > 2;
        Func<string, string> convert = call[hasPart ? 2 : 1].ToNumber() switch
        {
            PlainType => html => SecurityElement.Escape(HtmlForms.TextOf(html)),
            HtmlType => html => html,
            XmlType => HtmlForms.XmlOf,
            _ => throw call.Mistake("the content type must be 0, 1 or 2"),
        };

        var view = new PageView(NodeObject.DataOf(call[0]));
        var part = hasPart ? NodeObject.DataOf(call[1]) : null;
        return view.IsCurrent(call) ? "" : convert(contents.HtmlOf(call, view, part));
    }

    /// <summary><c>(node, depth?)</c>.</summary>
    private static JsValue NodeInfo(HostCall call)
    {
        var node = NodeObject.DataOf(call[0]) ?? throw call.Mistake("a node is required");
        var depth = call[1].IsNullish() ? 1 : (int)call[1].ToNumber();
        return depth >= 0 ? InfoOf(call, node, depth) : throw call.Mistake("the depth must not be negative");
    }

    private static string InfoOf(HostCall call, NodeData node, int depth)
    {
        call.Invocation.Engine.Constraints.Check();
        var rows = node.Properties.OrderBy(property => property.Key, StringComparer.Ordinal).Select(RowOf);
        var table = $"<table><caption>{SecurityElement.Escape(node.Name)}</caption>{string.Concat(rows)}</table>";
        var children = depth > 0 ? node.Children() : [];
        var items = string.Concat(children.Select(child => $"<li>{InfoOf(call, child, depth - 1)}</li>"));
        return items.Length == 0 ? table : $"{table}<ul>{items}</ul>";
    }

    private static string RowOf(KeyValuePair<string, object> property)
    {
        var value = SecurityElement.Escape(PropertyObject.TextOf(property.Value));
        return $"""<tr><th scope="row">{SecurityElement.Escape(property.Key)}</th><td>{value}</td></tr>""";
    }

    /// <summary><c>(node, linkRenderer, separator)</c>.</summary>
    private static JsValue WebPath(HostCall call)
    {
        if (HostShape.StateOf<LinkState>(call[1]) is not { } links)
        {
            return "";
        }

        var steps = NodeTreeUtilModule.WebPath(NodeObject.DataOf(call[0]));
        var rendered = steps.Select(step => LinkRendererModule.RenderTo(call.Invocation, links, step));
        return string.Join(call.OptionalText(2), rendered);
    }

    [GeneratedRegex(
        """(?<![^\s(>])(?:(?:https?://|www\.)[^\s<>"']*[^\s<>"'.,:;!?)]|(?<mail>[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+))""",
        RegexOptions.None,
        1000
    )]
    private static partial Regex Address();
}
