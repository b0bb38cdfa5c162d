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
        ChangeAsync(() => structure.PurgeAsync(View.Own(id).Id), Words.Of("Trashcan.Purged"));
}
