using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;
using Platform.Hooks.PreRender;

namespace Platform.Modules.Sdk;

internal static class HooksModule
{
    private static readonly HostShape Shape = new HostShape("hooks", Reads.Fixed)
        .Command("beforeRender", call => Hooks(call).BeforeRender.Add(call.Function(0, "the hook")))
        .Command("getPageTitle", call => Hooks(call).GetPageTitle.Add(call.Function(0, "the hook")))
        .Command("addHeadElement", call => Hooks(call).AddHeadElement.Add(call.Function(0, "the hook")));

    public static JsValue Create(Invocation invocation) => Shape.Create(invocation.Engine);

    private static RegisteredHooks Hooks(HostCall call) => call.Invocation.Feature<RegisteredHooks>();
}
