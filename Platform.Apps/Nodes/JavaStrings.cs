using Jint;
using Platform.Apps.Bindings;

namespace Platform.Apps.Nodes;

/// <summary>The two methods that Rhino adds to strings. Only a file that names one pays for them.</summary>
internal static class JavaStrings
{
    public static bool AreUsedBy(string source) => source.Contains(".equals(", StringComparison.Ordinal) || source.Contains(".equalsIgnoreCase(", StringComparison.Ordinal);

    public static void AddTo(Engine engine)
    {
        var prototype = engine.Global.Get("String").Member("prototype").AsObject();
        foreach (var (name, comparison) in new[] { ("equals", StringComparison.Ordinal), ("equalsIgnoreCase", StringComparison.OrdinalIgnoreCase) }.Where(method => !prototype.HasOwnProperty(method.Item1)))
        {
            prototype.DefineOwnProperty(name, new(Js.Function(name, call => call.This.ToText().Equals(call[0].ToText(), comparison)), writable: true, enumerable: false, configurable: true));
        }
    }
}
