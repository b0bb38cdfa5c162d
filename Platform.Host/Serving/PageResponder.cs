using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content.Site;
using Platform.Host.Http;
using Platform.Pages;
using Platform.Pages.Portlets;

namespace Platform.Host.Serving;

/// <summary>
/// Answers for a page, published or previewed, that the caller is known to have access to: the page, a form post or XHR
/// to it, or one portlet's route.
/// </summary>
internal sealed class PageResponder(AddonCatalog catalog, AppRequests requests, AppRunner runner, PageRenderer renderer)
{
    public static Task SendAsync(HttpContext context, AppRequest request, AppResponse response)
    {
        if (response.Header("Cache-Control") is null)
        {
            response.SetHeader("Cache-Control", "private, no-cache");
        }

        return new AppResponseWriter(context, request).WriteAsync(response);
    }

    public async Task RespondAsync(HttpContext context, AppRequest request, SiteNode page, PageContent content)
    {
        request = InLanguageOf(page, content, request);
        if (request.QueryValue(AppUrls.TargetParameter) is not null)
        {
            // One address gives either the page or the app's own answer.
            context.Response.Headers.Vary = "X-Requested-With";
            var portlet = PortletRequests.TargetOf(request, PageRenderer.LayoutOf(page, content, request));
            if (request.IsXhr)
            {
                var route = portlet is null ? "/" : PortletRequests.RouteOf(request, portlet);
                await RunAloneAsync(context, request, page, portlet, route);
                return;
            }

            if (request.Method is not ("GET" or "HEAD"))
            {
                await PostAsync(context, request, page, content, portlet);
                return;
            }
        }

        if (request.Method is not ("GET" or "HEAD" or "POST"))
        {
            context.Response.Headers.Allow = "GET, HEAD, POST";
            await Problems.WriteAsync(context, 405, $"A page does not take {request.Method}.");
            return;
        }

        await SendAsync(context, request, await renderer.RenderAsync(page, content, request));
    }

    /// <param name="path"><c>/portlet/route</c>.</param>
    public Task RespondAloneAsync(
        HttpContext context,
        AppRequest request,
        SiteNode page,
        PageContent content,
        string path
    )
    {
        var (portletId, route) = RequestTarget.Split(path);
        request = InLanguageOf(page, content, request);
        var portlet = PageRenderer.LayoutOf(page, content, request).FindPortlet(portletId);
        return RunAloneAsync(context, request, page, portlet, route.Length > 0 ? route : "/");
    }

    private static AppRequest InLanguageOf(SiteNode page, PageContent content, AppRequest request) =>
        request with
        {
            Language = request.Site.LanguageOf(page, content, request.Language),
        };

    private static Task NoSuchPortletAsync(HttpContext context) =>
        Problems.WriteAsync(context, 404, "The page has no such portlet, or its addon has no active version.");

    private async Task PostAsync(
        HttpContext context,
        AppRequest request,
        SiteNode page,
        PageContent content,
        Portlet? portlet
    )
    {
        if (portlet is null || catalog.FindById(portlet.AddonId)?.Active?.Package.Manifest is not { } manifest)
        {
            await NoSuchPortletAsync(context);
            return;
        }

        request = await requests.WithBodyAsync(context, request, manifest);
        if (!CsrfCheck.Passes(manifest, request))
        {
            await Problems.WriteAsync(context, 403, CsrfCheck.Refusal);
            return;
        }

        await SendAsync(context, request, await renderer.RenderAsync(page, content, request));
    }

    private async Task RunAloneAsync(
        HttpContext context,
        AppRequest request,
        SiteNode page,
        Portlet? portlet,
        string route
    )
    {
        if (portlet is null || catalog.FindById(portlet.AddonId) is not { Active: { } version } addon)
        {
            await NoSuchPortletAsync(context);
            return;
        }

        request = await requests.WithBodyAsync(context, request, version.Package.Manifest);
        var portletRequest = PortletRequests.For(request, page, portlet, route, []);
        await AppResponseWriter.RunAsync(context, runner, addon, portletRequest);
    }
}
