using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Translations;

/// <summary>One language's page in a set, as someone may see it.</summary>
public sealed record Translation(SiteNode Page, PageContent Content, string Language)
{
    public bool IsOriginal => Content.TranslationOf is null;
}

/// <summary>An original and its translations make a set, which has the original's id also when that is gone.</summary>
public static class TranslationSets
{
    /// <summary>
    /// What the caller may see of a page's set, the page itself included and the original first. Empty if it is in none.
    /// </summary>
    /// <param name="content">The page's, which says what set it is in.</param>
    public static IReadOnlyList<Translation> SetOf(
        this SiteTree tree,
        SiteNode page,
        PageContent content,
        Caller? caller,
        bool drafts
    ) => tree.SetOf(SetIdOf(page, content), node => tree.ContentFor(node, caller, drafts));

    /// <summary>With the drafts that are theirs to edit.</summary>
    public static IReadOnlyList<Translation> SetOf(this SiteTree tree, SiteNode page, Account? editor) =>
        tree.SetOf(SetIdOf(page, tree.SeenBy(editor, page) ?? page.Draft), node => tree.SeenBy(editor, node));

    /// <summary>The draft for one who may edit it, what is online for one who may read it, and otherwise null.</summary>
    public static PageContent? SeenBy(this SiteTree tree, Account? editor, SiteNode node) =>
        tree.ContentFor(node, editor is null ? null : new Caller(editor, CsrfToken: ""), drafts: true);

    public static Translation? In(this IEnumerable<Translation> set, string language) =>
        set.FirstOrDefault(each => Languages.AreSame(each.Language, language));

    internal static string SetIdOf(SiteNode page, PageContent content) => content.TranslationOf ?? page.Id;

    /// <param name="versionOf">Gives null for a node that is to be left out.</param>
    internal static IReadOnlyList<Translation> SetOf(
        this SiteTree tree,
        string setId,
        Func<SiteNode, PageContent?> versionOf
    )
    {
        var ids = tree.Translations.IdsOf(setId);
        if (ids.IsEmpty)
        {
            return [];
        }

        List<Translation> found = [];
        foreach (var node in ids.Add(setId).Select(tree.Find).OfType<SiteNode>())
        {
            if (versionOf(node) is { } content && SetIdOf(node, content) == setId)
            {
                found.Add(new(node, content, tree.LanguageOf(node, content)));
            }
        }

        // A move or a restore can leave two in one language. The older then counts.
        return
        [
            .. found
                .OrderByDescending(each => each.IsOriginal)
                .ThenBy(each => each.Language, Languages.Comparer)
                .ThenBy(each => each.Page.Created.Time)
                .ThenBy(each => each.Page.Id, StringComparer.Ordinal),
        ];
    }
}
