using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime.Interop;
using Platform.Apps.Bindings;

namespace Platform.Apps.Sandbox;

/// <summary>
/// Jint checks memory between statements, and one built-in call can make gigabytes out of kilobytes. Each such built-in
/// first works out what it will allocate. A script that never reads one pays nothing.
/// </summary>
internal static class AllocationGuards
{
    private const string StringPrototype = "String.StringPrototype";
    private const string Global = "Global.GlobalObject";

    /// <summary>The characters that a call will give, at most.</summary>
    private delegate double Estimate(JsValue self, JsValue[] arguments);

    /// <summary>Call it before the first engine is made.</summary>
    public static void Install()
    {
        Guard(StringPrototype, "repeat", (self, arguments) => LengthOf(self) * Count(arguments, 0));
        Guard(StringPrototype, "padStart", (_, arguments) => Count(arguments, 0));
        Guard(StringPrototype, "padEnd", (_, arguments) => Count(arguments, 0));
        Guard(StringPrototype, "concat", (_, arguments) => arguments.Sum(LengthOf));
        Guard(StringPrototype, "normalize", (self, _) => Expanded(self, 18));
        Guard("String.StringConstructor", "raw", (_, arguments) => arguments.Sum(LengthOf) + Joined(At(arguments, 0).Member("raw"), 0));
        Guard("Array.ArrayPrototype", "join", (self, arguments) => Joined(self, LengthOf(At(arguments, 0))));
        Guard("Array.ArrayPrototype", "toLocaleString", (self, _) => Joined(self, 1));
        Array.ForEach(["toSorted", "toReversed", "with"], name => Guard("Array.ArrayPrototype", name, (self, _) => Copied(self)));
        Guard("TypedArray.IntrinsicTypedArrayPrototype", "join", (self, arguments) => Joined(self, 2 + LengthOf(At(arguments, 0))));
        Guard("Json.JsonInstance", "stringify", (_, arguments) => At(arguments, 1) is ObjectInstance ? 0 : JsonSize.Of(At(arguments, 0)));
        Array.ForEach(["encodeURI", "encodeURIComponent", "escape"], name => Guard(Global, name, (_, arguments) => Expanded(At(arguments, 0), 9)));
        Array.ForEach(["resize", "transfer", "transferToFixedLength"], name => Guard("ArrayBuffer.ArrayBufferPrototype", name, (_, arguments) => Count(arguments, 0) / sizeof(char)));
        Guard("SharedArrayBuffer.SharedArrayBufferPrototype", "grow", (_, arguments) => Count(arguments, 0) / sizeof(char));
        Array.ForEach(["replace", "replaceAll"], name => Wrap(StringPrototype, name, (original, self, arguments) => Replace(original, self, arguments, all: name == "replaceAll")));

        string[] typed = ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16", "Int32", "Uint32", "Float16", "Float32", "Float64", "BigInt64", "BigUint64"];
        foreach (var name in typed.Select(type => $"{type}Array").Append("ArrayBuffer").Append("SharedArrayBuffer"))
        {
            BuiltInSlots.Replace(Global, name, GuardedConstructor);
        }
    }

    private static void Reserve(double characters) => Invocation.Current.Budget.Reserve(characters * sizeof(char));

    private static void Guard(string owner, string name, Estimate estimate) => Wrap(owner, name, (original, self, arguments) =>
    {
        Reserve(estimate(self, arguments));
        return original.Call(self, arguments);
    });

    private static void Wrap(string owner, string name, Func<JsValue, JsValue, JsValue[], JsValue> call) => BuiltInSlots.Replace(owner, name, (engine, original) =>
        new ClrFunction(engine, name, (self, arguments) => call(original, self, arguments), (int)original.Member("length").AsNumber(), Jint.Runtime.Descriptors.PropertyFlag.Configurable));

    private static JsValue At(JsValue[] arguments, int index) => index < arguments.Length ? arguments[index] : JsValue.Undefined;

    private static double LengthOf(JsValue value) => (value as JsString)?.Length ?? 1;

    /// <summary>Zero for a count that the built-in itself refuses, with an error that scripts may catch.</summary>
    private static double Count(JsValue[] arguments, int index) => At(arguments, index) is (JsNumber or JsString) and var count && count.ToNumber() is > 0 and < 1e15 and var number ? number : 0;

    private static double Expanded(JsValue text, int factor) =>
        LengthOf(text) < 100_000 ? 0 : LengthOf(text) + (double)factor * text.ToString().Count(letter => !char.IsAscii(letter));

    /// <summary>A reference per item. No getter is run, and a length that no array can have is the built-in's to refuse.</summary>
    private static double Copied(JsValue list) =>
        list is (JsArray or JsObject) && list.AsObject().GetOwnProperty("length") is { Get: null, Value: JsNumber length } && length.AsNumber() is > 0 and <= uint.MaxValue and var items
            ? items * IntPtr.Size / sizeof(char)
            : 0;

    /// <summary>An item that is itself an array passes here when its turn comes.</summary>
    private static double Joined(JsValue list, double separator)
    {
        var length = list switch { JsArray array => array.Length, JsTypedArray typed => typed.Length, _ => 0.0 };
        Reserve(length * separator);
        return length * separator + (list is JsArray items && length < 100_000_000 ? items.Sum(LengthOf) : 0);
    }

    private static JsValue Replace(JsValue original, JsValue self, JsValue[] arguments, bool all)
    {
        var (pattern, replacement, length) = (At(arguments, 0), At(arguments, 1), LengthOf(self));
        if (replacement.IsCallable())
        {
            var total = 0.0;
            return original.Call(self, [pattern, new ClrFunction(Invocation.Current.Engine, "", (_, match) =>
            {
                var result = replacement.Call(JsValue.Undefined, match);
                Reserve(total += LengthOf(result));
                return result;
            })]);
        }

        // "$`" and "$'" stand for as much as the whole text, and other references for the match.
        var template = replacement is JsString ? replacement.ToString() : "";
        var (references, wide) = (template.AsSpan().Count('$'), template.AsSpan().Count("$`") + template.AsSpan().Count("$'"));
        var (perMatch, isGlobal) = (template.Length + wide * length, all || (pattern is JsRegExp regex && regex.Flags.Contains('g')));
        if (!isGlobal)
        {
            Reserve(perMatch + references * length);
        }
        else if ((length + 1) * (perMatch + references) * sizeof(char) > Invocation.Current.Budget.BytesLeft)
        {
            // It could be too much if everything matched, so the matches are counted.
            var total = 0.0;
            original.Call(self, [pattern, new ClrFunction(Invocation.Current.Engine, "", (_, match) =>
            {
                Reserve(total += perMatch + references * LengthOf(match[0]));
                return JsString.Empty;
            })]);
        }

        return original.Call(self, arguments);
    }

    private static JsValue GuardedConstructor(Engine engine, JsValue original)
    {
        var bytesEach = original.Member("BYTES_PER_ELEMENT") is JsNumber size ? size.AsNumber() : 0;
        var guarded = engine.Advanced.CreateProxy(original.AsObject(), new ConstructorGuard(Math.Max(1, bytesEach)));
        original.Member("prototype").AsObject().Set("constructor", guarded);

        // A typed array leads to its buffer's constructor, which must by then be the guarded one.
        _ = bytesEach > 0 ? engine.Global.Get("ArrayBuffer") : null;
        return guarded;
    }

    private sealed class ConstructorGuard(double bytesEach) : ProxyHandler
    {
        public override ObjectInstance? Construct(ObjectInstance target, JsValue[] arguments, JsValue newTarget)
        {
            Invocation.Current.Budget.Reserve(bytesEach * Count(At(arguments, 0) is ObjectInstance source ? [source.Get("length")] : arguments, 0));
            return null;
        }
    }
}
