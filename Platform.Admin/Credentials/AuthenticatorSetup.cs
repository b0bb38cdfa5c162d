using QRCoder;

namespace Platform.Admin.Credentials;

/// <summary>A new key, in the forms in which an authenticator app takes it.</summary>
/// <param name="Ticket">Carries the key back with the first code.</param>
internal sealed record AuthenticatorSetup(string Key, string Ticket, string SiteName, string UserName)
{
    public string GroupedKey => string.Join(' ', Key.Chunk(4).Select(group => new string(group)));

    public string Link => $"otpauth://totp/{Part(SiteName)}:{Part(UserName)}?secret={Key}&issuer={Part(SiteName)}";

    public string QrImage
    {
        get
        {
            var png = PngByteQRCodeHelper.GetQRCode(Link, QRCodeGenerator.ECCLevel.M, size: 10);
            return $"data:image/png;base64,{Convert.ToBase64String(png)}";
        }
    }

    // A colon parts the two names, and a long text makes a code that is hard to scan.
    private static string Part(string name) =>
        Uri.EscapeDataString(string.Concat(name.Replace(':', ' ').EnumerateRunes().Take(50)));
}
