using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using Platform.Content;
using Platform.Content.Users;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Credentials;

public enum TicketPurpose
{
    AwaitsSecondFactor,
    ConfirmedPassword,
    AuthenticatorKey,
    PasskeyChallenge,
}

/// <summary>What the browser carries from one step to the next. It can neither read nor change it.</summary>
public sealed class SignInTickets(IDataProtectionProvider protection, UserDirectory users, TimeProvider clock)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    /// <summary>Says that the account's password has just been given.</summary>
    public string For(TicketPurpose purpose, UserAccount account) =>
        Seal(purpose, new Holder(account.Id, account.SecurityStamp));

    /// <summary>Null if the ticket has expired, or the password has been changed.</summary>
    public UserAccount? AccountOf(TicketPurpose purpose, string? ticket)
    {
        var holder = Open<Holder>(purpose, ticket)?.Value;
        var account = users.FindById(holder?.Id);
        return account?.SecurityStamp == holder?.Stamp ? account : null;
    }

    internal string Seal<T>(TicketPurpose purpose, T value) =>
        ProtectorFor(purpose).Protect(JsonSerializer.Serialize(new Sealed<T>(value, clock.GetUtcNow())));

    internal Sealed<T>? Open<T>(TicketPurpose purpose, string? ticket)
    {
        if (string.IsNullOrEmpty(ticket) || ProtectorFor(purpose).TryUnprotect(ticket) is not { } json)
        {
            return null;
        }

        var opened = JsonSerializer.Deserialize<Sealed<T>>(json);
        return opened?.MadeAt + Lifetime > clock.GetUtcNow() ? opened : null;
    }

    private IDataProtector ProtectorFor(TicketPurpose purpose) => protection.CreateProtector($"Sign-in: {purpose}");

    internal sealed record Sealed<T>(T Value, DateTimeOffset MadeAt);

    private sealed record Holder(string Id, string Stamp);
}
