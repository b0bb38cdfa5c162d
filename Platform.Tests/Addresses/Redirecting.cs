using System.Text;

namespace Platform.Tests.Addresses;

internal static class Redirecting
{
    public const string Api = "/api/v1/redirects";

    public static Task<Reply> TryRedirect(this TestSite site, string? from, string? to) =>
        site.Admin.Post(Api, new { from, to });

    public static async Task<Reply> Redirect(this TestSite site, string from, string to) =>
        (await site.TryRedirect(from, to)).Expect(200);

    public static Task<Reply> Import(this TestSite site, string csv, Encoding? encoding = null)
    {
        encoding ??= new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return site.Admin.Post(
            $"{Api}/import",
            Client.Body([.. encoding.Preamble, .. encoding.GetBytes(csv)], "text/csv")
        );
    }

    /// <summary>Where an anonymous visitor is sent for good, or else the status.</summary>
    public static async Task<string> Leads(this TestSite site, string address)
    {
        using var visitor = new Client(() => site.Address);
        var reply = await visitor.Get(address);
        return reply.Status == 301 ? reply.Header("Location")! : $"{reply.Status}";
    }
}
