using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;
using Platform.Content;
using Platform.Modules.Nodes;

namespace Platform.Modules.Sdk;

/// <summary><c>appData</c> and <c>globalAppData</c>: saved settings over the bundle's defaults.</summary>
internal static class AppDataModule
{
    private static readonly HostShape AppData = ShapeFor("appData", run =>
        (run.Request.Placement?.Portlet.Settings ?? run.Addon.Config.Settings, run.Package.Defaults.AppData));

    private static readonly HostShape GlobalAppData = ShapeFor("globalAppData", run => (run.Addon.Config.Settings, run.Package.Defaults.GlobalAppData));

    public static JsValue CreateAppData(Invocation invocation) => AppData.Create(invocation.Engine);

    public static JsValue CreateGlobalAppData(Invocation invocation) => GlobalAppData.Create(invocation.Engine);

    private static HostShape ShapeFor(string name, Func<Invocation, (AppSettings Saved, AppSettings Defaults)> settingsOf)
    {
        return new HostShape(name)
            .Method("get", call => call.Arguments.Length > 1 ? PropertiesOf(Nodes(call).FirstOrDefault(), call.Arguments[1..]) : Value(call))
            .Method("getNode", call => NodeObject.Create(Nodes(call).FirstOrDefault()))
            .Method("getArray", call => Js.Array(Nodes(call).Select(NodeObject.Create)))
            .Method("getNumber", call => Value(call) is var value && (value.IsNumber() || (value.IsString() && value.ToText().Trim().Length > 0))
                && value.ToNumber() is var number && double.IsFinite(number) ? number : JsValue.Null);

        JsValue Value(HostCall call)
        {
            var (saved, defaults) = settingsOf(call.Invocation);
            var key = call[0].ToText();
            return saved.TryGetValue(key, out var value) || defaults.TryGetValue(key, out value) ? Js.FromJson(value) : JsValue.Null;
        }

        // A list is saved as an array, or as identifiers joined by commas.
        IEnumerable<NodeData> Nodes(HostCall call) => Value(call).OneOrMany().Where(value => value.IsString())
            .SelectMany(value => value.ToText().Split(',', StringSplitOptions.TrimEntries))
            .Select(id => SiteNodes.Find(call.Invocation.Request, id)).OfType<NodeData>();
    }

    /// <summary>One name gives the bare value; several give an object without the missing ones.</summary>
    private static JsValue PropertiesOf(NodeData? node, JsValue[] arguments) => arguments.SelectMany(Js.OneOrMany).Select(Js.ToText).ToArray() switch
    {
        _ when node is null => JsValue.Null,
        [var only] => node.Property(only) ?? JsValue.Null,
        var names => Js.Object(names.Where(name => node.Property(name) is not null).Select(name => (name, node.Property(name)!))),
    };
}
