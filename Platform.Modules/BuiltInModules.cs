using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Modules;
using Platform.Modules.Forms;
using Platform.Modules.Functions;
using Platform.Modules.Globals;
using Platform.Modules.Jcr;
using Platform.Modules.Listings;
using Platform.Modules.Mail;
using Platform.Modules.NodeJs;
using Platform.Modules.OAuth2;
using Platform.Modules.Outbound;
using Platform.Modules.PublicApi;
using Platform.Modules.Sdk;
using Platform.Modules.Search;
using Platform.Modules.SiteContent;
using Platform.Modules.Unsupported;

namespace Platform.Modules;

/// <summary>
/// What apps can use. A new module is one file, and one line here or in <see cref="PublicApiModules"/>.
/// </summary>
public static class BuiltInModules
{
    public static ModuleRegistry CreateRegistry(IServiceProvider services)
    {
        var outbound = OutboundBinding.Declare(services.GetRequiredService<OutboundClient>());
        var http = new HttpModule(outbound);
        var trees = Module<ContentTrees>();
        var requester = Module<RequesterModule>();
        var mailBuilder = Module<MailBuilderModule>();
        var registry = new ModuleRegistry
        {
            Files = new FileNodes(),
            Fallback = UnsupportedModules.Find,
            FallbackNames = UnsupportedModules.Names,
        };
        SearchModules.AddTo(registry, trees, services);
        PublicApiModules.AddTo(registry, trees, services);
        return registry
            // Sitevision's
            .Add("app", AppContextModule.Create)
            .Add("appData", new AppDataModule(trees).Create)
            .AddFixed("appInfo", AppInfoModule.Create)
            .Add("appResource", AppResourceModule.Create)
            .Add("cache", Module<CacheModule>().Create)
            .Add("events", Module<EventsModule>().Create)
            .Add("globalAppData", new GlobalAppDataModule(trees).Create)
            .Add("headless", HeadlessModule.Declare)
            .Add("hooks", HooksModule.Create)
            .Add("i18n", I18nModule.Create)
            .Add("oauth2", Module<OAuth2Module>().Create)
            .Add("privileged", new PrivilegedModule(trees).Create)
            .Add("router", RouterModule.Create)
            .Add("security", SecurityModule.Create)
            .Add("storage", Module<StorageModule>().Create)
            .Add("underscore", Libraries.Underscore.Load)
            .Add("url", UrlModule.Create)
            .Add("JsonRequester", requester.Create)
            .Add("LogUtil", LogUtilModule.Create)
            .Add("MailBuilder", mailBuilder.Create)
            .Add("MailUtil", Module<MailUtilModule>(mailBuilder).Create)
            .Add("Requester", requester.Create)
            .Add("RestAppInvokerFactory", Module<RestAppInvokerFactoryModule>().Create)
            // Platform's own
            .Add("platform/forms", Module<FormsModule>().Declare)
            .Add("platform/site", new SiteModule(trees.Images).Declare)
            // Node's, which can also be required without the prefix
            .Add("node:buffer", BufferModule.Library.Load)
            .Add("node:crypto", CryptoModule.Library.Load)
            .Add("node:events", NodeEventsModule.Library.Load)
            .Add("node:fs", FsModule.Library.Load)
            .Add("node:fs/promises", FsPromisesModule.Create)
            .Add("node:http", http.Create)
            .Add("node:https", new HttpsModule(http).Create)
            .Add("node:path", PathModule.Library.Load)
            .Add("node:process", Module<ProcessModule>().Create)
            .Add("node:querystring", QueryStringModule.Library.Load)
            .Add("node:timers", TimersModule.Create)
            .Add("node:timers/promises", TimersPromisesModule.Create)
            .Add("node:url", NodeUrlModule.Library.Load)
            .Add("node:util", UtilModule.Library.Load)
            .AddReplacement("express", ExpressModule.Create)
            .AddReplacement("body-parser", BodyParserModule.Library.Load)
            .AddReplacement("dotenv", DotenvModule.Create)
            .AddReplacement("dotenv/config", DotenvModule.Create)
            .AddReplacement("@fastly/expressly", ExpresslyModule.Create)
            .AddGlobal("console", ConsoleGlobal.Create)
            .AddGlobal("crypto", CryptoModule.Library.Load)
            .AddGlobal("kv", Module<KeyValueGlobal>().Create)
            .AddGlobal("process", run => run.Modules.Require("node:process"))
            .AddGlobal("TextEncoder", TextEncoderGlobal.Library.Load)
            .AddGlobal("URL", UrlGlobal.Library.Load)
            .AddGlobal("URLSearchParams", UrlSearchParamsGlobal.Library.Load)
            .AddGlobals(BufferModule.Library.Load, "Buffer")
            .AddGlobals(EntryGlobals.Create, EntryGlobals.Names)
            .AddGlobals(new FetchGlobal(outbound).Library.Load, "fetch", "Headers", "Request", "Response")
            .AddGlobals(run => run.Modules.Require("node:timers"), TimersModule.GlobalNames)
            .AddGlobals(AbortGlobals.Library.Load, "AbortController", "AbortSignal")
            .AddGlobals(DecodingGlobals.Library.Load, "TextDecoder", "atob", "btoa");

        T Module<T>(params object[] given) => ActivatorUtilities.CreateInstance<T>(services, given);
    }
}
