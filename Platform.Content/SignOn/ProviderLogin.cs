using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.SignOn;

/// <summary>An account's latest sign-in at its provider. It is stored, so members keep their names.</summary>
/// <param name="AdmittedAt">Null if that sign-in was turned away.</param>
/// <param name="GroupIds">What rules gave, which is taken back even if those rules are gone.</param>
public sealed record ProviderLogin(string Issuer, DateTimeOffset? AdmittedAt, bool GaveRole, string[] GroupIds)
{
    // Where it is among Identity's user tokens.
    private const string Owner = "SingleSignOn";
    private const string Name = "LatestSignIn";

    /// <returns>By the user's id.</returns>
    internal static Task<Dictionary<string, ProviderLogin>> ReadAllAsync(PlatformDb db) =>
        Rows(db)
            .AsNoTracking()
            .ToDictionaryAsync(
                row => row.UserId,
                row => JsonSerializer.Deserialize<ProviderLogin>(row.Value!, StoredJson.Options)!
            );

    internal void AddTo(PlatformDb db, string userId) =>
        db.UserTokens.Add(
            new()
            {
                UserId = userId,
                LoginProvider = Owner,
                Name = Name,
                Value = JsonSerializer.Serialize(this, StoredJson.Options),
            }
        );

    internal Task ReplaceAsync(PlatformDb db, string userId)
    {
        var json = JsonSerializer.Serialize(this, StoredJson.Options);
        return Rows(db)
            .Where(row => row.UserId == userId)
            .ExecuteUpdateAsync(change => change.SetProperty(row => row.Value, json));
    }

    private static IQueryable<IdentityUserToken<string>> Rows(PlatformDb db) =>
        db.UserTokens.Where(row => row.LoginProvider == Owner && row.Name == Name);
}
