using System.Security.Cryptography;
using Platform.Content.Audit;
using Platform.Content.Database;

namespace Platform.Content.Users;

public sealed class TokenService(PlatformDb db, UserDirectory directory, AuditTrail audit, TimeProvider clock)
{
    /// <summary>Tells our bearer tokens from those that are meant for an app.</summary>
    public const string Prefix = "plt_";

    private const int RandomLength = 48;

    /// <summary>Tells a token from a password that happens to start like one.</summary>
    public static bool HasTokenForm(string text) =>
        text.StartsWith(Prefix, StringComparison.Ordinal) && text.Length == Prefix.Length + RandomLength;

    /// <returns>The record, and the token itself, which cannot be had again.</returns>
    public Task<(ApiToken Token, string Secret)> CreateAsync(Account account, string? name) =>
        directory.ChangeAsync(db, () =>
        {
            var secret = Prefix + RandomNumberGenerator.GetHexString(RandomLength, lowercase: true);
            var token = new ApiToken(
                RandomNumberGenerator.GetHexString(16, lowercase: true),
                account.Id,
                name?.Trim() is { Length: > 0 and <= 100 } valid
                    ? valid
                    : throw new RefusedException(
                        Refusal.Invalid,
                        "A token needs a name of 1 to 100 characters, which says what it is for."
                    ),
                SecretHash.Of(secret),
                clock.GetUtcNow()
            );
            db.ApiTokens.Add(token);
            audit.Add(db, "created", $"token '{token.Name}' for '{account.Name}'");
            return Task.FromResult((token, secret));
        });

    public Task RevokeAsync(Account account, string? id) => directory.ChangeAsync(db, () =>
        {
            var token = directory.TokensOf(account).FirstOrDefault(each => each.Id == id)
                ?? throw new RefusedException(Refusal.NotFound, $"'{account.Name}' has no token with the id '{id}'.");
            db.ApiTokens.Remove(token);
            audit.Add(db, "revoked", $"token '{token.Name}' of '{account.Name}'");
            return Task.FromResult(token);
        });
}
