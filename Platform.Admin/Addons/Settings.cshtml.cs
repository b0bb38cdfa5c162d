using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Frames;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Apps.Bundles;

namespace Platform.Admin.Addons;

internal sealed class SettingsModel(AddonService addons, FrameTickets frames) : AddonPage
{
    public string? FrameUrl =>
        Addon.Active is { } version && SettingsPage.ForAddon(version.Package) is not null
            ? frames.UrlFor(User, new FrameSubject(AddonId: Addon.Id))
            : null;

    public Task<IActionResult> OnPostAsync() =>
        SaveSettingsAsync(
            (values, expected) => addons.SetSettingsAsync(Addon.Name, values, expected),
            Request.Path.ToUriComponent()
        );

    public Task<IActionResult> OnPostServiceUserAsync(string? user) =>
        ChangeAsync(() => addons.SetServiceUserAsync(Addon.Name, user), Words.Of("Addons.ServiceUserSaved"));
}
