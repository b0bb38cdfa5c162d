using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Apps.Checks;

namespace Platform.Admin.Addons;

internal sealed class IndexModel(
    AddonCatalog catalog,
    BundleUploads uploads,
    UploadQuestions questions,
    AddonDeployer deployer,
    AddonChecks checks
) : AdminPage
{
    public IReadOnlyList<AddonState> Addons => [.. catalog.All.Where(addon => !addon.IsBuiltIn)];

    public IEnumerable<AddonState> BuiltIn => catalog.All.Where(addon => addon.IsBuiltIn);

    /// <summary>
    /// Called by the upload script with the zip as the body. A refusal reaches it as problem details.
    /// </summary>
    /// <param name="anyway">The second yes to an app that will not load.</param>
    public async Task<IActionResult> OnPostUploadAsync(
        [FromQuery] string? name,
        [FromQuery] string? file,
        [FromQuery] bool force,
        [FromQuery] bool activate,
        [FromQuery] bool anyway
    )
    {
        var upload = await uploads.ReadAsync(
            HttpContext,
            string.IsNullOrWhiteSpace(name) ? null : name,
            force,
            activate,
            file
        );
        if (questions.WhichAddon(upload) is { } which)
        {
            return new JsonResult(new { question = which });
        }

        if (!anyway && await questions.WhetherToBreakAsync(upload) is { } whether)
        {
            return new JsonResult(new { question = whether });
        }

        var deployed = await deployer.DeployAsync(upload);
        var notice = deployed.Active ? "Addons.UploadedLive" : "Addons.UploadedWaiting";
        Tell(Words.Of(notice, deployed.Version.Version), (await checks.ReportAsync(upload.Package)).Warning());
        return GoTo(deployed.Addon.AdminUrl());
    }
}
