using Microsoft.Extensions.Primitives;
using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Pages.Portlets;

/// <summary>Works out what each portlet of a page is asked.</summary>
public static class PortletRequests
{
    /// <summary>The portlet that the address singles out with <c>sv.target</c>, if it is on the page.</summary>
    public static Portlet? TargetOf(AppRequest page, PageLayout layout) =>
        layout.FindPortlet(page.QueryValue(AppUrls.TargetParameter));

    /// <summary>The portlet's route in the page's address, or its root.</summary>
    public static string RouteOf(AppRequest page, Portlet portlet)
    {
        var route = page.QueryValue(AppUrls.RouteParameter(portlet.Id)) ?? "/";
        return route.StartsWith('/') ? route : $"/{route}";
    }

    /// <summary>The request for one portlet's route, with the method and body that the client sent.</summary>
    public static AppRequest For(
        AppRequest page,
        SiteNode node,
        Portlet portlet,
        string route,
        IReadOnlyList<KeyValuePair<string, string>> routes
    ) =>
        page with
        {
            Path = route,
            BaseUrl = $"{AppUrls.StandaloneBase(page, node)}/{portlet.Id}",
            Placement = new Placement(node, portlet, routes),
        };

    /// <summary>
    /// A plain GET of a portlet's root, for the same user, on behalf of a request that was about something else.
    /// </summary>
    public static AppRequest Inner(AppRequest outer, SiteNode page, PageContent content, Portlet portlet) =>
        For(
            outer with
            {
                Method = "GET",
                Uri = page.EncodedUri,
                QueryString = "",
                Query = [],
                Body = RequestBody.Empty,
                Headers = new Dictionary<string, StringValues>(StringComparer.OrdinalIgnoreCase)
                {
                    ["Host"] = outer.Header("Host"),
                },
                Language = outer.Site.LanguageOf(page, content, outer.Language),
                Offline = outer.SeesDrafts,
                PreviewUrl = null,
                ForCanvas = false,
                SettingsFolder = null,
                ServerSide = true,
            },
            page,
            portlet,
            "/",
            []
        );

    /// <summary>
    /// The routes that links on the page should keep. One that was posted to cannot be shown again, so it is left out.
    /// </summary>
    internal static List<KeyValuePair<string, string>> KeptRoutes(
        AppRequest page,
        PageLayout layout,
        Portlet? posted
    ) =>
        [
            .. layout
                .Portlets.Where(portlet => portlet != posted)
                .Select(portlet => KeyValuePair.Create(portlet.Id, RouteOf(page, portlet)))
                .Where(kept => kept.Value != "/"),
        ];
}
