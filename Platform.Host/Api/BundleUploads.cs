using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Content;
using Platform.Host.Http;

namespace Platform.Host.Api;

/// <summary>Deploys the zip in a request, for the admin UI, the management API and the deploy protocol alike.</summary>
internal sealed class BundleUploads(AddonDeployer deployer, IOptions<AppLimits> limits)
{
    public long MaxBytes => limits.Value.BundleMegabytes * AppLimits.Megabyte;

    public string TooLarge => $"The zip is larger than {limits.Value.BundleMegabytes} MB (Platform__Limits__BundleMegabytes).";

    public async Task<Deployed> DeployAsync(HttpContext context, string? addonName, bool force, bool activate, string? fileName = null)
    {
        var (_, zip) = await RequestBodies.ReadUploadAsync(context, MaxBytes, TooLarge);
        return zip.Length > 0
            ? await deployer.DeployAsync(new Upload(addonName, zip, force, activate) { FileName = Path.GetFileNameWithoutExtension(fileName) ?? "function" })
            : throw new RefusedException(Refusal.Invalid, "The request holds no zip.");
    }
}
