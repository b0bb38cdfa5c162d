using System.Net;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Pages.Browser;

namespace Platform.Pages.Templates;

/// <summary>The host's own pages. They have the start page's template, header and footer.</summary>
public sealed class HostPages(PageRenderer renderer, IBrowserAssets assets)
{
    /// <summary>For 403 or 404.</summary>
    public Task<AppResponse> NoticeAsync(int status, AppRequest request)
    {
        request = InLanguageAt(request.Uri, request);
        var texts = SiteTexts.In(request.Language);
        var key = status == 404 ? "notFound" : "restricted";
        var html = $"""<p>{texts[key]}</p><p><a href="/">{texts["toStart"]}</a></p>""";

        // Nobody sees the answer for a missing image or script.
        var isSeen = request.Header("Sec-Fetch-Dest") is null or "document" or "iframe";
        return RenderAsync(status, texts[$"{key}Title"], html, request, withApps: isSeen);
    }

    /// <summary>It runs no app, so none can come near the password or keep anyone from signing in.</summary>
    public Task<AppResponse> FormAsync(int status, AppRequest request, string returnUrl, AccountForm form)
    {
        request = InLanguageAt(returnUrl, request);
        var html = form.Html(request.Language, returnUrl, assets.UrlOf("passkeys.js"));
        return RenderAsync(status, SiteTexts.In(request.Language)[form.TitleKey], html, request, withApps: false);
    }

    public Task<AppResponse> FailedSignInAsync(AppRequest request, string cause)
    {
        request = InLanguageAt("/", request);
        var name = SiteTexts.In(request.Language)["signInFailed"];
        return RenderAsync(400, name, $"<p>{WebUtility.HtmlEncode(cause)}</p>", request, withApps: false);
    }

    private static AppRequest InLanguageAt(string url, AppRequest request)
    {
        var tree = request.Site;
        var path = Uri.UnescapeDataString(url.Split('?', '#')[0]).Composed();
        var nearest = tree.Resolve(path) ?? DeepestOnTheWayTo(path, tree);
        var page = tree.Lineage(nearest).FirstOrDefault(tree.IsOnline) ?? tree.StartPage;
        return request with { Language = tree.LanguageOf(page, page.Published!, request.Language) };
    }

    private static SiteNode DeepestOnTheWayTo(string path, SiteTree tree)
    {
        var deepest = tree.StartPage;
        var walked = "";
        foreach (var segment in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            walked += $"/{segment}";
            if (tree.Resolve(walked) is not { } step)
            {
                break;
            }

            deepest = step;
        }

        return deepest;
    }

    /// <summary>
    /// Apps get a plain GET of the start page. So endless wrong addresses share their reused renderings, and nothing
    /// that was posted reaches them.
    /// </summary>
    private static AppRequest ForStartPage(AppRequest request) =>
        request with
        {
            Method = "GET",
            Uri = "/",
            QueryString = "",
            Query = [],
        };

    private async Task<AppResponse> RenderAsync(int status, string name, string html, AppRequest request, bool withApps)
    {
        var start = request.Site.StartPage;
        var bare = new PageContent(name, html, null, []) { TemplateId = start.Published!.TemplateId };
        var shared = request.Site.ContentFor(start, request.Caller)?.Areas ?? PageAreas.None;
        var whole = bare with { Areas = bare.Areas with { Header = shared.Header, Footer = shared.Footer } };
        var withoutApps = whole with { Areas = whole.Areas.Rewritten(block => block is Portlet ? [] : [block]) };

        request = ForStartPage(request);
        var page = await renderer.RenderForHostAsync(withApps ? whole : withoutApps, request)
            ?? await renderer.RenderForHostAsync(withoutApps, request);
        var response = new AppResponse { Status = status };
        response.Write(page!, MediaTypes.Html);
        return response;
    }
}
