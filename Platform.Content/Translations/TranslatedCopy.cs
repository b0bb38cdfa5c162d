using System.Text.Json;
using Platform.Content.Blocks;
using Platform.Content.Copying;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Content.Translations;

/// <summary>Makes linked drafts in one language's tree, and the tree itself if there is none.</summary>
internal sealed class TranslatedCopy(SiteChange change, string language)
{
    // The built-in search box names its page of results by this setting.
    private const string ResultsPageSetting = "resultsPage";

    private SiteTree Tree => change.Tree;

    public SiteNode Of(SiteNode source)
    {
        var content = Seen(source) ?? throw SiteRights.NotYours();
        var setId = TranslationSets.SetIdOf(source, content);
        TranslationLinks.RequireFree(change, setId, language);
        if (setId == Tree.StartPage.Id)
        {
            return MakeTree(source, content);
        }

        var root = Tree.StartPageIn(language) ?? MakeTree(Tree.StartPage, Seen(Tree.StartPage));

        // The page of results comes with a new tree.
        return TranslationOf(source)?.Page ?? Copy(source, content, ParentFor(source, root));
    }

    private static IEnumerable<string> ResultsPageIdsOf(PageContent start) =>
        start
            .Areas.AllBlocks()
            .OfType<Portlet>()
            .Select(app => app.Settings.GetValueOrDefault(ResultsPageSetting))
            .Where(setting => setting.ValueKind == JsonValueKind.String)
            .Select(setting => setting.GetString()!);

    private PageContent? Seen(SiteNode node) => change.Rights.Seen(Tree, node);

    private Translation? TranslationOf(SiteNode node) =>
        Seen(node) is { } content ? Tree.SetOf(TranslationSets.SetIdOf(node, content), Seen).In(language) : null;

    private SiteNode MakeTree(SiteNode source, PageContent? content)
    {
        var name = Languages.NameOf(language);
        if (content is null || !change.Rights.MayEdit(Tree, Tree.StartPage))
        {
            throw new RefusedException(
                Refusal.Forbidden,
                $"The site has no tree in {name} yet. Someone who may edit the start page must translate that first."
            );
        }

        if (Tree.StartPageIn(language) is { } present)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"'{present.Draft.Name}' already heads the pages in {name}. Link it to the start page instead."
            );
        }

        // Areas of its own, so that nothing that the start page gets later shows untranslated.
        var areas = Areas.All.Aggregate(content.Areas, (all, area) => all.With(area, all[area] ?? []));
        var rootContent = content with { Name = name, Areas = areas };

        // It inherits the start page's readers, and so opens when the site does.
        var root = Copy(
            source.ParentId is null ? source with { ReaderIds = null } : source,
            rootContent,
            Tree.StartPage
        );
        foreach (var page in ResultsPageIdsOf(content).Select(Tree.Find).OfType<SiteNode>())
        {
            if (page.IsPage && Seen(page) is { } results && TranslationOf(page) is null)
            {
                Copy(page, results, root);
            }
        }

        return root;
    }

    private SiteNode ParentFor(SiteNode source, SiteNode root) =>
        Tree.Lineage(source)
            .Skip(1)
            .Select(above => TranslationOf(above)?.Page)
            .OfType<SiteNode>()
            .FirstOrDefault(page => page.Type != NodeType.Link && Tree.StartPageOf(page, drafts: true).Id == root.Id)
        ?? root;

    private SiteNode Copy(SiteNode source, PageContent content, SiteNode parent)
    {
        // Files are shared, unless visitors cannot get them since the page that holds them is offline.
        var files = source.IsPage && !Tree.IsOnline(source) ? Tree.FilesOf(source) : [];
        List<SiteNode> originals = [source with { Draft = Linked(source, content) }, .. files];
        var copy = new SectionCopy(change, originals, TranslatedIds()).Make(parent.Id, name: null);
        PageHistory.Record(change, copy, RevisionKind.Saved);
        change.Audit("translated", $"{source.Label} to {copy.Label}");
        return copy;
    }

    private PageContent Linked(SiteNode source, PageContent content)
    {
        var setId = TranslationSets.SetIdOf(source, content);
        var hasShownADate = source is { Type: NodeType.Article, FirstPublished: not null };
        return content with
        {
            Language = language,
            TranslationOf = setId,
            // One that is made from a translation is as far behind as that is.
            TranslatedFrom =
                setId == source.Id ? TranslationBasis.Of(source, Seen(source)!) : source.Draft.TranslatedFrom,
            // Without one, the address follows the name as that is translated.
            Slug = setId == Tree.StartPage.Id ? language : null,
            Date = hasShownADate ? source.DateOf(content) : content.Date,
            ShortId = null,
            PublishedById = null,
        };
    }

    /// <summary>The id of each page's translation, by the page's own.</summary>
    private Dictionary<string, string> TranslatedIds()
    {
        Dictionary<string, string> ids = [];
        foreach (var set in Tree.Translations.OriginalIds.Select(id => Tree.SetOf(id, Seen)))
        {
            if (set.In(language) is not { } translation)
            {
                continue;
            }

            foreach (var other in set.Where(each => each.Page.Id != translation.Page.Id))
            {
                ids[other.Page.Id] = translation.Page.Id;
            }
        }

        return ids;
    }
}
