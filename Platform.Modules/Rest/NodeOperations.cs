using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Apps.Http;
using Platform.Content.Rights;
using Platform.Modules.Jcr;

namespace Platform.Modules.Rest;

/// <summary><c>properties</c> and <c>nodes</c>.</summary>
internal static class NodeOperations
{
    private const int MaxNodes = 10_000;

    public static string[] Options { get; } = ["properties", "includes", "excludes", "skip", "limit"];

    public static string[] AllProperties { get; } = ["*"];

    public static JsonNode Properties(RestCall call, NodeData node) =>
        PropertiesOf(node, call.Names("properties", otherwise: AllProperties));

    public static JsonNode Nodes(RestCall call, NodeData node)
    {
        var names = call.Names("properties");
        return new JsonArray([.. Chosen(call, ChildrenOf(call, node)).Select(child => Summary(child, names))]);
    }

    /// <summary>An archive lists its newest first, as it does in menus.</summary>
    public static IEnumerable<NodeData> ChildrenOf(RestCall call, NodeData node) =>
        node.Type == "sv:archive"
            ? node.Children().Reverse().OrderByDescending(child => DateOf(call.Request, child))
            : node.Children();

    /// <summary>Those of the types and on the page that the call asks for.</summary>
    public static IEnumerable<NodeData> Chosen(RestCall call, IEnumerable<NodeData> nodes)
    {
        var includes = call.Names("includes");
        var excludes = call.Names("excludes");
        return nodes
            .Where(node => RestNodes.IsOpen(call, node))
            .Where(node => includes.Length == 0 || includes.Contains(node.Type))
            .Where(node => !excludes.Contains(node.Type))
            .Skip(call.Count("skip", 0))
            .Take(Math.Min(call.Count("limit", MaxNodes), MaxNodes));
    }

    public static JsonObject Summary(NodeData node, string[] properties) =>
        new()
        {
            ["id"] = node.Id,
            ["name"] = node.Name,
            ["path"] = node.Path,
            ["type"] = node.Type,
            ["properties"] = PropertiesOf(node, properties),
        };

    // Not from the node's properties, which take long to collect for each article of a large archive.
    private static DateTimeOffset? DateOf(AppRequest request, NodeData child)
    {
        var node = request.Site.Find(child.Id);
        var content = node is null ? null : request.Site.VersionFor(request.Editor, node);
        return content is null ? null : node!.DateOf(content);
    }

    private static JsonObject PropertiesOf(NodeData node, string[] names)
    {
        var found = new JsonObject();
        foreach (var name in names.Distinct().SelectMany(name => name == "*" ? node.PropertyNames : [name]))
        {
            if (node[name] is { } value)
            {
                found[name] = ValueOf(value);
            }
        }

        return found;
    }

    private static JsonNode ValueOf(object value) =>
        value switch
        {
            DateTimeOffset time => time.ToUnixTimeMilliseconds(),
            NodeReference reference => reference.Id,
            object[] several => new JsonArray([.. several.Select(ValueOf)]),
            _ => JsonSerializer.SerializeToNode(value)!,
        };
}
