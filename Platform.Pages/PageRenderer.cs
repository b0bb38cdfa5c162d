using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content.Blocks;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Pages.Blocks;
using Platform.Pages.Browser;
using Platform.Pages.Envision;
using Platform.Pages.Portlets;
using Platform.Pages.Templates;

namespace Platform.Pages;

/// <summary>Renders a page for a caller who is already known to have access to it.</summary>
public sealed class PageRenderer(PortletRun apps, IBrowserAssets assets, PageEnvision envision, PageTemplates templates)
{
    private readonly PageScripts _scripts = new(assets);

    /// <summary>The areas that the page's template shows, as this request is to see them.</summary>
    public static PageLayout LayoutOf(SiteNode page, PageContent content, AppRequest request)
    {
        var template = PageTemplates.TemplateOf(page, content, request.Site);
        return PageLayout.Of(request.Site, page, content, request.SeesDrafts).Only(TemplateAreas.Of(template));
    }

    /// <exception cref="AddonBusyException">The addon that a form posts to has no room.</exception>
    public async Task<AppResponse> RenderAsync(SiteNode page, PageContent content, AppRequest request)
    {
        var layout = LayoutOf(page, content, request);
        var rendered = await apps.RunAsync(page, layout, request);
        if (rendered.Portlets is not { } portlets)
        {
            return rendered.Response;
        }

        var title = portlets.LastOrDefault(portlet => portlet.Head.Title is not null)?.Head.Title
            ?? content.Title
            ?? Title(content.Name, request);
        var template = PageTemplates.TemplateOf(page, content, request.Site);
        var elements = portlets.ToDictionary(
            output => output.Portlet.Id,
            output => PortletElement.Of(output, request.Language)
        );
        var areas = new RenderedAreas(layout, new BlockHtml(request, app => elements[app.Id]));
        var envisionParts = envision.For([.. areas.AllBlocks], portlets, template, request.Site.Resources);
        string[] scripts =
        [
            .. PageScripts.Context(page, request, rendered),
            .. portlets.SelectMany(portlet => portlet.Head.Elements),
            // Both may ask for jQuery.
            .. envisionParts.Scripts.Union(_scripts.Scripts(page, request, rendered)),
        ];
        var head = Head(request, [.. envisionParts.Stylesheets, .. PageScripts.Stylesheets(portlets)], scripts);
        return Fill(rendered.Response, template, new PageView(page, content, title, head, areas), request);
    }

    /// <summary>The site's own page for 403 or 404.</summary>
    public AppResponse RenderNotice(int status, AppRequest request)
    {
        var texts = SiteTexts.In(request.Language);
        var key = status == 404 ? "notFound" : "restricted";
        return HostPage(
            status,
            texts[$"{key}Title"],
            $"""<p>{texts[key]}</p><p><a href="/">{texts["toStart"]}</a></p>""",
            request
        );
    }

    /// <param name="name">Set after a failed attempt: what was entered.</param>
    public AppResponse RenderSignIn(int status, AppRequest request, string returnUrl, string? name = null)
    {
        var texts = SiteTexts.In(request.Language);
        var errorKey = status == 429 ? "locked" : "wrongPassword";
        var error = name is null ? null : texts[errorKey];
        var form = PageTemplates.SignInFormHtml(request.Language, returnUrl, name, error);
        return HostPage(status, texts["signIn"], form, request);
    }

    public AppResponse RenderFailedSignIn(AppRequest request, string cause) =>
        HostPage(
            400,
            SiteTexts.In(request.Language)["signInFailed"],
            $"<p>{System.Net.WebUtility.HtmlEncode(cause)}</p>",
            request
        );

    private AppResponse HostPage(int status, string name, string html, AppRequest request)
    {
        var content = new PageContent(name, html, null, []);
        var template = PageTemplates.TemplateOf(null, content, request.Site);
        var envisionParts = envision.For([html], [], template, request.Site.Resources);
        var head = Head(request, envisionParts.Stylesheets, envisionParts.Scripts);
        return Fill(
            new AppResponse { Status = status },
            template,
            new PageView(null, content, Title(name, request), head, RenderedAreas.OfMain(html)),
            request
        );
    }

    private AppResponse Fill(AppResponse response, SiteResource? template, PageView view, AppRequest request)
    {
        response.Write(templates.Render(template, view, request), MediaTypes.Html);
        return response;
    }

    private static string Title(string name, AppRequest request) => $"{name} – {request.Site.Settings.Name}";

    private string IconUrl(AppRequest request)
    {
        var own = request.Site.Settings.IconId is { } id
            ? request.Site.AddressOf(id, request.Caller, drafts: false)
            : null;
        return own ?? assets.UrlOf("icon.svg");
    }

    private string Head(AppRequest request, IEnumerable<string> stylesheets, IEnumerable<string> elements) =>
        string.Join(
            '\n',
            [
                $"""<link rel="icon" href="{IconUrl(request)}">""",
                $"""<link rel="stylesheet" href="{assets.UrlOf("site.css")}">""",
                .. stylesheets,
                .. SiteStyles
                    .Of(request.Site.Resources)
                    .Select(styles => $"""<link rel="stylesheet" href="{assets.UrlOf(styles)}">"""),
                .. assets.OnEveryPage.Select(name => $"""<script defer src="{assets.UrlOf(name)}"></script>"""),
                .. elements,
            ]
        );
}
