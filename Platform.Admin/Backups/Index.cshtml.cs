using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;

namespace Platform.Admin.Backups;

internal sealed class IndexModel(IBackups backups) : AdminPage
{
    public IBackups Backups => backups;

    public Task<IActionResult> OnPostAsync() =>
        ChangeAsync(async () => Words.Of("Backups.IsMade", (await backups.CreateAsync()).Name));

    public Task<IActionResult> OnPostDownloadAsync(string name) =>
        AttemptAsync(async () => PhysicalFile(await backups.TakeAsync(name), "application/zip", name));

    public Task<IActionResult> OnPostDeleteAsync(string name) =>
        ChangeAsync(() => backups.DeleteAsync(name), Words.Of("Backups.Deleted"));
}
