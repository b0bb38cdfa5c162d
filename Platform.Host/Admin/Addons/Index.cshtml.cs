using Microsoft.AspNetCore.Mvc;
using Platform.Apps.Addons;
using Platform.Host.Api;

namespace Platform.Host.Admin.Addons;

internal sealed class IndexModel(AddonCatalog catalog, BundleUploads uploads) : AdminPage
{
    public IReadOnlyList<AddonState> Addons => catalog.All;

    /// <summary>Called by the upload script with the zip as the body. A refusal reaches it as problem details.</summary>
    public async Task<IActionResult> OnPostUploadAsync([FromQuery] string? name, [FromQuery] string? file, [FromQuery] bool force, [FromQuery] bool activate)
    {
        var deployed = await uploads.DeployAsync(HttpContext, string.IsNullOrWhiteSpace(name) ? null : name, force, activate, file);
        TempData[NoticeKey] = $"Version {deployed.Version.Version} is uploaded{(deployed.Active ? " and live" : ", but not live until you activate it")}.";
        return GoTo(deployed.Addon.AdminUrl());
    }
}
