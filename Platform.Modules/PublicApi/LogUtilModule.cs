using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;
using Platform.Content.Addons;

namespace Platform.Modules.PublicApi;

internal static class LogUtilModule
{
    private static readonly HostShape Shape = Enum.GetValues<AppLogLevel>().Aggregate(new HostShape("LogUtil"), (shape, level) => shape
        .Method(level.ToString().ToLowerInvariant(), call => Write(call, level))
        .Method($"is{level}Enabled", call => call.Invocation.Log.IsEnabled(level)));

    public static JsValue Create(Invocation invocation) => Shape.Create(invocation.Engine);

    private static JsValue Write(HostCall call, AppLogLevel level)
    {
        call.Invocation.Log.Write(level, call[1].IsNullish() ? Inspector.Show(call[0]) : $"{Inspector.Show(call[0])}\n{Inspector.Show(call[1])}");
        return JsValue.Undefined;
    }
}
