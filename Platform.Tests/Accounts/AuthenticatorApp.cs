using System.Buffers.Binary;
using System.Security.Cryptography;

namespace Platform.Tests.Accounts;

/// <summary>A phone's app, written from RFC 6238 so that it shares nothing with the host's library.</summary>
internal sealed class AuthenticatorApp(TestSite site, string key)
{
    public string Key { get; } = key.Replace(" ", "", StringComparison.Ordinal);

    public string[] RecoveryCodes { get; private set; } = [];

    /// <summary>From the page that lists the user's second factors.</summary>
    public static async Task<AuthenticatorApp> AddTo(TestSite site, FormUser user)
    {
        await user.Open(user.Find("a[href*='handler=App']").GetAttribute("href")!);
        var app = new AuthenticatorApp(site, user.TextOf("code.secret"));
        (await user.GiveCode(app.NextCode())).Expect(200);
        app.RecoveryCodes = user.TextOf(".recovery-codes").Split('\n');
        return app;
    }

    public static async Task<(string Name, AuthenticatorApp App, FormUser User)> NewUser(TestSite site, string role)
    {
        var (name, _) = await site.NewUser(role);
        var user = new FormUser(site);
        await user.OpenFactorsAs(name);
        return (name, await AddTo(site, user), user);
    }

    /// <summary>Waits for a code that has not been shown before.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Security", "CA5350", Justification = "Apps use SHA-1.")]
    public string NextCode()
    {
        site.Clock.Advance(TimeSpan.FromSeconds(30));
        var step = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(step, site.Clock.GetUtcNow().ToUnixTimeSeconds() / 30);
        var bits = string.Concat(Key.Select(letter => $"{"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".IndexOf(letter):B5}"));
        byte[] secret = [.. bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2))];
        var hash = HMACSHA1.HashData(secret, step);
        var number = BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 15)) & int.MaxValue;
        return $"{number % 1_000_000:D6}";
    }
}
