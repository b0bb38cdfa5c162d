using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Modules;
using Platform.Modules.Globals;
using Platform.Modules.PublicApi;
using Platform.Modules.Sdk;
using Platform.Modules.Unsupported;

namespace Platform.Modules;

/// <summary>The one list of what apps can use. A new module is one file and one line here.</summary>
public static class BuiltInModules
{
    public static ModuleRegistry CreateRegistry(IServiceProvider services)
    {
        return new ModuleRegistry { Fallback = UnsupportedModules.Find }
            .Add("app", AppContextModule.Create)
            .Add("appData", AppDataModule.CreateAppData)
            .Add("appInfo", AppInfoModule.Create)
            .Add("appResource", AppResourceModule.Create)
            .Add("cache", Module<CacheModule>().Create)
            .Add("globalAppData", AppDataModule.CreateGlobalAppData)
            .Add("hooks", HooksModule.Create)
            .Add("i18n", I18nModule.Create)
            .Add("privileged", PrivilegedModule.Create)
            .Add("router", RouterModule.Create)
            .Add("security", SecurityModule.Create)
            .Add("underscore", Libraries.Underscore.Load)
            .Add("url", UrlModule.Create)
            .Add("LogUtil", LogUtilModule.Create)
            .AddGlobal("console", ConsoleGlobal.Create)
            .AddGlobal("TextEncoder", TextEncoderGlobal.Create);

        T Module<T>() => ActivatorUtilities.CreateInstance<T>(services);
    }
}
