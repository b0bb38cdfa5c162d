using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Platform.Apps.Bindings;

namespace Platform.Apps.Sandbox;

/// <summary>Tells, before any of it is written, how long a value's JSON will be. A value that is small in memory can hold the same part many times.</summary>
internal static class JsonSize
{
    // The serializer refuses what is circular or deeper than the stack, in better words than a limit would.
    private const int MaxDepth = 500;

    /// <summary>A lower bound, in characters. It runs no getter or <c>toJSON</c>, and stops once it is beyond the memory that is left.</summary>
    public static double Of(JsValue value)
    {
        var (total, most) = (0L, Invocation.Current.Budget.BytesLeft / sizeof(char));
        return Add(value, 0) || total > most ? total : 0;

        bool Add(JsValue part, int depth)
        {
            total += 2 + ((part as JsString)?.Length ?? 0);
            if (part is not JsArray && !part.IsPlain())
            {
                return total <= most;
            }

            if (depth > MaxDepth)
            {
                return false;
            }

            if (part is JsArray items)
            {
                return (total += items.Length) <= most && items.All(item => Add(item, depth + 1));
            }

            var members = (ObjectInstance)part;
            Invocation.Current.Budget.Check();
            return members.HasProperty("toJSON") || members.GetOwnPropertyKeys(Types.String).TrueForAll(key =>
                members.GetOwnProperty(key) is not { Enumerable: true } member || !member.IsDataDescriptor() || (Add(key, depth) && Add(member.Value, depth + 1)));
        }
    }
}
