using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Pages;

internal sealed class TrashcanModel(StructureService structure) : AdminPage
{
    public EditorView View => HttpContext.ViewOfSite();

    public IEnumerable<SiteNode> Items => View.Tree.Trashcan.Where(View.MayEdit);

    public Task<IActionResult> OnPostRestoreAsync(string? id) =>
        ChangeAsync(async () =>
        {
            var restored = await structure.RestoreAsync(id ?? "");
            return Words.Of("Trashcan.Restored", restored.Draft.Name);
        });

    public Task<IActionResult> OnPostPurgeAsync(string? id) =>
        ChangeAsync(() => structure.PurgeAsync(Purgeable(id).Id), Words.Of("Trashcan.Purged"));

    /// <summary>The top of a section is for those who publish the page above it.</summary>
    private SiteNode Purgeable(string? id)
    {
        var node = View.Own(id);
        return node.Trashed is null || View.MayRemove(node) ? node : throw SiteRights.NotYours();
    }
}
