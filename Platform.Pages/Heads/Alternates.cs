using Platform.Apps.Http;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Pages.Heads;

/// <summary>Tells search engines of a page's translations. Every page of a set has the same links.</summary>
internal static class Alternates
{
    public static void Add(HeadTags tags, SiteNode page, PageContent content, AppRequest request)
    {
        if (!request.Site.HasTranslations)
        {
            return;
        }

        var listed = request
            .Site.SetOf(page, content, caller: null, drafts: false)
            .Where(each => each.Page.IsShownAsPage && each.Content.Indexable)
            .DistinctBy(each => each.Language, Languages.Comparer)
            .ToList();
        if (listed.Count < 2 || !listed.Exists(each => each.Page.Id == page.Id))
        {
            return;
        }

        foreach (var each in listed)
        {
            tags.Alternate(each.Language, request.PublicOrigin + each.Page.EncodedUri);
        }

        // The original, where that is public.
        tags.Alternate("x-default", request.PublicOrigin + listed[0].Page.EncodedUri);
    }
}
