using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Database;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Credentials;

/// <summary>
/// A user's authenticator app, passkeys and recovery codes. The first factor ends the user's sign-ins, so whoever is
/// signed in to an account that has one has shown it.
/// </summary>
public sealed class SecondFactorService(
    UserManager<User> identity,
    UserService users,
    PlatformDb db,
    AuthenticatorCodes codes,
    SiteStore site,
    AuditTrail audit
)
{
    private const int MaxPasskeys = 20;

    public string NewAuthenticatorKey() => identity.GenerateNewAuthenticatorKey();

    public async Task<SecondFactors> ReadAsync(Account account)
    {
        var values = ValuesOf(account);
        var user = await identity.FindByIdAsync(account.Id);
        var passkeys = user is null ? [] : await identity.GetPasskeysAsync(user);
        return new(
            await values.ReadAsync(FactorValues.AuthenticatorKey) is not null,
            [.. passkeys.OrderBy(passkey => passkey.CreatedAt)],
            await RecoveryCodes.CountAsync(values)
        );
    }

    /// <summary>Uses up a code from the app, or a recovery code.</summary>
    public async Task<bool> TryUseCodeAsync(Account account, string code)
    {
        var values = ValuesOf(account);
        return await codes.TryUseAsync(values, code) || await TryUseRecoveryCodeAsync(account, code);
    }

    /// <summary>Uses up a challenge, and all earlier ones. Many passkeys have no counter that would stop a replay.</summary>
    public async Task<bool> TryUsePasskeyAsync(Account account, UserPasskeyInfo passkey, DateTimeOffset challengedAt)
    {
        if (!await ValuesOf(account).TryRaiseAsync(FactorValues.LatestChallenge, challengedAt.UtcTicks))
        {
            return false;
        }

        var user = await identity.FindByIdAsync(account.Id);
        return user is not null && (await identity.AddOrUpdatePasskeyAsync(user, passkey)).Succeeded;
    }

    /// <summary>Replaces any earlier app.</summary>
    /// <param name="code">Shows that the app has got the key.</param>
    public Task<AddedFactor> AddAppAsync(Account account, string key, string code)
    {
        var step = codes.StepOf(key, code)
            ?? throw new RefusedException(
                Refusal.Invalid,
                "The code is wrong. Enter the one that the app shows now, and check that your phone's clock is right."
            );
        return AddAsync(account, "an authenticator app", _ => codes.StoreAsync(ValuesOf(account), key, step));
    }

    public Task<AddedFactor> AddPasskeyAsync(Account account, UserPasskeyInfo passkey, string? name)
    {
        passkey.Name = UnicodeText.Checked(name?.Trim() ?? "", "The name");
        if (passkey.Name.Length is 0 or > 100)
        {
            throw new RefusedException(Refusal.Invalid, "A passkey needs a name of 1 to 100 characters.");
        }

        return AddAsync(account, $"the passkey '{passkey.Name}'", async user =>
        {
            if (await db.UserPasskeys.CountAsync(each => each.UserId == user.Id) >= MaxPasskeys)
            {
                throw new RefusedException(Refusal.Conflict, $"You have {MaxPasskeys} passkeys. Remove one first.");
            }

            UserService.Check(await identity.AddOrUpdatePasskeyAsync(user, passkey));
        });
    }

    public Task RemoveAppAsync(Account account) =>
        RemoveAsync(account, "the authenticator app", _ =>
            ValuesOf(account).RemoveAsync(FactorValues.AuthenticatorKey)
        );

    public Task RemovePasskeyAsync(Account account, UserPasskeyInfo passkey) =>
        RemoveAsync(account, $"the passkey '{passkey.Name}'", user =>
            identity.RemovePasskeyAsync(user, passkey.CredentialId)
        );

    /// <summary>The earlier ones stop working.</summary>
    public async Task<string[]> ReplaceRecoveryCodesAsync(Account account)
    {
        string[] made = [];
        await users.UpdateAsync(account, async user =>
        {
            UserService.CheckUnchanged(account, user);
            if (!user.TwoFactorEnabled)
            {
                throw new RefusedException(Refusal.Conflict, "Add an authenticator app or a passkey first.");
            }

            made = await RecoveryCodes.ReplaceAsync(ValuesOf(account));
            audit.Add(db, "replaced the recovery codes of", $"user '{account.Name}'");
            return IdentityResult.Success;
        });
        return made;
    }

    private FactorValues ValuesOf(Account account) => new(db, account.Id);

    private async Task<bool> TryUseRecoveryCodeAsync(Account account, string code)
    {
        if (!await RecoveryCodes.TryUseAsync(ValuesOf(account), code))
        {
            return false;
        }

        AuditTrail.Actor = new(account.Name, account.Id);
        audit.Add(db, "used a recovery code of", $"user '{account.Name}'");
        await db.SaveChangesAsync();
        return true;
    }

    private async Task<AddedFactor> AddAsync(Account account, string what, Func<User, Task> store)
    {
        UserService.CheckIsLocal(account);
        string[] recoveryCodes = [];
        var changed = await users.UpdateAsync(account, async user =>
        {
            UserService.CheckUnchanged(account, user);
            await store(user);
            audit.Add(db, "added a second factor for", $"user '{account.Name}': {what}");
            if (user.TwoFactorEnabled)
            {
                return IdentityResult.Success;
            }

            recoveryCodes = await RecoveryCodes.ReplaceAsync(ValuesOf(account));
            await ValuesOf(account).WriteAsync(FactorValues.LatestChallenge, "0");

            // This also changes the security stamp.
            return await identity.SetTwoFactorEnabledAsync(user, true);
        });
        return new(changed, recoveryCodes);
    }

    private Task<Account> RemoveAsync(Account account, string what, Func<User, Task> remove) =>
        users.UpdateAsync(account, async user =>
        {
            UserService.CheckUnchanged(account, user);
            await remove(user);
            audit.Add(db, "removed a second factor of", $"user '{account.Name}': {what}");
            if ((await ReadAsync(account)).Count > 0)
            {
                return IdentityResult.Success;
            }

            if (site.Tree.RequiresSecondFactorOf(account))
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    "This site requires a second factor of you. Add another before you remove this one."
                );
            }

            await ValuesOf(account).RemoveAllAsync();
            user.TwoFactorEnabled = false;
            return await identity.UpdateAsync(user);
        });
}
