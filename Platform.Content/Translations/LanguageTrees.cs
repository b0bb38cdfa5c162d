using System.Runtime.CompilerServices;
using Platform.Content.Site;

namespace Platform.Content.Translations;

/// <summary>
/// A language's tree has its root directly below the start page: a page in another language that is the start page's
/// translation, or that is no translation itself but holds some.
/// </summary>
public static class LanguageTrees
{
    private static readonly ConditionalWeakTable<SiteTree, SiteNode[]> PublishedRoots = [];
    private static readonly ConditionalWeakTable<SiteTree, SiteNode[]> DraftRoots = [];

    /// <summary>One for each language, whoever may read it. They are worked out once for each state of the site.</summary>
    /// <param name="drafts">Whether an editor is working, to whom a tree counts before it is published.</param>
    public static IReadOnlyList<SiteNode> LanguageRoots(this SiteTree tree, bool drafts)
    {
        if (!tree.HasTranslations)
        {
            return [];
        }

        return drafts
            ? DraftRoots.GetValue(tree, static site => FindRoots(site, node => node.Draft))
            : PublishedRoots.GetValue(tree, static site => FindRoots(site, node => node.Published));
    }

    public static bool IsLanguageRoot(this SiteTree tree, SiteNode node, bool drafts) =>
        tree.LanguageRoots(drafts) is [_, ..] roots && roots.Any(root => root.Id == node.Id);

    /// <summary>The root of the language's tree that a node is in, or else the site's start page.</summary>
    public static SiteNode StartPageOf(this SiteTree tree, SiteNode node, bool drafts)
    {
        if (!tree.HasTranslations)
        {
            return tree.StartPage;
        }

        return tree.Lineage(node).FirstOrDefault(step => tree.IsLanguageRoot(step, drafts)) ?? tree.StartPage;
    }

    /// <summary>From the start page of the node's tree down to the node.</summary>
    public static IEnumerable<SiteNode> PathTo(this SiteTree tree, SiteNode node, bool drafts)
    {
        var start = tree.StartPageOf(node, drafts);
        return tree.Lineage(node).Reverse().SkipWhile(step => step.Id != start.Id);
    }

    /// <summary>With drafts. Null if the language has no tree.</summary>
    public static SiteNode? StartPageIn(this SiteTree tree, string language) =>
        tree.LanguageRoots(drafts: true)
            .Prepend(tree.StartPage)
            .FirstOrDefault(start => Languages.AreSame(tree.LanguageOf(start, start.Draft), language));

    private static SiteNode[] FindRoots(SiteTree tree, Func<SiteNode, PageContent?> versionOf)
    {
        var start = tree.StartPage;
        var mainLanguage = tree.LanguageOf(start, versionOf(start)!);
        return
        [
            .. tree.ChildrenOf(start)
                .Where(page => page.Type == NodeType.Page && LanguageOf(page) is not null)
                .Where(page => !Languages.AreSame(LanguageOf(page), mainLanguage))
                .GroupBy(LanguageOf, Languages.Comparer)
                .Select(pages => pages.FirstOrDefault(TranslatesStartPage) ?? pages.FirstOrDefault(HoldsTranslations))
                .OfType<SiteNode>(),
        ];

        string? LanguageOf(SiteNode node) => versionOf(node)?.Language;

        string? OriginalOf(SiteNode node) => versionOf(node)?.TranslationOf;

        bool TranslatesStartPage(SiteNode page) => OriginalOf(page) == start.Id;

        bool HoldsTranslations(SiteNode page) =>
            OriginalOf(page) is null
            && tree.SectionOf(page)
                .Where(node => OriginalOf(node) is not null)
                .Any(node => Languages.AreSame(tree.LanguageOf(node, versionOf(node)!), LanguageOf(page)));
    }
}
