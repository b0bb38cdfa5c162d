using Platform.Content.Redirects;
using Platform.Content.Reviews;

namespace Platform.Content.Site;

/// <summary>Where nodes are and who may read them. These changes have no draft, and apply at once.</summary>
public sealed class StructureService(SiteStore store)
{
    private const int MaxDepth = 50;

    /// <param name="parentId">Null keeps the parent.</param>
    /// <param name="position">Among the new siblings, from 0. Null is last.</param>
    public Task<SiteNode> MoveAsync(string id, string? parentId, int? position) =>
        store.ChangeAsync(change => Move(change, id, parentId, siblings => position ?? siblings.Count));

    /// <summary>Moves a node to just before or after another, whatever has happened to that one's siblings.</summary>
    public Task<SiteNode> MoveBesideAsync(string id, string siblingId, bool after) =>
        store.ChangeAsync(change =>
        {
            var sibling = change.Editable(siblingId);
            if (sibling.ParentId is null || sibling.Id == id || sibling.IsFile != change.Tree.Get(id).IsFile)
            {
                throw new RefusedException(Refusal.Invalid, $"It cannot be put beside '{sibling.Draft.Name}'.");
            }

            var offset = after ? 1 : 0;
            return Move(change, id, sibling.ParentId, all => all.FindIndex(each => each.Id == siblingId) + offset);
        });

    /// <param name="readerIds">Users and groups. Null inherits.</param>
    public Task<SiteNode> RestrictAsync(string id, string[]? readerIds) =>
        store.ChangeAsync(change =>
        {
            var node = change.Editable(id);
            change.Rights.RequirePublisher(change.Tree, node);
            change.Audit(readerIds is null ? "lifted the restriction on" : "restricted", node.Label);
            return change.Put(node with { ReaderIds = readerIds });
        });

    /// <summary>Changes the addresses that redirect to a node. One that led to another node is taken over.</summary>
    public Task<SiteNode> RedirectAsync(string id, IEnumerable<string> added, IEnumerable<string> removed) =>
        store.ChangeAsync(change =>
        {
            var node = change.Editable(id);
            change.Rights.RequireWholeSite();
            var dropped = change
                .Tree.FormerUrisOf(node)
                .Intersect(removed.Select(PathOf), StringComparer.OrdinalIgnoreCase)
                .ToList();
            foreach (var uri in dropped)
            {
                change.Db.Redirects.Remove(new Redirect(uri, id));
                change.Tree = change.Tree.WithoutRedirect(uri);
            }

            foreach (var uri in added.Select(PathOf))
            {
                RedirectService.RemoveOwn(change, SiteRedirect.OfFormer(uri, id).Address);
                if (!change.Tree.FormerUrisOf(node).Contains(uri, StringComparer.OrdinalIgnoreCase))
                {
                    change.AddRedirects(new Redirect(uri, id));
                }
            }

            change.Audit("changed the redirects to", node.Label);
            return node;
        });

    /// <summary>Takes the node and all below it offline, and frees their addresses.</summary>
    public Task<SiteNode> TrashAsync(string id) => store.ChangeAsync(change => Trash(change, id));

    /// <summary>Puts it back where it was, published if it was.</summary>
    public Task<SiteNode> RestoreAsync(string id) => store.ChangeAsync(change => Restore(change, id));

    /// <summary>Deletes a node in the trashcan for good, with everything below it and their history.</summary>
    public Task<SiteNode> PurgeAsync(string id) =>
        store.ChangeAsync(change =>
        {
            var node = Trashed(change, id);
            change.Rights.RequirePublisher(change.Tree, change.Tree.Get(node.ParentId!));
            change.Audit("deleted for good", node.Label);
            foreach (var gone in Subtree(change.Tree, node).ToList())
            {
                change.Remove(gone);
            }

            return node;
        });

    internal static void CheckParent(SiteChange change, SiteNode node, SiteNode parent)
    {
        var above = change.Tree.Lineage(change.Editable(parent.Id)).ToList();
        if (parent.IsFile || parent.Type == NodeType.Link)
        {
            throw new RefusedException(Refusal.Invalid, "Links and files have nothing below them.");
        }

        if (above.Exists(step => step.Id == node.Id))
        {
            throw new RefusedException(Refusal.Invalid, $"'{node.Draft.Name}' cannot be moved below itself.");
        }

        if (above.Count >= MaxDepth)
        {
            throw new RefusedException(Refusal.Invalid, $"The tree is at most {MaxDepth} levels deep.");
        }
    }

    internal static SiteNode Trash(SiteChange change, string id)
    {
        ReviewRules.WithdrawAllIn(change, Removable(change, id, "deleted"));
        var node = change.Tree.Get(id);
        change.Audit("moved to the trashcan", node.Label);
        change.Raise("trashcan:add", node);
        return PageUris.Put(change, node with { Trashed = change.Now, PublishLater = null }, moved: true);
    }

    internal static SiteNode Restore(SiteChange change, string id)
    {
        var node = Trashed(change, id);

        // Anywhere else it could lose the restriction that it inherited.
        change.Rights.RequirePlacing(change.Tree, node, change.Editable(node.ParentId!));
        change.Audit("restored from the trashcan", node.Label);
        change.Raise("trashcan:restore", node);
        node = PageUris.Put(change, node with { Trashed = null }, moved: true);
        ReviewRules.NoteChangedFiles(change, change.Tree.SectionOf(node));
        return node;
    }

    /// <param name="indexAmong">Is given the new siblings, without the node itself.</param>
    internal static SiteNode Move(SiteChange change, string id, string? parentId, Func<List<SiteNode>, int> indexAmong)
    {
        var node = Removable(change, id, "moved");
        var parent = change.Tree.Find(parentId ?? node.ParentId)
            ?? throw new RefusedException(Refusal.Invalid, $"The parent '{parentId}' does not exist.");
        CheckParent(change, node, parent);
        change.Rights.RequirePlacing(change.Tree, node, parent);
        var siblings = (node.IsFile ? change.Tree.FilesOf(parent) : change.Tree.ChildrenOf(parent))
            .Where(sibling => sibling.Id != id)
            .ToList();
        var index = Math.Clamp(indexAmong(siblings), 0, siblings.Count);
        var moved = node with { ParentId = parent.Id, Position = SiblingOrder.MakeRoom(change, siblings, index) };

        change.Audit("moved", $"{node.Label} to place {index + 1} below '{parent.Draft.Name}'");
        change.Raise(
            "structure:move",
            new
            {
                node = node.Id,
                from = node.ParentId,
                to = parent.Id,
            }
        );
        return PageUris.Put(change, moved, moved: parent.Id != node.ParentId);
    }

    private static string PathOf(string uri)
    {
        var path = uri.Trim();
        if (path is not ['/', not '/', ..] || path.Length > 2000 || path.Any(letter => letter is '?' or '#'))
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"'{uri}' is not a path such as /old/page.html, without a query."
            );
        }

        return UnicodeText.Checked(Uri.UnescapeDataString(path), "The path").Composed().TrimEnd('/');
    }

    private static IEnumerable<SiteNode> Subtree(SiteTree tree, SiteNode node) =>
        tree.Below(node, files: false)
            .SelectMany(child => Subtree(tree, child))
            .Concat(tree.Below(node, files: true))
            .Append(node);

    private static SiteNode Trashed(SiteChange change, string id)
    {
        var node = change.Tree.Get(id);
        change.Rights.RequireAuthor(change.Tree, node);
        return node.Trashed is not null
            ? node
            : throw new RefusedException(Refusal.Conflict, "That is not one of the items in the trashcan.");
    }

    private static SiteNode Removable(SiteChange change, string id, string verb)
    {
        var node = change.Editable(id);
        var parent = change.Tree.Find(node.ParentId)
            ?? throw new RefusedException(Refusal.Conflict, $"The start page cannot be {verb}.");
        change.Rights.RequirePlacing(change.Tree, node, parent);
        return node;
    }
}
