using Microsoft.AspNetCore.Mvc;
using Platform.Apps.Addons;

namespace Platform.Host.Admin.Addons;

internal sealed class VersionsModel(AddonService addons) : AddonPage
{
    public IReadOnlyList<string> PageUris => field ??= [.. addons.PagesUsing(Addon).Select(page => page.Uri).Take(10)];

    public Task<IActionResult> OnPostActivateAsync(string? id) =>
        ChangeAsync(async () => $"Version {(await addons.ActivateAsync(Addon.Name, id)).Active!.Config.Version} is live.");

    public Task<IActionResult> OnPostDeleteAsync() => ChangeAsync(() => addons.DeleteAsync(Addon.Name), $"{Addon.Name} is deleted.", "/admin/addons");
}
