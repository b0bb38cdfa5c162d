using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Library;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Files;

/// <summary>What the scripts in Browser/library ask and change. Each change answers with what it did.</summary>
internal sealed class ChangesModel(
    DraftService drafts,
    PublishingService publishing,
    FileBatches batches,
    SiteReferences references
) : AdminPage
{
    private const int MaxNameLength = 190;

    private EditorView View => field ??= HttpContext.ViewOfSite();

    private SiteTree Tree => View.Tree;

    public IActionResult OnGet() => LocalRedirect("/admin/files");

    public PartialViewResult OnGetDeleting(string[] id) =>
        Partial("_Effects", FileEffects.OfDeleting(Tree, Chosen(id), references));

    public PartialViewResult OnGetMoving(string[] id, string? target) =>
        Partial("_Effects", FileEffects.OfMoving(View, Chosen(id), View.Own(target), references));

    public async Task<JsonResult> OnPostNewFolderAsync(string? parent, string? name)
    {
        var above = View.Own(parent);
        name = FreeName(name, above, ownId: null);

        // A folder has an address, and one called News must not take /news from the page that is to have it.
        var edit = new PageEdit
        {
            Name = name,
            Slug = $"files-{name}",
            VisibleInMenus = false,
        };
        var folder = await drafts.CreateAsync(edit, NodeType.Folder, above.Id);
        return Done(Words.Of("Library.FolderCreated", folder.Draft.Name));
    }

    public async Task<JsonResult> OnPostRenameAsync(string? id, string? name)
    {
        var folder = MediaFolder(View.Own(id));
        var edit = new PageEdit { Name = FreeName(name, Tree.Get(folder.ParentId!), folder.Id) };
        var renamed = await drafts.EditAsync(folder.Id, edit, revision: null);
        return Done(Words.Of("Library.FolderRenamed", renamed.Draft.Name));
    }

    public async Task<JsonResult> OnPostMoveAsync(string[] id, string? target)
    {
        var parent = View.Own(target);
        var moved = Chosen(id).FindAll(node => node.ParentId != parent.Id);
        if (moved.Count == 0)
        {
            return Done(Words.Of("Library.AlreadyThere", parent.Draft.Name));
        }

        await batches.MoveAsync(IdsOf(moved), parent.Id);
        return Done(Words.Of("Library.Moved", FileWords.Of(moved), parent.Draft.Name));
    }

    /// <param name="tags">With commas between.</param>
    public async Task<JsonResult> OnPostTagAsync(string[] id, string? tags, bool remove)
    {
        var given = (tags ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (given.Length == 0)
        {
            throw Invalid(Words.Of("Library.NeedsTag"));
        }

        var changed = await batches.TagAsync(IdsOf(Chosen(id)), present =>
            remove ? present.Except(given, StringComparer.OrdinalIgnoreCase) : present.Concat(given)
        );
        var key = remove ? "Library.Untagged" : "Library.Tagged";
        return Done(Words.Of(key, FileWords.Count(changed), string.Join(", ", given)));
    }

    /// <summary>Publishes those of the files that wait.</summary>
    public async Task<JsonResult> OnPostPublishAsync(string[] id)
    {
        var waiting = Chosen(id).FindAll(node => node.IsWaiting());
        if (waiting.Count == 0)
        {
            throw Invalid(Words.Of("Sections.NoneWaits"));
        }

        if (!waiting.TrueForAll(View.MayPublish))
        {
            throw SiteRights.ForPublishers();
        }

        foreach (var file in waiting)
        {
            await publishing.PublishAsync(file.Id);
        }

        return Done(Words.Of("Sections.FilesPublished", FileWords.Of(waiting)));
    }

    public async Task<JsonResult> OnPostTrashAsync(string[] id)
    {
        var nodes = Chosen(id);
        await batches.TrashAsync(IdsOf(nodes));
        return Done(Words.Of("Library.Trashed", FileWords.Of(nodes)));
    }

    public async Task<JsonResult> OnPostRestoreAsync(string[] id)
    {
        var nodes = Chosen(id);
        await batches.RestoreAsync(IdsOf(nodes));
        return Done(Words.Of("Library.Restored", FileWords.Of(nodes)));
    }

    private static RefusedException Invalid(string cause) => new(Refusal.Invalid, cause);

    private static List<string> IdsOf(List<SiteNode> nodes) => nodes.ConvertAll(node => node.Id);

    private List<SiteNode> Chosen(string[] ids)
    {
        if (ids.Length == 0)
        {
            throw Invalid(Words.Of("Library.NothingSelected"));
        }

        return [.. ids.Distinct().Select(View.Own).Select(node => node.IsFile ? node : MediaFolder(node))];
    }

    private SiteNode MediaFolder(SiteNode node) =>
        FileFolders.IsMediaFolder(Tree, node)
            ? node
            : throw Invalid(Words.Of("Library.NotAMediaFolder", node.Draft.Name));

    private string FreeName(string? given, SiteNode parent, string? ownId)
    {
        var name = (given ?? "").Trim().Composed();
        if (name.Length is 0 or > MaxNameLength)
        {
            throw Invalid(Words.Of("Library.NeedsName", MaxNameLength));
        }

        var others = Tree.ChildrenOf(parent).Where(node => node.Type == NodeType.Folder && node.Id != ownId);
        if (others.Any(folder => folder.Draft.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new RefusedException(Refusal.Conflict, Words.Of("Library.NameIsTaken", name));
        }

        return name;
    }

    private JsonResult Done(string notice)
    {
        // The script goes on to another screen, which shows the notice.
        if (Entered("leaves") == "true")
        {
            TempData[NoticeKey] = notice;
        }

        return new(new { notice });
    }
}
