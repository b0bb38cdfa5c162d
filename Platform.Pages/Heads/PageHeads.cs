using Platform.Apps.Http;
using Platform.Content.Images;
using Platform.Content.Site;
using Platform.Pages.Portlets;
using Platform.Pages.Templates;

namespace Platform.Pages.Heads;

/// <summary>
/// Tells search engines and social media about a page. It works on what the template has made, so that every template
/// gets it, and whatever a template, a hook or an app says itself comes first.
/// </summary>
public sealed class PageHeads(ScaledImages images)
{
    internal string Complete(string html, PageView view, RenderedPortlets rendered, AppRequest request)
    {
        var tags = new HeadTags(html);
        tags.Title(view.Title);
        if (!MayBeListed(view, request))
        {
            tags.NoIndex();
        }

        if (view.Node is { } page && request.PreviewUrl is null)
        {
            Describe(tags, page, view, rendered, request);
        }

        return tags.ToHtml(view.Head);
    }

    private static bool MayBeListed(PageView view, AppRequest request) =>
        view is { Node: { } page, Content.Indexable: true }
        && request.PreviewUrl is null
        && request.Site.CanRead(page, caller: null);

    /// <summary>Without the site's name, which has a tag of its own.</summary>
    private static string SharedTitle(PageView view, SiteSettings site)
    {
        if (view.Title != PageRenderer.Title(view.Content.Name, site))
        {
            return view.Title;
        }

        return view.IsStartPage ? site.Name : view.Content.Name;
    }

    private void Describe(HeadTags tags, SiteNode page, PageView view, RenderedPortlets rendered, AppRequest request)
    {
        var description = tags.Written.ValueOf("description") ?? PageDescription.Of(view.Content);
        var url = CanonicalAddress.Of(page, request, showsRoute: rendered.Routes.Count > 0);
        tags.Meta("description", description);
        tags.Canonical(url);

        // An app's route, or a later part of an archive, is not what the other pages translate.
        if (!url.Contains('?', StringComparison.Ordinal))
        {
            Alternates.Add(tags, page, view.Content, request);
        }

        var written = tags.Written.ValueOf(WrittenHead.Canonical);
        var sharedUrl = written is not null && PageEdit.IsLinkUrl(written) ? written : url;
        var graph = new OpenGraph(tags, page, view.Content, request);
        graph.AddTexts(SharedTitle(view, request.Site.Settings), description, sharedUrl);
        graph.AddImage(images);
    }
}
