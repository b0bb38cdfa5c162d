using Platform.Apps.Http;
using Platform.Content.Translations;
using Platform.Pages.Templates;

namespace Platform.Pages.Translations;

/// <param name="IsTranslation">Whether it leads to the same page, rather than to the language's start page.</param>
internal sealed record LanguageLink(string Language, string Uri, bool IsCurrent, bool IsTranslation);

/// <summary>Where a visitor can go from a page in each language, with only what they may read.</summary>
internal static class LanguageSwitcher
{
    /// <returns>Nothing, unless there is a choice.</returns>
    public static IReadOnlyList<LanguageLink> Of(PageView view, AppRequest request)
    {
        if (!request.Site.HasTranslations)
        {
            return [];
        }

        // The trees come first, so that their order is the same on every page.
        var starts = StartPages(request).ToList();
        var same = SamePages(view, request).ToList();
        var links = starts
            .Concat(same)
            .Select(each => each.Language)
            .Distinct(Languages.Comparer)
            .Select(LinkIn)
            .ToList();
        return links.Count > 1 ? links : [];

        LanguageLink LinkIn(string language)
        {
            var isCurrent = Languages.AreSame(language, request.Language);
            var translation = same.In(language);
            var page = isCurrent ? view.Node : translation?.Page;
            return new(language, (page ?? starts.In(language)!.Page).EncodedUri, isCurrent, page is not null);
        }
    }

    private static IEnumerable<Translation> StartPages(AppRequest request)
    {
        var tree = request.Site;
        foreach (var start in tree.LanguageRoots(request.SeesDrafts).Prepend(tree.StartPage))
        {
            if (tree.ContentFor(start, request.Caller, request.SeesDrafts) is { } content)
            {
                yield return new(start, content, tree.LanguageOf(start, content));
            }
        }
    }

    private static IEnumerable<Translation> SamePages(PageView view, AppRequest request) =>
        view.Node is { } page
            ? request
                .Site.SetOf(page, view.Content, request.Caller, request.SeesDrafts)
                .Where(each => each.Page.IsShownAsPage)
            : [];
}
