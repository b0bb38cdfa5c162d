using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;

namespace Platform.Hooks.PreRender;

/// <param name="Title">Plain text. Null if no hook gave one.</param>
/// <param name="Elements">Raw HTML for the page's head.</param>
public sealed record PageHead(string? Title, IReadOnlyList<string> Elements);

/// <summary>Runs the hooks of a page's portlets. A hook that fails is logged and skipped.</summary>
public static class PreRenderHooks
{
    /// <summary>Every <c>beforeRender</c> runs before any other hook, and the first redirect ends it all.</summary>
    /// <param name="page">Receives headers, cookies and the redirect.</param>
    public static PageHead Run(IEnumerable<Invocation> portlets, AppResponse page)
    {
        List<(Invocation Portlet, RegisteredHooks Hooks)> loaded = [];
        foreach (var portlet in portlets.Where(Load))
        {
            loaded.Add((portlet, portlet.Feature<RegisteredHooks>()));
            foreach (var hook in loaded[^1].Hooks.BeforeRender.ToArray())
            {
                Call(portlet, "beforeRender", () => hook.Call(portlet.Exchange.Req, HookResponseObject.Create(portlet.Engine, page)), wantsText: false);
                if (page.IsRedirect)
                {
                    return new(null, []);
                }
            }
        }

        return new(Texts("getPageTitle", hooks => hooks.GetPageTitle).LastOrDefault(), Texts("addHeadElement", hooks => hooks.AddHeadElement));

        List<string> Texts(string name, Func<RegisteredHooks, List<JsValue>> select) =>
        [
            .. loaded
                .SelectMany(app => select(app.Hooks).ToArray().Select(hook => Call(app.Portlet, name, () => hook.Call(app.Portlet.Exchange.Req), wantsText: true)))
                .OfType<string>()
                .Where(text => !string.IsNullOrWhiteSpace(text)),
        ];
    }

    private static bool Load(Invocation portlet) => portlet.Package.HasContent(AppPackage.HooksFile) && portlet.TryRun(Step(portlet, AppPackage.HooksFile), () =>
    {
        portlet.Exchange.ResetRouting();
        portlet.Modules.RunEntry(AppPackage.HooksFile);
    });

    private static string? Call(Invocation portlet, string name, Func<JsValue> hook, bool wantsText)
    {
        string? text = null;
        var succeeded = portlet.TryRun(Step(portlet, $"The {name} hook"), () =>
        {
            var result = portlet.Await(hook());
            text = wantsText && !result.IsNullish() ? result.ToText() : null;
        });
        return succeeded ? text : null;
    }

    private static string Step(Invocation portlet, string what) => $"{what} on {portlet.Request.Placement?.Page.Uri}";
}
