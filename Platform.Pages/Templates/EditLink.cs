using Platform.Apps.Http;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Pages.Templates;

/// <summary>"Edit this page". It is added to what the template has made, so that every template has it.</summary>
internal static class EditLink
{
    /// <param name="page">Null for the host's own pages.</param>
    public static string AddedTo(string html, SiteNode? page, AppRequest request)
    {
        if (page is null || request.PreviewUrl is not null || !request.Site.MayEdit(request.Caller?.Account, page))
        {
            return html;
        }

        // Where the admin UI has an origin of its own, this address redirects there.
        var label = SiteTexts.In(request.Language)["edit"];
        var link = $"""<a class="site-edit-link" href="/admin/pages/{page.Id}">{label}</a>""";
        var bodyEnd = html.LastIndexOf("</body>", StringComparison.OrdinalIgnoreCase);
        return bodyEnd < 0 ? html + link : html.Insert(bodyEnd, link);
    }
}
