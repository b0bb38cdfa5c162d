using Microsoft.Extensions.Options;
using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content.Site;
using Platform.Pages.Browser;
using Platform.Pages.Portlets;
using Platform.Pages.Templates;

namespace Platform.Pages;

/// <summary>Renders a page for a caller who is already known to have access to it.</summary>
public sealed class PageRenderer(PortletRun apps, IBrowserAssets assets, PageTemplates templates, IOptions<SiteOptions> site)
{
    private readonly PageScripts _scripts = new(assets);

    /// <exception cref="AddonBusyException">The addon that a form posts to has no room.</exception>
    public async Task<AppResponse> RenderAsync(SiteNode page, PageContent content, AppRequest request)
    {
        var rendered = await apps.RunAsync(page, content, request);
        if (rendered.Portlets is not { } portlets)
        {
            return rendered.Response;
        }

        var title = portlets.LastOrDefault(portlet => portlet.Head.Title is not null)?.Head.Title ?? Title(content.Name);
        var head = Head(request, PageScripts.Stylesheets(portlets), [.. portlets.SelectMany(portlet => portlet.Head.Elements), .. _scripts.Scripts(page, request, rendered)]);
        return Fill(rendered.Response, new PageView(page, content, title, head, [.. portlets.Select(portlet => Element(portlet, request))]), request);
    }

    /// <summary>The site's own page for 403 or 404.</summary>
    public AppResponse RenderNotice(int status, AppRequest request)
    {
        var (texts, key) = (SiteTexts.In(request.Language), status == 404 ? "notFound" : "restricted");
        return HostPage(status, texts[$"{key}Title"], $"""<p>{texts[key]}</p><p><a href="/">{texts["toStart"]}</a></p>""", request);
    }

    /// <param name="name">Set after a failed attempt: what was entered.</param>
    public AppResponse RenderSignIn(int status, AppRequest request, string returnUrl, string? name = null)
    {
        var texts = SiteTexts.In(request.Language);
        return HostPage(status, texts["signIn"], PageTemplates.SignInFormHtml(request.Language, returnUrl, name, name is null ? null : texts[status == 429 ? "locked" : "wrongPassword"]), request);
    }

    public AppResponse RenderFailedSignIn(AppRequest request, string cause) =>
        HostPage(400, SiteTexts.In(request.Language)["signInFailed"], $"<p>{System.Net.WebUtility.HtmlEncode(cause)}</p>", request);

    private AppResponse HostPage(int status, string name, string html, AppRequest request) =>
        Fill(new AppResponse { Status = status }, new PageView(null, new PageContent(name, html, null, []), Title(name), Head(request, [], []), []), request);

    private AppResponse Fill(AppResponse response, PageView view, AppRequest request)
    {
        response.Write(templates.Render(view, request), MediaTypes.Html);
        return response;
    }

    private string Title(string name) => $"{name} – {site.Value.Name}";

    private string Head(AppRequest request, IEnumerable<string> appStyles, string[] elements) => string.Join('\n',
    [
        $"""<link rel="icon" href="{assets.UrlOf("icon.svg")}">""",
        $"""<link rel="stylesheet" href="{assets.UrlOf("site.css")}">""",
        .. appStyles,
        .. SiteStyles.Of(request.Site.Resources).Select(styles => $"""<link rel="stylesheet" href="{assets.UrlOf(styles)}">"""),
        .. assets.OnEveryPage.Select(name => $"""<script defer src="{assets.UrlOf(name)}"></script>"""),
        .. elements,
    ]);

    // Nothing may stand between the element and the app's HTML, or React's hydration would not match.
    private static string Element(PortletOutput output, AppRequest request) =>
        $"""<div id="svid{output.Portlet.Id.Replace('.', '_')}" class="sv-portlet">{output.Html ?? $"""<p class="sv-portlet-unavailable">{SiteTexts.In(request.Language)["unavailable"]}</p>"""}</div>""";
}
