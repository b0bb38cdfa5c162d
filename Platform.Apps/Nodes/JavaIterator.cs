using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>A single-pass Java iterator, with the extra methods of JCR's.</summary>
public static class JavaIterator
{
    private static readonly HostShape Shape = new HostShape("Iterator", Reads.Fixed)
        .Method("hasNext", call => Self(call).Count > 0)
        .Method("next", Next)
        .Method("nextNode", Next)
        .Method("nextProperty", Next)
        .Method("getSize", call => Self(call).Size)
        .Method("getPosition", call => Self(call).Size - Self(call).Count)
        .Command("skip", call =>
        {
            for (var left = call[0].ToNumber(); left > 0; left--)
            {
                Next(call);
            }
        })
        .Command("forEachRemaining", call =>
        {
            foreach (var item in Drain(Self(call)))
            {
                call.Function(0, "the action").Call(item);
            }
        });

    public static JsValue Create(IEnumerable<JsValue> items) => Shape.Create(Invocation.Current.Engine, new Remaining([.. items]));

    /// <summary>The items of anything that Java would take as a collection: an array, a list, or what is left of an iterator. Null for other values.</summary>
    public static List<JsValue>? ItemsOf(JsValue value) =>
        value is JsArray array ? [.. array]
        : HostShape.StateOf<List<JsValue>>(value) is { } list ? [.. list]
        : HostShape.StateOf<Remaining>(value) is { } iterator ? [.. Drain(iterator)]
        : null;

    /// <summary>As <see cref="ItemsOf"/>, but an iterator gives up its items one by one. Nothing for other values.</summary>
    public static IEnumerable<JsValue> Take(JsValue value) => HostShape.StateOf<Remaining>(value) is { } iterator ? Drain(iterator) : ItemsOf(value) ?? [];

    private static Remaining Self(HostCall call) => HostShape.Self<Remaining>(call);

    private static JsValue Next(HostCall call) => Self(call).TryDequeue(out var item) ? item : throw call.Mistake("there are no more elements");

    private static IEnumerable<JsValue> Drain(Remaining iterator)
    {
        while (iterator.TryDequeue(out var item))
        {
            yield return item;
        }
    }

    private sealed class Remaining(List<JsValue> items) : Queue<JsValue>(items)
    {
        public int Size { get; } = items.Count;
    }
}
