using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Links;
using Platform.Admin.PageTree;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Copying;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Pages;

/// <summary>What the scripts in Browser/tree read and change, as JSON.</summary>
internal sealed class TreeModel(StructureService structure, CopyService copies, Impacts impacts, UserDirectory users)
    : AdminPage
{
    private const int DefaultCount = 50;

    /// <summary>For pickers: also what the editor may read outside their sections.</summary>
    [BindProperty(SupportsGet = true)]
    public bool Readable { get; set; }

    private EditorView View => field ??= HttpContext.ViewOfSite();

    private SiteTree Tree => View.Tree;

    private TreeScope Scope => new(View, ownOnly: !Readable);

    /// <param name="parent">Null gives the topmost rows.</param>
    /// <param name="around">A child that the stretch must hold.</param>
    public JsonResult OnGet(string? parent, string? around, int skip, int count = DefaultCount)
    {
        if (parent is null)
        {
            var roots = Scope.Roots;
            return new(Branch.Of(Scope, roots, roots.Count, skip, count));
        }

        // The browser may remember as open what has since been deleted, or is no longer theirs.
        if (Live(parent) is not { } node)
        {
            return new(Branch.Empty);
        }

        var children = Branch.ChildrenOf(Scope, node);
        if (around is not null)
        {
            var index = children.FindIndex(child => child.Id == around);
            skip = index < count ? 0 : index - (count / 2);
        }

        return new(Branch.Of(Scope, children, children.Count, skip, count));
    }

    public JsonResult OnGetSearch(string? q, int skip, int count = DefaultCount)
    {
        var search = new NodeSearch(Scope, q);
        var found = search.Find(node => !node.IsFile);
        return new(Branch.Of(Scope, search.Ranked(found), found.Count, skip, count));
    }

    /// <summary>The ids from the top down to a node. None if it is gone or hidden.</summary>
    public JsonResult OnGetPath(string? id)
    {
        var path = Live(id) is { } node ? Scope.PathTo(node) : [];
        return new(path.Where(step => !step.IsFile).Select(step => step.Id));
    }

    /// <summary>A node, and how much is below it.</summary>
    public JsonResult OnGetSection(string? id)
    {
        var node = View.Own(id);
        var below = Tree.SectionOf(node).Skip(1).ToList();
        var files = below.Count(each => each.IsFile);
        return new(new Section(TreeItem.Of(Scope, node), below.Count - files, files));
    }

    /// <param name="where">Inside, before or after the target.</param>
    /// <param name="confirmed">Whether the editor has accepted what it does to visitors.</param>
    public async Task<JsonResult> OnPostMoveAsync(string? id, string? target, string? where, bool confirmed)
    {
        if (where is not ("inside" or "before" or "after"))
        {
            throw new RefusedException(Refusal.Invalid, Words.Of("Tree.NoPlace"));
        }

        var node = View.Own(id);
        var anchor = View.Own(target);
        var parent = where == "inside" ? anchor : Tree.Find(anchor.ParentId) ?? anchor;

        // What the service is going to refuse needs no question.
        var asks = !confirmed && View.MayRemove(node) && Tree.MayPlace(View.Editor, node, parent);
        if (asks && MoveEffects.WarningOf(View, users, node, parent) is { } warning)
        {
            return new(new { warning, impact = ImpactView.Of(impacts.OfMoving(node, parent), View) });
        }

        var moved = await (
            where == "inside"
                ? structure.MoveAsync(node.Id, anchor.Id, null)
                : structure.MoveBesideAsync(node.Id, anchor.Id, after: where == "after")
        );
        return Done(moved, Words.Of(KeyOfMove(where), node.Draft.Name, anchor.Draft.Name), PlaceOf(node));
    }

    public async Task<JsonResult> OnPostCopyAsync(string? id, string? parent, bool subtree)
    {
        var copy = await copies.CopyAsync(id ?? "", parent, subtree, Entered("name"));
        return Done(copy, string.Join(' ', NoticesOn(copy)));
    }

    public async Task<JsonResult> OnPostTrashAsync(string? id)
    {
        var node = await structure.TrashAsync(id ?? "");
        return Done(node, Words.Of("Tree.Trashed", node.Draft.Name));
    }

    public async Task<JsonResult> OnPostRestoreAsync(string? id)
    {
        var node = await structure.RestoreAsync(id ?? "");
        return Done(node, Words.Of("Tree.Restored", node.Draft.Name));
    }

    private static IEnumerable<string> NoticesOn(SiteNode copy)
    {
        yield return Words.Of(copy.HasDraft ? "Tree.CopiedAsDraft" : "Tree.Copied", copy.Draft.Name);
        if (copy.ReaderIds is not null)
        {
            yield return Words.Of("Tree.CopyIsRestricted");
        }

        if (copy is { Type: NodeType.Archive, Draft.VisibleInMenus: false })
        {
            yield return Words.Of("Tree.CopyIsNotInMenus");
        }
    }

    private static string KeyOfMove(string where) =>
        where switch
        {
            "before" => "Tree.MovedBefore",
            "after" => "Tree.MovedAfter",
            _ => "Tree.MovedInside",
        };

    private SiteNode? Live(string? id) =>
        Tree.Find(id) is { } node && !Tree.IsInTrash(node) && Scope.Includes(node) ? node : null;

    private Place PlaceOf(SiteNode node)
    {
        var parent = Tree.Get(node.ParentId!);
        var next = Tree.ChildrenOf(parent).SkipWhile(sibling => sibling.Id != node.Id).Skip(1).FirstOrDefault();
        return next is null ? new(parent.Id, "inside") : new(next.Id, "before");
    }

    /// <param name="from">Where to move it to undo a move.</param>
    private JsonResult Done(SiteNode node, string notice, Place? from = null)
    {
        // The script goes on to another screen, which shows the notice.
        if (Entered("leaves") == "true")
        {
            TempData[NoticeKey] = notice;
        }

        return new(new Outcome(node.Id, notice, from));
    }

    private sealed record Section(TreeItem Item, int Pages, int Files);

    private sealed record Place(string Target, string Where);

    private sealed record Outcome(string Id, string Notice, Place? From);
}
