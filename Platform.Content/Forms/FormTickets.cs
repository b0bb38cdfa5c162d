using System.Buffers.Text;
using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace Platform.Content.Forms;

/// <summary>Stands for one showing of a form.</summary>
internal sealed record FormTicket(string Id, TimeSpan Age);

/// <summary>Signs tickets, so that any node can check one, and showing a form stores nothing.</summary>
public sealed class FormTickets(byte[] key, TimeProvider clock)
{
    private const int HashBytes = 16;
    private const int Version6NetworkBytes = 8;

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(1);

    /// <param name="previous">It is given back if it still holds, so that the time spent on a form adds up.</param>
    public string Issue(FormKey form, string? previous)
    {
        if (previous is not null && Read(form, previous) is not null)
        {
            return previous;
        }

        var id = RandomNumberGenerator.GetHexString(24, lowercase: true);
        var issued = clock.GetUtcNow().ToUnixTimeMilliseconds().ToString(CultureInfo.InvariantCulture);
        return $"{id}.{issued}.{Signature(form, id, issued)}";
    }

    /// <summary>Null unless it was issued for this form, and has not expired.</summary>
    internal FormTicket? Read(FormKey form, string ticket)
    {
        if (ticket.Split('.', 3) is not [var id, var issued, var signature])
        {
            return null;
        }

        var expected = Encoding.UTF8.GetBytes(Signature(form, id, issued));
        if (!CryptographicOperations.FixedTimeEquals(expected, Encoding.UTF8.GetBytes(signature)))
        {
            return null;
        }

        var issuedAt = DateTimeOffset.FromUnixTimeMilliseconds(long.Parse(issued, CultureInfo.InvariantCulture));
        var age = clock.GetUtcNow() - issuedAt;
        return age < Lifetime ? new(id, age) : null;
    }

    /// <summary>Tells the senders of one form apart without naming them.</summary>
    internal string SenderOf(FormKey form, string? userId, IPAddress? address) =>
        Hash($"sender {form.Id} {userId ?? NetworkOf(address)}");

    // One household has a whole /64 of IPv6.
    private static string NetworkOf(IPAddress? address)
    {
        var plain = address is { IsIPv4MappedToIPv6: true } ? address.MapToIPv4() : address;
        return Convert.ToHexString([.. (plain?.GetAddressBytes() ?? []).Take(Version6NetworkBytes)]);
    }

    private string Signature(FormKey form, string id, string issued) => Hash($"ticket {form.Id} {id}.{issued}");

    private string Hash(string text) =>
        Base64Url.EncodeToString(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(text)).AsSpan(0, HashBytes));
}
