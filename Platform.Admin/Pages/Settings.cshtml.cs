using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Frames;
using Platform.Apps.Addons;

namespace Platform.Admin.Pages;

internal sealed class SettingsModel(Content.Site.DraftService drafts, AddonCatalog catalog, FrameTickets frames)
    : NodePage
{
    public string? AddonName =>
        catalog.FindById((Node.Draft.Areas.Find(PortletId) as Content.Site.Portlet)?.AddonId ?? "")?.Name;

    public string FrameUrl => frames.UrlFor(User, new FrameSubject(Id, PortletId));

    private string PortletId => (string)RouteData.Values["portletId"]!;

    public IActionResult OnGet() => AddonName is null ? NotFound() : Page();

    public Task<IActionResult> OnPostAsync() =>
        SaveSettingsAsync(
            (values, expected) => drafts.SetPortletSettingsAsync(Id, PortletId, values, expected),
            Node.AdminUrl()
        );
}
