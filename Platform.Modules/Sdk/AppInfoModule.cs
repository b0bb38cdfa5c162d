using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;
using Platform.Content.Addons;

namespace Platform.Modules.Sdk;

internal static class AppInfoModule
{
    public static JsValue Create(Invocation invocation)
    {
        var (manifest, addon, version) = (invocation.Package.Manifest, invocation.Addon.Config, invocation.Version.Config);
        var (appType, appNodeType) = manifest.Kind == AddonKind.RestApp ? ("RESTApp", "sv:restApp") : (manifest.Kind.ToString(), "sv:webApp");
        return Js.Object(
            ("jcr:uuid", version.Id),
            ("jcr:primaryType", appNodeType),
            ("appIdentifier", manifest.Id),
            ("appVersion", manifest.Version),
            ("appName", manifest.Name.In(invocation.Request.Language)),
            ("appDescription", manifest.Description.In(invocation.Request.Language)),
            ("appAuthor", manifest.Author),
            ("appHelpURL", manifest.HelpUrl),
            ("appType", appType),
            ("appImportDate", version.UploadedAt.ToUnixTimeMilliseconds()),
            ("maxUploadSizeInMB", manifest.MaxUploadMegabytes),
            ("requirePrivileged", manifest.RequirePrivileged),
            ("active", true),
            ("addon", Js.Object(("jcr:uuid", addon.Id), ("jcr:primaryType", invocation.Addon.JcrType), ("displayName", addon.Name))),

            // Signatures are not verified, so none is vouched for.
            ("certificate", Js.Object(("signed", false))),
            ("runtime", Js.Object(("scriptEngineName", "Jint"), ("scriptEngineVersion", typeof(JsValue).Assembly.GetName().Version?.ToString(3)))),
            ("storage", manifest.Storage is null ? JsValue.Undefined : Js.FromJson(manifest.Storage)));
    }
}
