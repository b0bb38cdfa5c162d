using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Apps.Checks;
using Platform.Content.Addons;

namespace Platform.Admin.Addons;

internal sealed class VersionsModel(AddonService addons, AddonChecks checks) : AddonPage
{
    public IReadOnlyList<string> PageUris => field ??= [.. addons.PagesUsing(Addon).Select(page => page.Uri).Take(10)];

    public AddonChecks Checks => checks;

    /// <summary>A version that waits for a second yes, and why.</summary>
    public (AppVersionConfig Version, string Cause)? Doubted { get; private set; }

    public async Task<IActionResult> OnPostActivateAsync(string? id, bool anyway)
    {
        var chosen = Addon.Versions.FirstOrDefault(version => version.Config.Id == id);
        var report = chosen is null ? null : await checks.ReportAsync(chosen);
        if (!anyway && chosen is not null && report?.WillNotLoad is { } cause)
        {
            Doubted = (chosen.Config, cause);
            return Page();
        }

        return await ChangeAsync(async () =>
        {
            var addon = await addons.ActivateAsync(Addon.Name, id);
            Tell(Words.Of("Addons.IsLive", addon.Active!.Config.Version), report?.Warning());
            return null;
        });
    }

    public Task<IActionResult> OnPostDeleteAsync() =>
        ChangeAsync(() => addons.DeleteAsync(Addon.Name), Words.Of("Addons.Deleted", Addon.Name), "/admin/addons");
}
