using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Content.Site;
using Platform.Hooks.PreRender;

namespace Platform.Pages.Portlets;

/// <summary>What a page's apps made of a request.</summary>
/// <param name="Response">The page's status and headers, or the whole answer if there are no <paramref name="Portlets"/> to show.</param>
internal sealed record RenderedPortlets(AppResponse Response, PageHead Head, IReadOnlyList<PortletOutput>? Portlets, IReadOnlyList<KeyValuePair<string, string>> Routes);

/// <summary>Runs the apps of one page request, on one script thread: a form post's route, then all hooks, then each portlet.</summary>
/// <param name="addons">By id. Portlets of other addons are shown as unavailable.</param>
internal sealed class PortletRun(AppRunner runner, SiteNode page, PageContent content, AppRequest request, IReadOnlyDictionary<string, AddonState> addons)
{
    public static Portlet? PostedPortlet(AppRequest request, PageContent content) =>
        request.Method is "GET" or "HEAD" ? null : PortletRequests.TargetOf(request, content);

    public RenderedPortlets Run()
    {
        var posted = PostedPortlet(request, content);
        var routes = PortletRequests.KeptRoutes(request, content, posted);
        var invocations = content.Portlets.Select(portlet => Begin(portlet, portlet == posted, routes)).ToList();
        var response = new AppResponse();

        var target = invocations.Find(invocation => posted is not null && invocation?.Request.Placement?.Portlet == posted);
        var answer = target?.Respond();
        if (answer is not null)
        {
            if (answer.Outcome == Outcome.Handled && (answer.IsRedirect || answer.File is not null || !PortletOutput.IsMarkup(answer)))
            {
                return new(answer, new(null, []), null, routes);
            }

            // The page is sent even if the route chose a status that has no body.
            response.Status = answer.Status >= 400 ? answer.Status : 200;
            response.Headers.AddRange(answer.Headers);
        }

        var head = PreRenderHooks.Run(invocations.OfType<Invocation>(), response);
        return new(response, head, response.IsRedirect ? null : [.. content.Portlets.Zip(invocations, Render)], routes);

        PortletOutput Render(Portlet portlet, Invocation? invocation) =>
            invocation is null ? new(portlet, null) : PortletOutput.From(portlet, invocation, invocation == target ? answer! : invocation.Respond());
    }

    private Invocation? Begin(Portlet portlet, bool isPosted, IReadOnlyList<KeyValuePair<string, string>> routes)
    {
        if (!addons.TryGetValue(portlet.AddonId, out var addon))
        {
            return null;
        }

        var own = PortletRequests.For(request, page, portlet, PortletRequests.RouteOf(request, portlet), routes);
        var invocation = runner.Begin(addon, isPosted ? own : own with { Method = "GET", Body = RequestBody.Empty });
        return invocation.TryRun("Reading the bundle", static () => { }) ? invocation : null;
    }
}
