using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Reading;

internal static class NodeTreeUtilModule
{
    private const int MaxPathNodes = 50;

    private static readonly string[] Portlets = [ContentNodes.PortletType];
    private static readonly string[] Layouts = [ContentNodes.LayoutType, ContentNodes.ReferenceLayoutType];
    private static readonly string[] ReferenceLayouts = [ContentNodes.ReferenceLayoutType];

    public static HostShape Declare() =>
        new HostShape("NodeTreeUtil", Reads.Content)
            .Method("getNode", Below)
            .Method("getParent", call => NodeObject.Create(NodeObject.DataOf(call[0])?.Parent()))
            .Method("isDescendantOf", IsDescendant)
            .Method("getWebPathNodes", call => NodeObject.List(WebPath(NodeObject.DataOf(call[0]))))
            .Method("findPortletByContentIdentifier", ByContentIdentifier)
            .Method("findPortletByName", call => First(Named(call, Portlets)))
            .Method("findPortletsByName", call => Filtered(Named(call, Portlets), call, 2))
            .Method("findPortletsByType", call => Filtered(OfPortletType(call), call, 2))
            .Method("findPortlets", call => Filtered(Parts(call, Portlets), call, 1))
            .Method("findLayoutByName", call => First(Named(call, Layouts)))
            .Method("findLayoutsByName", call => Filtered(Named(call, Layouts), call, 2))
            .Method("findLayouts", call => Filtered(Parts(call, Layouts), call, 1))
            .Method("findReferenceLayouts", call => NodeObject.List(Parts(call, ReferenceLayouts)))
            // Not Sitevision's, but released.
            .Method("findReferenceLayoutByName", call => First(Named(call, ReferenceLayouts)))
            .Method("findReferenceLayoutsByName", call => Filtered(Named(call, ReferenceLayouts), call, 2));

    /// <summary>From the start page down, without folders and archives, which have no address to visit.</summary>
    public static IEnumerable<NodeData> WebPath(NodeData? node)
    {
        var lineage = node?.Ancestors.Prepend(node).ToList() ?? [];
        var path = lineage.FindAll(IsWebNode);

        // The site's own files are beside the start page, and not below it.
        if (path is [.., { Type: not "sv:sitePage" }] && StartPageOf(lineage) is { } start)
        {
            path.Add(start);
        }

        return path.Take(MaxPathNodes).Reverse();
    }

    private static bool IsWebNode(NodeData node) =>
        node.Type is "sv:sitePage" or "sv:page" or "sv:article" or "sv:link" or "sv:file" or "sv:image";

    private static NodeData? StartPageOf(List<NodeData> lineage) =>
        lineage.Find(above => above.Type == "sv:site")?.Find("Page Repository/Site Page");

    private static JsValue Below(HostCall call)
    {
        var path = call.OptionalText(1);
        return NodeObject.Create(string.IsNullOrWhiteSpace(path) ? null : NodeObject.DataOf(call[0])?.Find(path));
    }

    private static JsValue IsDescendant(HostCall call)
    {
        var aboveId = NodeObject.DataOf(call[1])?.Id;
        return NodeObject.DataOf(call[0])?.Ancestors.Any(above => above.Id == aboveId) == true;
    }

    private static IEnumerable<NodeData> Parts(HostCall call, string[] types) =>
        ContentNodes.Of(NodeObject.DataOf(call[0])).Where(part => types.Contains(part.Type));

    /// <summary><c>(page, name)</c>.</summary>
    private static IEnumerable<NodeData> Named(HostCall call, string[] types) =>
        ContentNodes.Named(NodeObject.DataOf(call[0]), call.OptionalText(1)).Where(part => types.Contains(part.Type));

    /// <summary><c>(page, type)</c>.</summary>
    private static IEnumerable<NodeData> OfPortletType(HostCall call)
    {
        var type = call.OptionalText(1);
        return Parts(call, Portlets).Where(portlet => portlet["portletName"]!.Equals(type));
    }

    private static JsValue ByContentIdentifier(HostCall call)
    {
        var part = ContentNodes.WithId(NodeObject.DataOf(call[0]), call.OptionalText(1));
        return NodeObject.Create(part?.Type == ContentNodes.PortletType ? part : null);
    }

    private static JsValue First(IEnumerable<NodeData> parts) => NodeObject.Create(parts.FirstOrDefault());

    private static JsValue Filtered(IEnumerable<NodeData> parts, HostCall call, int filterAt) =>
        JavaList.Create(parts.Select(NodeObject.Create).Where(NodeFilters.TestIn(call, filterAt)));
}
