using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Modules.Sdk;

internal static class SecurityModule
{
    private static readonly HostShape CsrfShape = new HostShape("security.csrf", Reads.Fixed)
        .Method("getToken", call => Js.TextOrNull(call.Invocation.Request.Caller?.CsrfToken))
        .Method("getParameterName", _ => CsrfCheck.ParameterName)
        .Method("getHeaderName", _ => CsrfCheck.HeaderName)
        .Reading(Reads.Untracked, "getToken");

    private static readonly HostShape Shape = new HostShape("security", Reads.Fixed).Value("csrf", run => CsrfShape.Create(run.Engine));

    public static JsValue Create(Invocation invocation) => Shape.Create(invocation.Engine);
}
