using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Credentials;

/// <summary>What one user's second factors keep in Identity's table of tokens.</summary>
internal sealed class FactorValues(PlatformDb db, string userId)
{
    public const string Provider = "SecondFactor";

    /// <summary>Encrypted.</summary>
    public const string AuthenticatorKey = nameof(AuthenticatorKey);

    /// <summary>The time step of the latest code that was taken.</summary>
    public const string LatestStep = nameof(LatestStep);

    /// <summary>The hashes of those that are unused, with spaces between.</summary>
    public const string RecoveryCodes = nameof(RecoveryCodes);

    /// <summary>When the latest challenge that a passkey has answered was made.</summary>
    public const string LatestChallenge = nameof(LatestChallenge);

    private IQueryable<IdentityUserToken<string>> All =>
        db.UserTokens.Where(token => token.UserId == userId && token.LoginProvider == Provider);

    public Task<string?> ReadAsync(string name) => Named(name).Select(token => token.Value).FirstOrDefaultAsync();

    /// <summary>Call it during a change of the user, which saves it.</summary>
    public async Task WriteAsync(string name, string value)
    {
        await RemoveAsync(name);
        db.UserTokens.Add(
            new()
            {
                UserId = userId,
                LoginProvider = Provider,
                Name = name,
                Value = value,
            }
        );
    }

    /// <summary>Of requests that have read the same value, on whichever nodes, only one succeeds.</summary>
    public async Task<bool> TryReplaceAsync(string name, string old, string value) =>
        await Named(name)
            .Where(token => token.Value == old)
            .ExecuteUpdateAsync(update => update.SetProperty(token => token.Value, value)) == 1;

    /// <summary>False unless the number is higher than the stored one.</summary>
    public async Task<bool> TryRaiseAsync(string name, long number)
    {
        var old = await ReadAsync(name);
        return long.TryParse(old, out var latest) && number > latest && await TryReplaceAsync(name, old, $"{number}");
    }

    public Task RemoveAsync(string name) => Named(name).ExecuteDeleteAsync();

    /// <summary>Passkeys too.</summary>
    public async Task RemoveAllAsync()
    {
        await All.ExecuteDeleteAsync();
        await db.UserPasskeys.Where(passkey => passkey.UserId == userId).ExecuteDeleteAsync();
    }

    private IQueryable<IdentityUserToken<string>> Named(string name) => All.Where(token => token.Name == name);
}
