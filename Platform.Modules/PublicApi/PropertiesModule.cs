using System.Security;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi;

internal sealed class PropertiesModule(ContentTrees trees)
{
    private readonly HostShape _shape = new HostShape("Properties")
        .Method("get", call => Read(trees.For(call).Resolve(call[0]), call))
        .Method("getEscaped", call => Read(trees.For(call).Resolve(call[0]), call, SecurityElement.Escape))
        .Method("getArray", call => ReadAll(trees.For(call), call, null))
        .Method("getArrayEscaped", call => ReadAll(trees.For(call), call, SecurityElement.Escape));

    /// <summary>The call's further arguments are names. None gives the identifier, one the bare value, and several an object without the missing ones.</summary>
    public static JsValue Read(NodeData? node, HostCall call, Func<string, string>? escape = null) => call.Arguments.Skip(1).SelectMany(Js.OneOrMany).Select(Js.ToText).ToArray() switch
    {
        _ when node is null => JsValue.Null,
        [] => node.Id,
        [var only] => PropertyObject.Plain(node.Properties.GetValueOrDefault(only), escape),
        var names => Js.Object(names.Where(node.Properties.ContainsKey).Select(name => (name, PropertyObject.Plain(node.Properties[name], escape)))),
    };

    public JsValue Create(Invocation invocation) => _shape.Create(invocation.Engine);

    /// <summary>A node stands for its children.</summary>
    private static JsValue ReadAll(ContentTree tree, HostCall call, Func<string, string>? escape) =>
        Js.Array((JavaIterator.ItemsOf(call[0])?.Select(tree.Resolve).OfType<NodeData>() ?? tree.Resolve(call[0])?.Children() ?? []).Select(node => Read(node, call, escape)));
}
