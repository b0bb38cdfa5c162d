using Microsoft.AspNetCore.Mvc;
using Platform.Host.Backups;

namespace Platform.Host.Admin.Backups;

internal sealed class IndexModel(BackupFolder backups) : AdminPage
{
    public BackupFolder Backups => backups;

    public Task<IActionResult> OnPostAsync() => ChangeAsync(async () => $"{(await backups.CreateAsync()).Name} is made.");

    public Task<IActionResult> OnPostDownloadAsync(string name) => AttemptAsync(async () => PhysicalFile(await backups.TakeAsync(name), "application/zip", name));

    public Task<IActionResult> OnPostDeleteAsync(string name) => ChangeAsync(() => backups.DeleteAsync(name), "The backup is deleted.");
}
