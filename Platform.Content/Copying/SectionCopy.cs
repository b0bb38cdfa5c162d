using Microsoft.EntityFrameworkCore;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Content.Copying;

/// <summary>One copy in the making: first every node, and then the references between them.</summary>
/// <param name="originals">The top first, and each parent before what is below it.</param>
/// <param name="counterparts">Other nodes that references are to lead to, by the id that each stands in for.</param>
internal sealed class SectionCopy(SiteChange change, List<SiteNode> originals, Dictionary<string, string> counterparts)
{
    private readonly SiteTree _before = change.Tree;
    private readonly SiteNode _top = originals[0];

    // Of nodes and blocks alike, by the original's.
    private readonly Dictionary<string, string> _copyIds = new(counterparts);

    /// <returns>The copy of the top.</returns>
    public SiteNode Make(string? parentId, string? name)
    {
        Add(_top, parentId, Renamed(_top, name));
        foreach (var original in originals.Skip(1))
        {
            Add(original, _copyIds[original.ParentId!], Dated(original));
        }

        var references = new CopiedReferences(_before, change.Tree, _copyIds);
        foreach (var original in originals)
        {
            Finish(original, references);
        }

        ShareFileContents();
        return CopyOf(_top);
    }

    // Otherwise the articles of a copied archive would all get the day on which they are published again.
    private static PageContent Dated(SiteNode original)
    {
        var hasShownADate = original is { Type: NodeType.Article, FirstPublished: not null };
        return hasShownADate ? original.Draft with { Date = original.DateOf(original.Draft) } : original.Draft;
    }

    private PageContent Renamed(SiteNode original, string? name)
    {
        if (name is null || name.Trim() == original.Draft.Name)
        {
            return original.Draft;
        }

        return new PageEdit { Name = name, Slug = "" }.ApplyTo(original.Draft, original.Type, _before, html: null);
    }

    private SiteNode CopyOf(SiteNode original) => change.Tree.Get(_copyIds[original.Id]);

    private void Add(SiteNode original, string? parentId, PageContent content)
    {
        var areas = content.Areas.WithNewIds();
        foreach (var (block, copy) in content.Areas.AllBlocks().Zip(areas.AllBlocks()))
        {
            _copyIds[block.Id] = copy.Id;
        }

        _copyIds[original.Id] = DraftService.Create(change, original.Type, parentId, content with { Areas = areas }).Id;
    }

    private void Finish(SiteNode original, CopiedReferences references)
    {
        var copy = CopyOf(original);
        var content = references.In(copy.Draft);

        // It would stand empty in the public menus until its articles were published.
        if (copy.Type == NodeType.Archive && change.Tree.IsOnline(copy))
        {
            content = content with { VisibleInMenus = false };
        }

        change.Put(
            copy with
            {
                Draft = content,
                Published = copy.Published is null ? null : content,
                ReaderIds = ReadersOf(original, copy),
            }
        );
    }

    /// <summary>Lets in nobody who cannot read the original.</summary>
    private string[]? ReadersOf(SiteNode original, SiteNode copy)
    {
        var isTop = original.Id == _top.Id;
        if (!isTop && original.ReaderIds is null)
        {
            return null;
        }

        // What has no draft goes online at once. An empty list leaves it to editors.
        if (change.Tree.IsOnline(copy) && !_before.IsOnline(original))
        {
            return [];
        }

        return original.ReaderIds ?? ReadersToKeep(original, copy);
    }

    /// <summary>Those that the original inherits, unless the new place is at least as strict.</summary>
    private string[]? ReadersToKeep(SiteNode original, SiteNode copy)
    {
        var inherited = _before.RestrictionOf(original)?.ReaderIds;
        var ofNewPlace = change.Tree.RestrictionOf(copy)?.ReaderIds;
        if (inherited is null || ofNewPlace is null)
        {
            return inherited;
        }

        return ofNewPlace.All(inherited.Contains) ? null : inherited;
    }

    private void ShareFileContents()
    {
        var fileIds = originals.Where(node => node.IsFile).Select(file => file.Id).ToList();
        foreach (var stored in change.Db.StoredFiles.AsNoTracking().Where(file => fileIds.Contains(file.Id)).ToList())
        {
            var copy = change.Tree.Get(_copyIds[stored.Id]);
            change.Db.StoredFiles.Add(new StoredFile(copy.Id, stored.BlobId));
            change.Raise("binary:create", copy);
        }
    }
}
