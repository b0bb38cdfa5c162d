using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Modules.Sdk;

/// <summary><c>require('app')</c>.</summary>
internal static class AppContextModule
{
    private static readonly HostShape Shape = new HostShape("app", Reads.Fixed)
        .Value("portletId", run => Js.TextOrNull(run.Request.Placement?.Portlet.Id))
        .Value("webAppId", run => run.Package.Manifest.Id)
        .Value("webAppVersion", run => run.Package.Manifest.Version)
        .Value("locale", run => run.Request.Language)
        .Value("defaultLocale", _ => AppTexts.DefaultLanguage);

    public static JsValue Create(Invocation invocation) => Shape.Create(invocation.Engine);
}
