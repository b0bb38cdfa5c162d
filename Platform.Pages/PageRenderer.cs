using Platform.Apps.Http;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;
using Platform.Content.Blocks;
using Platform.Content.Images;
using Platform.Content.Site;
using Platform.Content.Translations;
using Platform.Pages.Archives;
using Platform.Pages.Blocks;
using Platform.Pages.Browser;
using Platform.Pages.Envision;
using Platform.Pages.Heads;
using Platform.Pages.Portlets;
using Platform.Pages.Templates;

namespace Platform.Pages;

/// <summary>Renders a page for a caller who is already known to have access to it.</summary>
public sealed class PageRenderer(
    PortletRun apps,
    IBrowserAssets assets,
    PageEnvision envision,
    PageTemplates templates,
    PageHeads heads,
    ScaledImages images
)
{
    private readonly PageScripts _scripts = new(assets);

    /// <summary>The areas that the page's template shows, as this request is to see them.</summary>
    public static PageLayout LayoutOf(SiteNode page, PageContent content, AppRequest request)
    {
        var template = PageTemplates.TemplateOf(page, content, request.Site);
        var shown = page.Type == NodeType.Archive ? ArchivePage.WithList(page, content) : content;
        return PageLayout.Of(request.Site, page, shown, request.Editor).Only(TemplateAreas.Of(template));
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

        var title = HookTitles.Of(portlets) ?? content.Title ?? Title(content.Name, request.Site.Settings);
        var start = request.Site.StartPageOf(page, request.SeesDrafts);
        var html = Fill(new Document(page, start, content, title), layout, rendered, request);
        rendered.Response.Write(html, MediaTypes.Html);
        return rendered.Response;
    }

    internal static string Title(string name, SiteSettings site) => $"{name} – {site.Name}";

    /// <summary>Renders content in a start page's place. Its apps decide nothing about the answer.</summary>
    /// <returns>Null if a hook redirected, since no app has then been rendered.</returns>
    internal async Task<string?> RenderForHostAsync(SiteNode start, PageContent content, AppRequest request)
    {
        var layout = LayoutOf(start, content, request);
        var rendered = await apps.RunAsync(start, layout, request);
        var document = new Document(null, start, content, Title(content.Name, request.Site.Settings));
        return rendered.Portlets is null ? null : Fill(document, layout, rendered, request);
    }

    private string Fill(Document document, PageLayout layout, RenderedPortlets rendered, AppRequest request)
    {
        var (node, start, content, title) = document;
        var page = node ?? start;
        var portlets = rendered.Portlets!;
        var template = PageTemplates.TemplateOf(page, content, request.Site);
        var elements = portlets.ToDictionary(
            output => output.Portlet.Id,
            output => PortletElement.Of(output, request.Language)
        );
        var areas = new RenderedAreas(page, layout, request, images, app => elements[app.Id]);
        var envisionParts = envision.For([.. areas.AllBlocks], portlets, template, request.Site.Resources);
        string[] headElements =
        [
            .. ArchivePage.FeedLink(node, request),
            .. PageScripts.Context(page, request, rendered),
            .. portlets.SelectMany(portlet => portlet.Head.Elements).Select(HookTitles.WithoutTitle),
            // Both may ask for jQuery.
            .. envisionParts.Scripts.Union(_scripts.Scripts(page, request, rendered)),
        ];
        var head = Head(request, [.. envisionParts.Stylesheets, .. PageScripts.Stylesheets(portlets)], headElements);
        var view = new PageView(node, start, content, title, head, areas);
        var html = heads.Complete(templates.Render(template, view, request), view, rendered, request);
        return request.ForCanvas ? EditMarks.WithoutRefresh(html) : EditLink.AddedTo(html, node, request);
    }

    private string IconUrl(AppRequest request)
    {
        const int side = 192;
        var icon = request.Site.Find(request.Site.Settings.IconId);
        if (icon is null || request.Site.ContentFor(icon, request.Caller)?.File is not { } file)
        {
            return assets.UrlOf("icon.svg");
        }

        var (width, height) = ScaledImages.Fit(file.Width ?? side, file.Height ?? side, side, side);
        return images.UriOf(icon, width, height);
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

    /// <param name="Node">Null for the host's own pages.</param>
    private sealed record Document(SiteNode? Node, SiteNode Start, PageContent Content, string Title);
}
