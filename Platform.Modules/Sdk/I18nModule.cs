using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Modules.Sdk;

internal static class I18nModule
{
    private static readonly HostShape ForLocaleShape = new HostShape("i18n", Reads.Fixed).Method("get", call => Get(call, HostShape.Self<string>(call)));

    private static readonly HostShape Shape = new HostShape("i18n", Reads.Fixed)
        .Method("get", call => Get(call, call.Invocation.Request.Language))
        .Method("forLocale", call => ForLocaleShape.Create(call.Invocation.Engine, call.Text(0, "a language tag")));

    public static JsValue Create(Invocation invocation) => Shape.Create(invocation.Engine);

    private static JsValue Get(HostCall call, string language) =>
        call.Invocation.Package.Texts.Get(language, call[0].ToText(), [.. call.Arguments.Skip(1).SelectMany(Js.OneOrMany).Select(Js.ToText)]);
}
