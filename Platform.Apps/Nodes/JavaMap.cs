using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>A <c>java.util.Map</c> that keeps its order.</summary>
public static class JavaMap
{
    private static readonly HostShape Shape = new HostShape("Map", Reads.Fixed)
        .Method("size", call => Self(call).Count)
        .Method("isEmpty", call => Self(call).Count == 0)
        .Method("get", call => Self(call).GetValueOrDefault(call[0], JsValue.Null))
        .Method("getOrDefault", call => Self(call).GetValueOrDefault(call[0], call[1]))
        .Method("containsKey", call => Self(call).ContainsKey(call[0]))
        .Method("containsValue", call => Self(call).ContainsValue(call[0]))
        .Method("put", call => Put(Self(call), call[0], call[1]))
        .Command("putAll", call => EntriesOf(call[0]).ForEach(entry => Put(Self(call), entry.Key, entry.Value)))
        .Method("remove", call => Self(call).Remove(call[0], out var old) ? old : JsValue.Null)
        .Command("clear", call => Self(call).Clear())
        .Method("keySet", call => JavaList.CreateSet(Self(call).Keys))
        .Method("values", call => JavaList.Create(Self(call).Values))
        .Method("entrySet", call => JavaList.CreateSet(Self(call).Select(entry => Js.Object(("getKey", Js.Function("getKey", _ => entry.Key)), ("getValue", Js.Function("getValue", _ => entry.Value))))))
        .Command("forEach", call => EntriesOf(call.This).ForEach(entry => call.Function(0, "the action").Call(entry.Key, entry.Value)))
        .Method("toJSON", call => Js.Object(EntriesOf(call.This).Select(entry => (entry.Key.ToText(), entry.Value))), enumerable: false);

    public static JsValue Create(IEnumerable<(JsValue Key, JsValue Value)> entries) =>
        Shape.Create(Invocation.Current.Engine, new OrderedDictionary<JsValue, JsValue>(entries.Select(entry => KeyValuePair.Create(entry.Key, entry.Value))));

    public static bool IsMap(JsValue value) => HostShape.StateOf<OrderedDictionary<JsValue, JsValue>>(value) is not null;

    /// <summary>Takes a map or a plain object.</summary>
    public static List<(JsValue Key, JsValue Value)> EntriesOf(JsValue value) =>
        HostShape.StateOf<OrderedDictionary<JsValue, JsValue>>(value) is { } map ? [.. map.Select(entry => (entry.Key, entry.Value))] : [.. value.Entries().Select(member => ((JsValue)member.Key, member.Value))];

    private static OrderedDictionary<JsValue, JsValue> Self(HostCall call) => HostShape.Self<OrderedDictionary<JsValue, JsValue>>(call);

    private static JsValue Put(OrderedDictionary<JsValue, JsValue> map, JsValue key, JsValue value)
    {
        (var old, map[key]) = (map.GetValueOrDefault(key, JsValue.Null), value);
        return old;
    }
}
