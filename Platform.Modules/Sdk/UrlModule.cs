using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Modules.Sdk;

internal static class UrlModule
{
    private static readonly HostShape Shape = new HostShape("url", Reads.Routes).Method("get", RouterModule.GetUrl);

    public static JsValue Create(Invocation invocation) => Shape.Create(invocation.Engine);
}
