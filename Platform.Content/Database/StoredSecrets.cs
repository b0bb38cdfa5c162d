using Microsoft.EntityFrameworkCore;
using Platform.Content.Credentials;
using Platform.Content.Resources;
using Platform.Content.SignOn;

namespace Platform.Content.Database;

/// <param name="Name">As in "the variable API_KEY of the addon 'maps'".</param>
public sealed record StoredSecret(string Name, string Encrypted);

public static class StoredSecrets
{
    /// <summary>What people have entered that only the secret key can read.</summary>
    public static async Task<List<StoredSecret>> ReadAsync(PlatformDb db)
    {
        var variables =
            from addon in await db.Addons.AsNoTracking().ToListAsync()
            from variable in addon.Variables
            select new StoredSecret($"the variable {variable.Key} of the addon '{addon.Name}'", variable.Value);
        var fields =
            from resource in await db.Resources.AsNoTracking().ToListAsync()
            join kind in ResourceKinds.All.Append(SignOnSettings.Kind) on resource.Kind equals kind.Key
            from field in kind.Fields
            where field.Input == FieldInput.Secret && resource[field.Name].Length > 0
            let name = $"the {field.Label.ToLowerInvariant()} of the {kind.Singular} '{resource.Name}'"
            select new StoredSecret(name, resource[field.Name]);
        var apps =
            from token in db.UserTokens
            join user in db.Users on token.UserId equals user.Id
            where token.LoginProvider == FactorValues.Provider && token.Name == FactorValues.AuthenticatorKey
            select new StoredSecret($"the authenticator app of the user '{user.UserName}'", token.Value!);
        return [.. variables, .. fields, .. await apps.ToListAsync()];
    }
}
