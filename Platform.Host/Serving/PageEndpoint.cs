using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content.Site;
using Platform.Host.Http;
using Platform.Host.SignIn;
using Platform.Pages;
using Platform.Pages.Portlets;

namespace Platform.Host.Serving;

/// <summary>Every way to a page's content: the page, a form post or XHR to it, and a portlet's standalone routes.</summary>
internal sealed class PageEndpoint(AddonCatalog catalog, CallerResolver callers, AppRequests requests, AppRunner runner, PageRenderer renderer)
{
    public async Task HandlePageAsync(HttpContext context, RequestTarget target)
    {
        var request = await ReadAsync(context, target);
        var page = FindPage(request.Site, Uri.UnescapeDataString(target.Path).Normalize());
        if (StatusOf(page, request) is not 200 and var status)
        {
            await SendPageAsync(context, request, await renderer.RenderNoticeAsync(status, request));
            return;
        }

        request = InLanguageOf(page!, request);
        var content = page!.Published!;
        if (request.QueryValue(AppUrls.TargetParameter) is not null)
        {
            // One address gives either the page or the app's own answer.
            context.Response.Headers.Vary = "X-Requested-With";
            var portlet = PortletRequests.TargetOf(request, content);
            if (request.IsXhr)
            {
                await RunAloneAsync(context, request, page, portlet, portlet is null ? "/" : PortletRequests.RouteOf(request, portlet));
                return;
            }

            if (request.Method is not ("GET" or "HEAD"))
            {
                await PostAsync(context, request, page, portlet);
                return;
            }
        }

        if (request.Method is not ("GET" or "HEAD" or "POST"))
        {
            context.Response.Headers.Allow = "GET, HEAD, POST";
            await Problems.WriteAsync(context, 405, $"A page does not take {request.Method}.");
            return;
        }

        await SendPageAsync(context, request, await renderer.RenderAsync(page, content, request));
    }

    /// <summary><c>/appresource/page/portlet/route</c>.</summary>
    public async Task HandleStandaloneAsync(HttpContext context, RequestTarget target, string path)
    {
        var request = await ReadAsync(context, target);
        var (pageId, afterPage) = RequestTarget.Split(path);
        var (portletId, route) = RequestTarget.Split(afterPage);
        var page = request.Site.Find(pageId);
        await (StatusOf(page, request) switch
        {
            200 => RunAloneAsync(context, InLanguageOf(page!, request), page!, page!.Published!.Portlets.FirstOrDefault(portlet => portlet.Id == portletId), route.Length > 0 ? route : "/"),
            401 => Challenges.WriteAsync(context, "Sign in to use this page."),
            403 => Problems.WriteAsync(context, 403, "You do not have access to this page."),
            _ => Problems.WriteAsync(context, 404, $"There is no published page with the id '{pageId}'."),
        });
    }

    private static SiteNode? FindPage(SiteTree site, string path) =>
        site.FindByUri(path.Length > 1 ? path.TrimEnd('/') : path) ?? (path.EndsWith(".html", StringComparison.Ordinal) ? site.Find(path[1..^".html".Length]) : null);

    private static int StatusOf(SiteNode? page, AppRequest request) =>
        page is null || page.IsContainer || !request.Site.IsOnline(page) ? 404
        : request.Site.CanRead(page, request.Caller) ? 200
        : request.Caller is null ? 401 : 403;

    private static AppRequest InLanguageOf(SiteNode page, AppRequest request) => request with { Language = request.Site.LanguageOf(page) ?? request.Language };

    private static Task SendPageAsync(HttpContext context, AppRequest request, AppResponse response)
    {
        if (response.Header("Cache-Control") is null)
        {
            response.SetHeader("Cache-Control", "private, no-cache");
        }

        return new AppResponseWriter(context, request).WriteAsync(response);
    }

    private static Task NoSuchPortletAsync(HttpContext context) => Problems.WriteAsync(context, 404, "The page has no such portlet, or its addon has no active version.");

    private async Task<AppRequest> ReadAsync(HttpContext context, RequestTarget target) => requests.Create(context, target, await callers.IdentifyAsync(context), "", "/");

    private async Task PostAsync(HttpContext context, AppRequest request, SiteNode page, Portlet? portlet)
    {
        if (portlet is null || catalog.FindById(portlet.AddonId)?.Active?.Package.Manifest is not { } manifest)
        {
            await NoSuchPortletAsync(context);
            return;
        }

        request = await requests.WithBodyAsync(context, request, manifest);
        await (CsrfCheck.Passes(manifest, request)
            ? SendPageAsync(context, request, await renderer.RenderAsync(page, page.Published!, request))
            : Problems.WriteAsync(context, 403, CsrfCheck.Refusal));
    }

    private async Task RunAloneAsync(HttpContext context, AppRequest request, SiteNode page, Portlet? portlet, string route)
    {
        if (portlet is null || catalog.FindById(portlet.AddonId) is not { Active: { } version } addon)
        {
            await NoSuchPortletAsync(context);
            return;
        }

        request = await requests.WithBodyAsync(context, request, version.Package.Manifest);
        await AppResponseWriter.RunAsync(context, runner, addon, PortletRequests.For(request, page, portlet, route, []));
    }
}
