using System.Text;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Modules;
using Platform.Apps.Sandbox;

namespace Platform.Modules.Globals;

internal static class TextEncoderGlobal
{
    private static readonly ScriptLibrary Library = Libraries.Named(
        "text-encoder.js",
        new HostShape("TextEncoder").Method("encode", call => Js.Bytes(Encoding.UTF8.GetBytes(call[0].ToText()))));

    public static JsValue Create(Invocation invocation) => Library.Load(invocation);
}
