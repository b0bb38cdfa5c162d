using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Apps.Text;

namespace Platform.Apps.Views;

/// <summary>The one-argument <c>res.render</c> of a settings page.</summary>
internal static class SettingsView
{
    private static readonly HostShape Helpers = new HostShape("template", Reads.Fixed)
        .Value("_", run => run.Modules.Require("underscore"))
        .Value("i18n", run => run.Modules.Require("i18n").Member("get"));

    public static void Render(HostCall call)
    {
        var (invocation, path) = (call.Invocation, $"{call.Invocation.Request.SettingsFolder}index.html");

        // Some apps pass a route first, as they would in index.js.
        var html = UnderscoreTemplate.Of(invocation.Package, path).Render(invocation, call[0].IsNullish() || call[0] is Jint.Native.JsString ? call[1] : call[0], Helpers.Create(invocation.Engine));
        ResponseObject.Response(call).Write(html.ToText(), MediaTypes.Html);
    }
}
