using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Content;
using Platform.Host.Http;
using Platform.Host.SignIn;

namespace Platform.Host.Api;

/// <summary>Deploys the zip in a request, for the admin UI, the management API and the deploy protocol alike.</summary>
internal sealed class BundleUploads(AddonDeployer deployer, IOptions<AppLimits> limits)
{
    // Room for the boundaries and headers around the file.
    private const int MultipartOverhead = 64 * 1024;

    public long MaxBytes => limits.Value.BundleMegabytes * AppLimits.Megabyte;

    public string TooLarge => $"The zip is larger than {limits.Value.BundleMegabytes} MB (Platform__Limits__BundleMegabytes).";

    /// <summary>The zip is the whole body, or the first file of a multipart body, whatever its field is called.</summary>
    public async Task<Deployed> DeployAsync(HttpContext context, string? addonName, bool force, bool activate, string? fileName = null)
    {
        var zip = RequestBodies.IsMultipart(context.Request) ? await ReadFirstFileAsync(context) : await RequestBodies.ReadBytesAsync(context, MaxBytes, TooLarge);
        return zip.Length > 0
            ? await deployer.DeployAsync(new Upload(addonName, zip, context.User.UserName(), force, activate) { FileName = Path.GetFileNameWithoutExtension(fileName) ?? "function" })
            : throw new RefusedException(Refusal.Invalid, "The request holds no zip.");
    }

    private async Task<byte[]> ReadFirstFileAsync(HttpContext context)
    {
        if ((await RequestBodies.ReadFormAsync(context, MaxBytes + MultipartOverhead, TooLarge)).Files is not [var file, ..])
        {
            return [];
        }

        var zip = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(zip);
        return zip;
    }
}
