using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Logs;
using Platform.Apps.Sandbox;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.AppData;
using Platform.Content.Resources;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Hooks.PreRender;
using Platform.Host.Startup;
using Platform.Modules.Outbound;
using Platform.Pages.Portlets;

namespace Platform.Host.CommandLine.Local;

/// <summary>
/// Runs one request through the host's own sandbox and modules, with no server or database behind them.
/// </summary>
internal sealed class LocalRunner(AppSource source, IKeyValueStore kv) : IAppLog, IAddonVariables, ISessionStore
{
    private readonly Dictionary<string, string> _session = [];

    public List<LogEntry> Logs { get; } = [];

    /// <summary>Whether any of the app's code threw, even in a hook or after its answer.</summary>
    public bool Failed { get; private set; }

    private Dictionary<string, string?> Variables { get; } = source.ReadVariables();

    public ServiceProvider CreateServices() =>
        new ServiceCollection()
            .AddSingleton<IConfiguration>(new ConfigurationBuilder().AddEnvironmentVariables().Build())
            .AddScripts()
            .AddSingleton(OutboundPolicy.None)
            .AddSingleton(kv)
            .AddSingleton<IAppLog>(this)
            .AddSingleton<IAddonVariables>(this)
            .BuildServiceProvider();

    /// <summary>Waits for any work that the app leaves running after its answer.</summary>
    public async Task<AppResponse> RunAsync(LocalRequest given)
    {
        await using var services = CreateServices();

        // The modules are set up on this thread while a script thread reads and parses the app.
        var loading = services.GetRequiredService<ScriptWorkers>().RunAsync([], Load);
        var runner = services.GetRequiredService<AppRunner>();
        var addon = await loading;
        var portlet = new Portlet(NodeId.New(NodeId.Portlet), addon.Id, []);
        var configured = services.GetRequiredService<IOptions<SiteOptions>>().Value;
        var site = SiteTree.OfOnePage(
            new PageContent(source.Name, "", null, addon.IsRestApp ? [] : [portlet]),
            DateTimeOffset.UtcNow
        ) with
        {
            Settings = SiteSettings.Of(SiteResources.Empty, configured, TimeZoneInfo.Local),
        };
        var request = given.ToAppRequest(
            addon.IsRestApp ? addon.RestUrl : "",
            site,
            new VisitorSession(this, null),
            site.Settings.Language
        );
        return await runner.RunTogetherAsync([addon], () =>
        {
            var invocation = runner.Begin(
                addon,
                addon.IsRestApp
                    ? request
                    : PortletRequests.For(request with { Uri = "/" }, site.StartPage, portlet, request.Path, [])
            );
            var response = addon.IsRestApp ? invocation.Respond() : RespondAsPortlet(invocation);
            Failed = invocation.Log.HasFailure;
            return response;
        });
    }

    void IAppLog.Write(LogEntry entry) => Logs.Add(entry);

    IReadOnlyDictionary<string, string?> IAddonVariables.Of(AddonState addon) => Variables;

    Dictionary<string, string>? ISessionStore.Load(string token) => new(_session);

    void ISessionStore.Save(string token, IReadOnlyDictionary<string, string?> changes) =>
        VisitorSession.Apply(changes, _session);

    void ISessionStore.Delete(string token) => _session.Clear();

    // As on a page, a plain GET runs the hooks first.
    private static AppResponse RespondAsPortlet(Invocation portlet)
    {
        var page = new AppResponse();
        if (portlet.Request is { Method: "GET", IsXhr: false })
        {
            PreRenderHooks.Run([portlet], page);
        }

        return page.IsRedirect ? page : portlet.Respond();
    }

    private AddonState Load()
    {
        var package = new AppPackage(BundleFolder.Read(source.Path), source.Name);
        BundleValidator.Validate(package);
        return AddonState.Unstored(source.Name, package, DateTimeOffset.UtcNow);
    }
}
