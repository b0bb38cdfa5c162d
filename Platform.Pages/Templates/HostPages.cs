using System.Net;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Content.Translations;
using Platform.Pages.Browser;

namespace Platform.Pages.Templates;

/// <summary>The host's own pages. They have the template, header and footer of their language's start page.</summary>
public sealed class HostPages(PageRenderer renderer, IBrowserAssets assets)
{
    /// <summary>For 403 or 404.</summary>
    public Task<AppResponse> NoticeAsync(int status, AppRequest request)
    {
        request = InLanguageAt(request.Uri, request);
        var texts = SiteTexts.In(request.Language);
        var key = status == 404 ? "notFound" : "restricted";
        var html = $"""<p>{texts[key]}</p><p><a href="{StartPageFor(request).EncodedUri}">{texts["toStart"]}</a></p>""";

        // Nobody sees the answer for a missing image or script.
        var isSeen = request.Header("Sec-Fetch-Dest") is null or "document" or "iframe";
        return RenderAsync(status, texts[$"{key}Title"], html, request, withApps: isSeen);
    }

    /// <summary>It runs no app, so none can come near the password or keep anyone from signing in.</summary>
    public Task<AppResponse> FormAsync(int status, AppRequest request, string returnUrl, AccountForm form)
    {
        request = InLanguageAt(returnUrl, request);
        var html = form.Html(request.Language, returnUrl, assets.UrlOf("passkeys.js"));
        if (form.Kind == AccountFormKind.SignIn)
        {
            html = ProviderButton.Html(request, returnUrl) + html;
        }

        return RenderAsync(status, SiteTexts.In(request.Language)[form.TitleKey], html, request, withApps: false);
    }

    public Task<AppResponse> FailedSignInAsync(AppRequest request, string cause)
    {
        request = InLanguageAt("/", request);
        var name = SiteTexts.In(request.Language)["signInFailed"];
        return RenderAsync(400, name, $"<p>{WebUtility.HtmlEncode(cause)}</p>", request, withApps: false);
    }

    /// <summary>After a failed visit to the identity provider.</summary>
    /// <param name="textKey">One of the <see cref="SiteTexts"/>.</param>
    public Task<AppResponse> FailedProviderAsync(int status, AppRequest request, string returnUrl, string textKey)
    {
        request = InLanguageAt(returnUrl, request);
        var texts = SiteTexts.In(request.Language);
        var again = WebUtility.HtmlEncode(PageModel.SignInUrl(returnUrl));
        var html = $"""<p>{texts[textKey]}</p><p><a href="{again}">{texts["signIn"]}</a></p>""";
        return RenderAsync(status, texts["signInFailed"], html, request, withApps: false);
    }

    /// <summary>Moves the request to the nearest page that is online, which gives its language and its tree.</summary>
    private static AppRequest InLanguageAt(string url, AppRequest request)
    {
        var page = OnlineNearest(url, request.Site);
        var language = request.Site.LanguageOf(page, page.Published!, request.Language);
        return request with { Language = language, Uri = page.EncodedUri };
    }

    private static SiteNode StartPageFor(AppRequest request)
    {
        var tree = request.Site;
        var start = tree.StartPageOf(OnlineNearest(request.Uri, tree), drafts: false);
        return tree.CanRead(start, request.Caller) ? start : tree.StartPage;
    }

    private static SiteNode OnlineNearest(string url, SiteTree tree)
    {
        var path = Uri.UnescapeDataString(url.Split('?', '#')[0]).Composed();
        var nearest = tree.Resolve(path) ?? DeepestOnTheWayTo(path, tree);
        return tree.Lineage(nearest).FirstOrDefault(tree.IsOnline) ?? tree.StartPage;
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
    private static AppRequest ForStartPage(SiteNode start, AppRequest request) =>
        request with
        {
            Method = "GET",
            Uri = start.EncodedUri,
            QueryString = "",
            Query = [],
        };

    /// <summary>With what a language's start page inherits, so that those apps too can be left out.</summary>
    private static PageAreas FrameOf(SiteNode start, SiteTree tree)
    {
        var (own, above) = (start.Published!.Areas, tree.StartPage.Published!.Areas);
        return new() { Header = own.Header ?? above.Header, Footer = own.Footer ?? above.Footer };
    }

    private async Task<AppResponse> RenderAsync(int status, string name, string html, AppRequest request, bool withApps)
    {
        var start = StartPageFor(request);
        var bare = new PageContent(name, html, null, []) { TemplateId = start.Published!.TemplateId };
        var shared = request.Site.CanRead(start, request.Caller) ? FrameOf(start, request.Site) : PageAreas.None;
        var whole = bare with
        {
            Areas = bare.Areas with { Header = shared.Header, Aside = [], Footer = shared.Footer },
        };
        var withoutApps = whole with { Areas = whole.Areas.Rewritten(block => block is Portlet ? [] : [block]) };

        request = ForStartPage(start, request);
        var page = await renderer.RenderForHostAsync(start, withApps ? whole : withoutApps, request)
            ?? await renderer.RenderForHostAsync(start, withoutApps, request);
        var response = new AppResponse { Status = status };
        response.Write(page!, MediaTypes.Html);
        return response;
    }
}
