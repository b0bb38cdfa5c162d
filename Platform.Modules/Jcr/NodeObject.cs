using System.IO.Enumeration;
using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;
using Platform.Modules.Java;

namespace Platform.Modules.Jcr;

/// <summary>A read-only JCR node. As in Java, raw calls throw for what is missing.</summary>
public static class NodeObject
{
    private static readonly HostShape TypeShape = new HostShape("NodeType", Reads.Content)
        .Method("getName", call => TypeName(call))
        .Method("isNodeType", call => IsOfType(call, TypeName(call)))
        .Method("isMixin", call => TypeName(call) == NodeData.Mixin)
        .Method("isAbstract", _ => false)
        .Method("toString", call => TypeName(call), enumerable: false);

    private static readonly HostShape Shape = new HostShape("Node", Reads.Content)
        .Method("getIdentifier", call => Node(call).Id)
        .Method("getUUID", call => Node(call).Id)
        .Method("getName", call => Node(call).Name)
        .Method("getPath", call => Node(call).Path)
        .Method("getParent", call => Create(Node(call).Parent() ?? throw Missing(call, "parent")))
        .Method("getPrimaryNodeType", call => TypeOf(call, Node(call).Type))
        .Method("getMixinNodeTypes", call => Js.Array([TypeOf(call, NodeData.Mixin)]))
        .Method("getDepth", call => Node(call).Ancestors.Count())
        .Method("isSame", IsSame)
        .Method("isNode", _ => true)
        .Method("isNodeType", call => IsOfType(call, Node(call).Type) || IsOfType(call, NodeData.Mixin))
        .Method("hasNodes", call => Node(call).Children().Any())
        .Method("hasNode", call => Child(call) is not null)
        .Method("getNode", call => Create(Child(call) ?? throw Missing(call, $"child '{call[0]}'")))
        .Method("getNodes", Children)
        .Method("hasProperties", _ => true)
        .Method("hasProperty", call => Property(call) is not null)
        .Method("getProperty", call => Property(call) ?? throw Missing(call, $"property '{call[0]}'"))
        .Method("getProperties", Properties)
        .Method("equals", IsSame)
        .Method("toString", call => Node(call).Name, enumerable: false)
        .Lacking("accept", "refresh", "remove", "save", "setProperty");

    /// <summary>One object per node and invocation, so that <c>===</c> and <c>indexOf</c> work on nodes.</summary>
    public static JsValue Create(NodeData? node)
    {
        if (node is null)
        {
            return JsValue.Null;
        }

        var known = Invocation.Current.Feature<KnownNodes>();
        if (!known.TryGetValue(KeyOf(node), out var value))
        {
            known[KeyOf(node)] = value = Shape.Create(Invocation.Current.Engine, node);
        }

        return value;
    }

    public static JsValue List(IEnumerable<NodeData> nodes) => JavaList.Create(nodes.Select(Create));

    /// <summary>After a change: the object that the script already holds shows the node as it is now.</summary>
    public static JsValue Refresh(NodeData node)
    {
        var known = Create(node);
        JsObjectShape.SetHostState(known.AsObject(), node);
        return known;
    }

    /// <summary>As <see cref="Refresh"/>, for those of them that the script has met.</summary>
    public static void RefreshKnown(IEnumerable<NodeData> nodes)
    {
        var known = Invocation.Current.Feature<KnownNodes>();
        foreach (var node in nodes.Where(each => known.ContainsKey(KeyOf(each))))
        {
            Refresh(node);
        }
    }

    /// <summary>Takes a node, or something that stands for one.</summary>
    public static NodeData? DataOf(JsValue value) =>
        HostShape.StateOf<NodeData>(value) ?? HostShape.StateOf<INodeStandIn>(value)?.Node;

    private static string KeyOf(NodeData node) => node.SeenOn is null ? node.Id : $"{node.Id} on {node.SeenOn}";

    private static NodeData Node(HostCall call) => HostShape.Self<NodeData>(call);

    private static Exception Missing(HostCall call, string what) =>
        Js.Error($"The node {Node(call).Id} has no {what}.");

    private static JsValue IsSame(HostCall call) => Node(call).Id == DataOf(call[0])?.Id;

    private static JsValue TypeOf(HostCall call, string name) =>
        TypeShape.Create(call.Invocation.Engine, new NodeType(name));

    private static string TypeName(HostCall call) => HostShape.Self<NodeType>(call).Name;

    private static bool IsOfType(HostCall call, string own)
    {
        var asked = call.Text(0, "a type");
        return asked == own || asked == "nt:base";
    }

    private static NodeData? Child(HostCall call) => Node(call).Find(call.Text(0, "a path"));

    private static JsValue? Property(HostCall call) => PropertyObject.Find(Node(call), call.Text(0, "a name"));

    private static JsValue Children(HostCall call)
    {
        var matches = NamePatternIn(call);
        return JavaIterator.Create(Node(call).Children().Where(child => matches(child.Name)).Select(Create));
    }

    private static JsValue Properties(HostCall call)
    {
        var node = Node(call);
        var names = node.PropertyNames.Where(NamePatternIn(call));
        return JavaIterator.Create(names.Select(name => PropertyObject.Create(name, node[name]!, node)));
    }

    /// <summary>JCR's name patterns: a list, or alternatives split by "|", with "*" as the wildcard.</summary>
    private static Func<string, bool> NamePatternIn(HostCall call)
    {
        if (call[0].IsNullish())
        {
            return _ => true;
        }

        var choices = call[0]
            .OneOrMany()
            .SelectMany(pattern => pattern.ToText().Split('|', StringSplitOptions.TrimEntries))
            .ToList();
        return name => choices.Exists(choice => FileSystemName.MatchesSimpleExpression(choice, name, false));
    }

    private sealed record NodeType(string Name);

    private sealed class KnownNodes : Dictionary<string, JsValue>;
}
