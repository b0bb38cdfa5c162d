using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>A <c>java.util.List</c>, or a <c>Set</c> that keeps its order. It is no JavaScript array; <c>toArray</c> gives one.</summary>
public static class JavaList
{
    private static readonly HostShape Shape = new HostShape("List", Reads.Fixed)
        .Method("size", call => Self(call).Count)
        .Method("isEmpty", call => Self(call).Count == 0)
        .Method("get", call => Self(call)[Index(call, 0, Self(call).Count - 1)])
        .Method("set", call => Replace(call, [call[1]]))
        .Method("indexOf", call => Self(call).IndexOf(call[0]))
        .Method("lastIndexOf", call => Self(call).LastIndexOf(call[0]))
        .Method("contains", call => Self(call).Contains(call[0]))
        .Method("containsAll", call => ItemsIn(call, 0).TrueForAll(Self(call).Contains))
        .Method("add", call => Insert(call, [call.Arguments.Length > 1 ? call[1] : call[0]]))
        .Method("addAll", call => Insert(call, ItemsIn(call, call.Arguments.Length > 1 ? 1 : 0)))
        .Method("remove", call => call[0].IsNumber() && Self(call) is not Unique ? Replace(call, []) : Self(call).Remove(call[0]))
        .Method("removeAll", call => Self(call).RemoveAll(ItemsIn(call, 0).Contains) > 0)
        .Command("clear", call => Self(call).Clear())
        .Command("sort", call => Sort(call.This, call[0]))
        .Method("subList", call => Create(Self(call)[Index(call, 0, Index(call, 1, Self(call).Count))..Index(call, 1, Self(call).Count)]))
        .Method("iterator", call => JavaIterator.Create(Self(call)))
        .Method("toArray", call => Js.Array(Self(call)))
        .Command("forEach", call => Self(call).ToList().ForEach(item => call.Function(0, "the action").Call(item)))
        .Method("toJSON", call => Js.Array(Self(call)), enumerable: false)
        .Method("toString", call => $"[{string.Join(", ", Self(call).ToList().Select(Js.ToText))}]", enumerable: false);

    public static JsValue Create() => Create(Array.Empty<JsValue>());

    public static JsValue Create(IEnumerable<JsValue> items) => Shape.Create(Invocation.Current.Engine, items.ToList());

    public static JsValue Create(IEnumerable<string> items) => Create(items.Select(item => (JsValue)item));

    public static JsValue CreateSet(IEnumerable<JsValue> items) => Shape.Create(Invocation.Current.Engine, new Unique(items.Distinct()));

    public static List<JsValue> ItemsIn(HostCall call, int argument) => JavaIterator.ItemsOf(call[argument]) ?? throw call.Mistake("it takes a list or an array");

    public static bool IsSet(JsValue value) => HostShape.StateOf<Unique>(value) is not null;

    public static bool IsList(JsValue value) => HostShape.StateOf<List<JsValue>>(value) is not (null or Unique);

    /// <summary>Gives a list, or an array, other items.</summary>
    public static void Fill(JsValue list, IReadOnlyList<JsValue> items)
    {
        if (HostShape.StateOf<List<JsValue>>(list) is { } own)
        {
            own.Clear();
            own.AddRange(items);
        }
        else
        {
            list.Member("splice").Call(list, [0, list.Member("length"), .. items]);
        }
    }

    /// <param name="comparator">A function, an object with <c>compare</c>, or nothing for the natural order.</param>
    public static double Compare(JsValue comparator, JsValue first, JsValue second) =>
        !comparator.IsNullish() ? (comparator.IsCallable() ? comparator : comparator.Member("compare")).Call(comparator, [first, second]).ToNumber()
        : first.IsNumber() ? first.ToNumber().CompareTo(second.ToNumber())
        : first.Member("compareTo").IsCallable() ? first.Member("compareTo").Call(first, [second]).ToNumber()
        : string.CompareOrdinal(first.ToText(), second.ToText());

    // Through the script's own sort: it is stable, as Java's is, and lets a comparator's errors and the limits pass unwrapped.
    public static void Sort(JsValue list, JsValue comparator)
    {
        var items = Js.Array(JavaIterator.ItemsOf(list) ?? throw Js.TypeError("Only a list or an array can be sorted."));
        items.Member("sort").Call(items, [Js.Function("compare", pair => Compare(comparator, pair[0], pair[1]))]);
        Fill(list, [.. items]);
    }

    private static List<JsValue> Self(HostCall call) => HostShape.Self<List<JsValue>>(call);

    private static int Index(HostCall call, int argument, int last) =>
        call[argument] is JsNumber number && number.AsNumber() is >= 0 and var index && index <= last ? (int)index : throw call.Mistake($"index {Inspector.Show(call[argument])} is out of bounds for length {Self(call).Count}");

    private static JsValue Insert(HostCall call, List<JsValue> items)
    {
        items = Self(call) is Unique ? [.. items.Except(Self(call))] : items;
        Self(call).InsertRange(call.Arguments.Length > 1 ? Index(call, 0, Self(call).Count) : Self(call).Count, items);
        return items.Count > 0;
    }

    /// <summary>Gives the item that was at the index.</summary>
    private static JsValue Replace(HostCall call, JsValue[] replacement)
    {
        var (list, index) = (Self(call), Index(call, 0, Self(call).Count - 1));
        var old = list[index];
        list.RemoveAt(index);
        list.InsertRange(index, replacement);
        return old;
    }

    private sealed class Unique(IEnumerable<JsValue> items) : List<JsValue>(items);
}
