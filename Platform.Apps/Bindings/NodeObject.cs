using Jint.Native;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content;

namespace Platform.Apps.Bindings;

/// <summary>What a script may know about a node. Null properties do not exist.</summary>
/// <param name="Properties">Strings, numbers and booleans; dates are epoch milliseconds.</param>
public sealed record NodeData(string Id, string Type, string Name, IReadOnlyDictionary<string, JsValue> Properties)
{
    /// <summary>The contents, for nodes that are files.</summary>
    public AppFile? File { get; init; }

    public static NodeData OfTemporaryFile(AppFile file) => new(NodeId.New(NodeId.File), "sv:temporaryFile", file.Name, new Dictionary<string, JsValue>
    {
        ["displayName"] = file.Name,
        ["fileName"] = file.Name,
        ["mimeType"] = MediaTypes.WithoutParameters(file.ContentType),
        ["length"] = file.Length,
    })
    { File = file };

    public JsValue? Property(string name) => name switch
    {
        "jcr:uuid" => Id,
        "jcr:primaryType" => Type,
        _ => Properties.GetValueOrDefault(name),
    };
}

/// <summary>A read-only JCR node.</summary>
public static class NodeObject
{
    private static readonly HostShape TypeShape = new HostShape("NodeType")
        .Method("getName", call => Node(call).Type)
        .Method("isNodeType", IsNodeType)
        .Method("toString", call => Node(call).Type, enumerable: false);

    private static readonly HostShape PropertyShape = new HostShape("Property")
        .Method("getName", call => Property(call).Name)
        .Method("getString", call => Property(call).Value.ToText())
        .Method("getLong", call => Math.Truncate(NumberOf(call)))
        .Method("getDouble", call => NumberOf(call))
        .Method("getBoolean", call => Property(call).Value.ToText().Equals("true", StringComparison.OrdinalIgnoreCase))
        .Method("isMultiple", _ => false)
        .Method("toString", call => Property(call).Value.ToText(), enumerable: false);

    private static readonly HostShape NodeShape = new HostShape("Node")
        .Method("getIdentifier", call => Node(call).Id)
        .Method("getUUID", call => Node(call).Id)
        .Method("getName", call => Node(call).Name)
        .Method("getPrimaryNodeType", call => TypeShape.Create(call.Invocation.Engine, Node(call)))
        .Method("isNodeType", IsNodeType)
        .Method("hasProperty", call => Node(call).Property(call.Text(0, "the name")) is not null)
        .Method("getProperty", GetProperty)
        .Method("toString", call => Node(call).Name, enumerable: false);

    public static JsValue Create(NodeData? node) => node is null ? JsValue.Null : NodeShape.Create(Invocation.Current.Engine, node);

    public static NodeData? DataOf(JsValue value) => HostShape.StateOf<NodeData>(value);

    private static NodeData Node(HostCall call) => HostShape.Self<NodeData>(call);

    private static NamedValue Property(HostCall call) => HostShape.Self<NamedValue>(call);

    private static JsValue IsNodeType(HostCall call) => call.Text(0, "the type") is var type && (type == Node(call).Type || type == "nt:base");

    private static JsValue GetProperty(HostCall call)
    {
        var name = call.Text(0, "the name");
        var value = Node(call).Property(name) ?? throw Js.Error($"The node {Node(call).Id} has no property '{name}'.");
        return PropertyShape.Create(call.Invocation.Engine, new NamedValue(name, value));
    }

    private static double NumberOf(HostCall call) =>
        Property(call).Value.ToNumber() is var number && !double.IsNaN(number) ? number : throw call.Mistake($"'{Property(call).Name}' is not a number");

    private sealed record NamedValue(string Name, JsValue Value);
}
