using Platform.Content.Site;

namespace Platform.Content.Blocks;

/// <summary>Replaces the areas of drafts.</summary>
public sealed class AreaService(SiteStore store, IPlaceableAddons addons)
{
    /// <summary>All the given areas change at once, so that a block can move from one to another.</summary>
    /// <param name="areas">By name. Null inherits again, and an area that is left out stays as it is.</param>
    /// <param name="revision">The one that the caller last saw. Null saves whatever has happened since.</param>
    /// <param name="edit">Other changes to save in the same step.</param>
    /// <param name="autosave">Lets the history merge this with the same person's previous autosave.</param>
    public async Task<SiteNode> ReplaceAsync(
        string pageId,
        IReadOnlyDictionary<string, IReadOnlyList<BlockData?>?> areas,
        int? revision,
        PageEdit? edit = null,
        bool autosave = false
    )
    {
        // Another node may have just made the page, or an image that it is to show.
        await store.FollowAsync();
        var reader = new BlockReader(store.Tree, PresentAreas(pageId), addons);
        var replacements = areas.ToDictionary(
            area => Areas.Parse(area.Key),
            area => area.Value is null ? null : reader.Read(area.Value, $"In {area.Key}")
        );
        var html = PageHtml.Sanitize(edit?.Html);
        var kind = autosave ? RevisionKind.Autosaved : RevisionKind.Saved;
        return await store.ChangeAsync(change =>
            DraftService.Save(change, pageId, revision, node => Edited(node, change.Tree), kind)
        );

        PageContent Edited(SiteNode node, SiteTree tree)
        {
            var replaced = Replaced(node.Draft.Areas, replacements, reader.KeptSettings);
            var draft = node.Draft with { Areas = replaced.WithoutForeignIds(node, tree) };
            return edit?.ApplyTo(draft, node.Type, tree, html) ?? draft;
        }
    }

    private static PageAreas Replaced(
        PageAreas present,
        Dictionary<Area, IReadOnlyList<Block>?> replacements,
        HashSet<string> keptSettings
    )
    {
        var staying = Areas.All.Except(replacements.Keys).SelectMany(area => present[area] ?? []);
        var takenIds = staying.Flattened().Select(block => block.Id).ToHashSet();
        var areas = present;
        foreach (var (area, blocks) in replacements)
        {
            areas = areas.With(area, blocks?.Rewritten(block => [WithFreeId(WithKeptSettings(block))]));
        }

        return areas;

        Block WithKeptSettings(Block block) =>
            keptSettings.Contains(block.Id) && present.Find(block.Id) is Portlet before ? before : block;

        Block WithFreeId(Block block) => takenIds.Contains(block.Id) ? block with { Id = Block.NewId() } : block;
    }

    private PageAreas PresentAreas(string pageId)
    {
        var page = store.Tree.Get(pageId);
        return page.IsPage
            ? page.Draft.Areas
            : throw new RefusedException(Refusal.Invalid, "Only pages and articles have areas.");
    }
}
