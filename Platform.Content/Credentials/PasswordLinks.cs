using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Database;
using Platform.Content.Users;

namespace Platform.Content.Credentials;

/// <param name="Token">It cannot be had again.</param>
public sealed record PasswordLink(string Token, DateTimeOffset Expires);

/// <summary>Invitations and password resets. Both are a link that sets a password once.</summary>
public sealed class PasswordLinks(
    PlatformDb db,
    UserDirectory directory,
    UserService users,
    AuditTrail audit,
    TimeProvider clock
)
{
    private const int MaxAskedPerLifetime = 3;

    private static readonly TimeSpan AskedLifetime = TimeSpan.FromHours(1);
    private static readonly TimeSpan GivenLifetime = TimeSpan.FromDays(7);

    /// <summary>For an administrator. The user's earlier links stop working.</summary>
    public async Task<PasswordLink> GiveAsync(Account account)
    {
        UserService.CheckIsLocal(account);
        await using var transaction = await db.Database.BeginTransactionAsync();
        await LinksOf(account).ExecuteDeleteAsync();
        audit.Add(db, "made a password link for", $"user '{account.Name}'");
        var link = await AddAsync(account, GivenLifetime, askedAt: null);
        await transaction.CommitAsync();
        return link;
    }

    /// <summary>For anyone who names the account. Earlier links stay, or a stranger could keep spoiling them.</summary>
    /// <returns>Null if the account has had its share for now.</returns>
    public async Task<PasswordLink?> AskAsync(Account account)
    {
        UserService.CheckIsLocal(account);
        var now = clock.GetUtcNow();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.LockAsync($"password links of {account.Id}");
        await LinksOf(account).Where(link => link.Expires <= now).ExecuteDeleteAsync();
        if (await LinksOf(account).CountAsync(link => link.AskedAt != null) >= MaxAskedPerLifetime)
        {
            return null;
        }

        var added = await AddAsync(account, AskedLifetime, now);
        await transaction.CommitAsync();
        return added;
    }

    /// <summary>Looking does not use the link up. Null unless it still works.</summary>
    public async Task<Account?> OwnerOfAsync(string? token)
    {
        var hash = SecretHash.Of(token ?? "");
        var link = await db.PasswordLinks.AsNoTracking().FirstOrDefaultAsync(each => each.Hash == hash);
        if (link is null || link.Expires <= clock.GetUtcNow())
        {
            return null;
        }

        var account = directory.FindById(link.UserId);
        return account?.SecurityStamp == link.Stamp && account.Email == link.Email ? account : null;
    }

    /// <summary>Sets the password and nothing else: the user then signs in, with any second factor.</summary>
    public async Task<Account> RedeemAsync(string? token, string? password)
    {
        var account = await OwnerOfAsync(token)
            ?? throw new RefusedException(Refusal.NotFound, "The link has been used or has expired.");
        AuditTrail.Actor = new(account.Name, account.Id);
        return await users.SetPasswordAsync(account, password, onlyIfUnchanged: true);
    }

    private IQueryable<StoredLink> LinksOf(Account account) =>
        db.PasswordLinks.Where(link => link.UserId == account.Id);

    private async Task<PasswordLink> AddAsync(Account account, TimeSpan lifetime, DateTimeOffset? askedAt)
    {
        var token = RandomNumberGenerator.GetHexString(40, lowercase: true);
        var expires = clock.GetUtcNow() + lifetime;
        db.PasswordLinks.Add(
            new(SecretHash.Of(token), account.Id, account.SecurityStamp, account.Email, expires, askedAt)
        );
        await db.SaveChangesAsync();
        return new(token, expires);
    }
}
