using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;

namespace Platform.Modules.Sdk;

/// <summary>No addon has a service user, so an action runs as the current user, as in Sitevision when none is configured.</summary>
internal static class PrivilegedModule
{
    private static readonly HostShape Shape = new HostShape("privileged")
        .Method("isConfigured", _ => false)
        .Method("getPrivilegedActionUser", _ => JsValue.Null)
        .Method("doPrivilegedAction", call =>
        {
            call.Function(0, "the action").Call();
            return JsValue.Undefined;
        });

    public static JsValue Create(Invocation invocation) => invocation.Package.Manifest.RequirePrivileged ? Shape.Create(invocation.Engine) : JsValue.Null;
}
