using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Hooks.PreRender;
using Platform.Pages.Reuse;

namespace Platform.Pages.Portlets;

/// <summary>What a page's apps made of a request.</summary>
/// <param name="Response">
/// The page's status and headers, or the whole answer if there are no <paramref name="Portlets"/> to show.
/// </param>
internal sealed record RenderedPortlets(
    AppResponse Response,
    IReadOnlyList<PortletOutput>? Portlets,
    IReadOnlyList<KeyValuePair<string, string>> Routes
);

/// <summary>
/// Runs the apps of a page request that have no reusable rendering, on one script thread: a form post's route, then all
/// hooks, then each portlet.
/// </summary>
public sealed class PortletRun(AppRunner runner, AddonCatalog catalog, Renderings renderings)
{
    /// <exception cref="AddonBusyException">The addon that a form posts to has no room.</exception>
    internal async ValueTask<RenderedPortlets> RunAsync(SiteNode page, PageLayout layout, AppRequest request)
    {
        var posted = request.Method is "GET" or "HEAD" ? null : PortletRequests.TargetOf(request, layout);
        var routes = PortletRequests.KeptRoutes(request, layout, posted);
        var jobs = new List<PortletJob>();
        var plain = request.Method == "GET" ? request : request with { Method = "GET", Body = RequestBody.Empty };
        foreach (var portlet in layout.Portlets)
        {
            // Portlets of one addon get the same state of it, whatever is deployed meanwhile.
            var addon = jobs.Find(job => job.Portlet.AddonId == portlet.AddonId)?.Addon
                ?? catalog.FindById(portlet.AddonId);
            var own = PortletRequests.For(
                portlet == posted ? request : plain,
                page,
                portlet,
                PortletRequests.RouteOf(request, portlet),
                routes
            );
            jobs.Add(new PortletJob(own, addon?.Active is null ? null : addon, portlet == posted));
        }

        try
        {
            await renderings.PrepareAsync(jobs);
            var (response, isWhole) = await RunMissingAsync(jobs);
            return new(
                response,
                isWhole ? null : [.. jobs.Select(job => job.Output ?? new(job.Portlet, null))],
                routes
            );
        }
        finally
        {
            jobs.ForEach(job => job.Attempt?.Finish());
        }
    }

    private async ValueTask<(AppResponse, bool)> RunMissingAsync(List<PortletJob> jobs)
    {
        while (jobs.FindAll(job => job.NeedsRun) is [_, ..] missing)
        {
            try
            {
                return await runner.RunTogetherAsync(missing.Select(job => job.Addon!), () => Run(missing));
            }
            catch (AddonBusyException busy) when (!missing.Exists(job => job.IsPosted && job.Addon!.Id == busy.AddonId))
            {
                // The page is better shown without that app than not at all.
                missing.FindAll(job => job.Addon!.Id == busy.AddonId).ForEach(job => job.Addon = null);
            }
        }

        return (new AppResponse(), false);
    }

    /// <returns>The page's status and headers, and whether they are the whole answer.</returns>
    private (AppResponse, bool) Run(List<PortletJob> jobs)
    {
        var runs = jobs.Select(job =>
                (Job: job, Invocation: runner.Begin(job.Addon!, job.Request, job.Attempt?.Inputs))
            )
            .Where(run => run.Invocation.TryRun("Reading the bundle", static () => { }))
            .ToList();
        var response = new AppResponse();
        var answer = runs.Find(run => run.Job.IsPosted).Invocation?.Respond();
        if (answer is not null)
        {
            if (
                answer.Outcome == Outcome.Handled
                && (answer.IsRedirect || answer.File is not null || !PortletOutput.IsMarkup(answer))
            )
            {
                return (answer, true);
            }

            // The page is sent even if the route chose a status that has no body.
            response.Status = answer.Status >= 400 ? answer.Status : 200;
            response.Headers.AddRange(answer.Headers);
        }

        var heads = PreRenderHooks.Run(runs.Select(run => run.Invocation), response);
        if (jobs[0].Request.ForCanvas)
        {
            // A page that an app leads visitors away from must still be editable, if only to remove that app.
            response = new AppResponse();
        }

        if (response.IsRedirect)
        {
            return (response, true);
        }

        foreach (var (job, invocation) in runs)
        {
            var own = job.IsPosted ? answer! : invocation.Respond();
            job.Output = PortletOutput.From(job.Portlet, invocation, own) with
            {
                Head = heads.GetValueOrDefault(invocation, PageHead.Empty),
            };
        }

        return (response, response.IsRedirect);
    }
}
