using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.Writing;

/// <summary>
/// Creates and changes drafts for apps. A write is applied to the draft as it is under the site's lock, so that many
/// can add to one page at once.
/// </summary>
public sealed partial class PageWriteService(SiteStore store, IPlaceableAddons addons)
{
    /// <summary>Checks and sanitises new blocks, and leaves out the texts of which nothing is left.</summary>
    public IReadOnlyList<Block> Read(IReadOnlyList<BlockData> blocks) =>
        new BlockReader(store.Tree, PageAreas.None, addons)
            .Read(blocks, "In the content")
            .Rewritten(block => block is TextBlock text && string.IsNullOrWhiteSpace(text.Html) ? [] : [block]);

    public Task<SiteNode> CreateAsync(NodeType type, string parentId, PageWrite write) =>
        store.ChangeAsync(change =>
        {
            var draft = Applied(write, new PageContent("", "", null, []), type, change.Tree);
            var node = DraftService.Create(change, type, parentId, draft);
            PageHistory.Record(change, node, RevisionKind.Saved);
            return WithStatedFacts(change, node, write);
        });

    public Task<SiteNode> ChangeAsync(string id, PageWrite write) =>
        store.ChangeAsync(change =>
        {
            var saved = DraftService.Save(change, id, null, node => Applied(write, node.Draft, node.Type, change.Tree));
            return WithStatedFacts(change, saved, write);
        });

    private static PageContent Applied(PageWrite write, PageContent draft, NodeType type, SiteTree tree) =>
        write.Edit.ApplyTo(draft, type, tree, html: null) with
        {
            Areas = write.AreasFrom(draft.Areas),
            ShortId = write.ShortId is "" ? null : write.ShortId ?? draft.ShortId,
            PublishedById = write.PublishedById ?? draft.PublishedById,
        };

    /// <summary>These belong to the node and not to its draft, so they apply at once.</summary>
    private static SiteNode WithStatedFacts(SiteChange change, SiteNode node, PageWrite write)
    {
        if (write.ShortId is [_, ..] shortId)
        {
            ClaimShortId(change, node, shortId);
        }

        var stated = node with
        {
            Created = write.Created.Over(node.Created),
            Modified = write.Modified.Over(node.Modified),
            LastPublished = write.LastPublished.IsGiven
                ? write.LastPublished.Over(node.LastPublished ?? change.Now)
                : node.LastPublished,
        };
        if (stated == node)
        {
            return node;
        }

        change.Audit("restated the dates or authors of", node.Label);
        return change.Put(stated);
    }

    private static void ClaimShortId(SiteChange change, SiteNode node, string shortId)
    {
        if (!ShortId().IsMatch(shortId))
        {
            throw new RefusedException(Refusal.Invalid, "A shortId has up to 100 letters, digits, dots and dashes.");
        }

        var address = PageContent.AddressOfShortId(shortId);
        var holder = change.Tree.Resolve(address);
        if (holder?.Id == node.Id)
        {
            return;
        }

        if (holder is not null)
        {
            throw new RefusedException(Refusal.Conflict, $"'{holder.Draft.Name}' already has the shortId {shortId}.");
        }

        change.AddRedirects(new Redirect(address, node.Id));
    }

    [GeneratedRegex(@"\A[A-Za-z0-9._-]{1,100}\z")]
    private static partial Regex ShortId();
}
