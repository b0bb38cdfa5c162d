using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Comparing;
using Platform.Admin.Shared;
using Platform.Admin.Wording;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Admin.Pages;

/// <summary>A page in other languages. It shows what changed itself, since the original may not be theirs to edit.</summary>
internal sealed class TranslationsModel(TranslationService translations, DraftService drafts, PageComparer comparer)
    : NodePage
{
    private const int MaxUntranslated = 100;

    public IReadOnlyList<Translation> Set => field ??= Tree.SetOf(Node, HttpContext.Editor());

    /// <summary>Null for an original, and if they may not see it.</summary>
    public Translation? Original =>
        Node.Draft.TranslationOf is null ? null : Set.FirstOrDefault(each => each.IsOriginal);

    public string Language => Tree.LanguageOf(Node, Node.Draft);

    /// <summary>Those that the page is not in yet. The ones that the site has come first.</summary>
    public IEnumerable<string> OfferedLanguages =>
        Tree.LanguageRoots(drafts: true)
            .Prepend(Tree.StartPage)
            .Where(start => Seen(start) is not null)
            .Select(start => Tree.LanguageOf(start, Seen(start)!))
            .Union(LanguageChoices.Common, Languages.Comparer)
            .Except(Set.Select(each => each.Language).Append(Language), Languages.Comparer);

    /// <summary>What is directly below the original, and not yet in this page's language.</summary>
    public List<Translation> Untranslated()
    {
        var below = Original is null ? [] : Tree.ChildrenOf(Original.Page);
        return
        [
            .. below
                .Where(node => Seen(node) is not null && !Tree.IsLanguageRoot(node, drafts: true))
                .Select(node => new Translation(node, Seen(node)!, Tree.LanguageOf(node, Seen(node)!)))
                .Where(each => !Languages.AreSame(each.Language, Language))
                .Where(each => Tree.SetOf(each.Page, HttpContext.Editor()).In(Language) is null)
                .OrderByDescending(each =>
                    each.Page.Type == NodeType.Article ? each.Page.DateOf(each.Content) : default
                )
                .Take(MaxUntranslated),
        ];
    }

    public Task<PageVersion?> TranslatedVersionAsync() =>
        translations.TranslatedVersionAsync(Node, HttpContext.Editor());

    public Comparison ChangesSince(PageVersion version) =>
        comparer.Compare(View, version.Content, Original!.Page.Published!);

    /// <param name="source">Null is this page.</param>
    /// <param name="other">A typed tag, which wins over the list.</param>
    public Task<IActionResult> OnPostTranslateAsync(string? source, string? language, string? other)
    {
        SiteNode? made = null;
        return ChangeAsync(
            async () =>
            {
                made = await translations.TranslateAsync(
                    source ?? Id,
                    string.IsNullOrWhiteSpace(other) ? language : other
                );
                return NoticeOf(made);
            },
            () => made!.AdminUrl()
        );
    }

    public Task<IActionResult> OnPostUpToDateAsync(string? seen) =>
        ChangeAsync(() => translations.MarkUpToDateAsync(Id, seen), Words.Of("Translations.Marked"));

    public Task<IActionResult> OnPostLinkAsync(string? original, string? language, int revision)
    {
        // A language that it only inherits is left so.
        var edit = new PageEdit { TranslationOf = original ?? "", Language = language == Language ? null : language };
        return ChangeAsync(() => drafts.EditAsync(Id, edit, revision), Words.Of("Translations.LinkSaved"));
    }

    private PageContent? Seen(SiteNode node) => Tree.SeenBy(HttpContext.Editor(), node);

    private string NoticeOf(SiteNode made)
    {
        var start = Tree.StartPageOf(made, drafts: true);
        var waitsForItsTree = start.Id != made.Id && start.Published is null;
        return waitsForItsTree ? Words.Of("Translations.MadeInNewTree", start.Uri) : Words.Of("Translations.Made");
    }
}
