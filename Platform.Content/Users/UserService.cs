using System.Net.Mail;
using Microsoft.AspNetCore.Identity;
using Platform.Content.Audit;
using Platform.Content.Credentials;
using Platform.Content.Database;
using Platform.Content.Events;

namespace Platform.Content.Users;

/// <param name="db">
/// The context that <paramref name="users"/> saves through, so that audit entries are saved with it.
/// </param>
public sealed class UserService(
    UserManager<User> users,
    PlatformDb db,
    UserDirectory directory,
    AuditTrail audit,
    EventStore events
)
{
    public const int MinimumPasswordLength = 8;

    /// <summary>Passwords need no mix of characters, and names may use any alphabet.</summary>
    public static void ConfigureIdentity(IdentityOptions options)
    {
        options.User.AllowedUserNameCharacters = "";
        options.Password = new PasswordOptions
        {
            RequiredLength = MinimumPasswordLength,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
    }

    /// <param name="asFirst">Refuses if there is an administrator, however many ask at once.</param>
    public Task<Account> CreateAsync(
        string? name,
        string? password,
        Role role,
        string? email = null,
        bool asFirst = false,
        ProfileChange? profile = null
    ) => AddAsync(name, role, email, profile, asFirst, user => users.CreateAsync(user, password ?? ""));

    /// <summary>The first administrator, from the host's settings. A common password must not stop the start.</summary>
    public Task<Account> CreateConfiguredAsync(string name, string password) =>
        AddAsync(name, Role.Admin, email: null, profile: null, asFirst: true, user =>
        {
            user.PasswordHash = users.PasswordHasher.HashPassword(user, password);
            return users.CreateAsync(user);
        });

    /// <summary>Nobody can sign in to it until its user has chosen a password through a link.</summary>
    public Task<Account> CreateInvitedAsync(string? name, Role role, string? email, ProfileChange? profile = null) =>
        AddAsync(name, role, email, profile, asFirst: false, user => users.CreateAsync(user));

    /// <summary>Null leaves a member as it is.</summary>
    public Task<Account> ChangeAsync(Account account, Role? role, string? email, ProfileChange? profile = null) =>
        UpdateAsync(account, user =>
        {
            if (role is not (null or Role.Admin))
            {
                CheckNotLastAdministrator(user);
            }

            user.Role = role ?? user.Role;
            user.Email = email is null ? user.Email : ValidEmail(email);
            user.Profile = profile?.ApplyTo(user.Profile) ?? user.Profile;
            audit.Add(db, "changed", $"user '{user.UserName}', now {user.Role.ToString().ToLowerInvariant()}");
            events.Add(db, "simpleuser:update", new { user = user.Id });
            return users.UpdateAsync(user);
        });

    /// <summary>Also unlocks the account, and signs it out everywhere. Its API tokens and second factors stay.</summary>
    /// <param name="onlyIfUnchanged">Refuses if the password has been set since the account was read.</param>
    public Task<Account> SetPasswordAsync(Account account, string? password, bool onlyIfUnchanged = false) =>
        UpdateAsync(account, async user =>
        {
            CheckIsLocal(account);
            if (onlyIfUnchanged)
            {
                CheckUnchanged(account, user);
            }

            // The only way that UserManager replaces a password in a single save needs a reset token.
            foreach (var validator in users.PasswordValidators)
            {
                Check(await validator.ValidateAsync(users, user, password ?? ""));
            }

            user.PasswordHash = users.PasswordHasher.HashPassword(user, password!);
            audit.Add(db, "set the password of", $"user '{user.UserName}'");
            events.Add(db, "simpleuser:update", new { user = user.Id });
            return await users.UpdateSecurityStampAsync(user);
        });

    /// <summary>Removes the app, the passkeys and the recovery codes, and signs the account out everywhere.</summary>
    public Task<Account> ResetSecondFactorsAsync(Account account) => UpdateAsync(account, async user =>
        {
            if (AuditTrail.Actor.UserId == user.Id)
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    "Change your own second factors at /admin/account, which asks for your password."
                );
            }

            await new FactorValues(db, user.Id).RemoveAllAsync();
            audit.Add(db, "reset the second factors of", $"user '{user.UserName}'");
            return await users.SetTwoFactorEnabledAsync(user, false);
        });

    public Task DeleteAsync(Account account) => UpdateAsync(account, user =>
        {
            CheckNotLastAdministrator(user);
            audit.Add(db, "deleted", $"user '{user.UserName}'");
            return users.DeleteAsync(user);
        });

    internal static void CheckIsLocal(Account account)
    {
        if (account.IsExternal)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"'{account.Name}' signs in at the identity provider, and has no password here."
            );
        }
    }

    internal static void CheckUnchanged(Account asRead, User stored)
    {
        if (stored.SecurityStamp != asRead.SecurityStamp)
        {
            throw new RefusedException(Refusal.Conflict, "The account's password or second factor has just changed.");
        }
    }

    private static string? ValidEmail(string? email)
    {
        if (string.IsNullOrWhiteSpace(email))
        {
            return null;
        }

        return MailAddress.TryCreate(email, out _)
            ? email.Trim()
            : throw new RefusedException(Refusal.Invalid, $"'{email}' is not an email address.");
    }

    internal static void Check(IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw new RefusedException(
                Refusal.Invalid,
                string.Join(' ', result.Errors.Select(error => error.Description))
            );
        }
    }

    private async Task<Account> AddAsync(
        string? name,
        Role role,
        string? email,
        ProfileChange? profile,
        bool asFirst,
        Func<User, Task<IdentityResult>> create
    )
    {
        var id = await directory.ChangeAsync(db, async () =>
        {
            if (asFirst && directory.HasAdministrator)
            {
                throw new RefusedException(Refusal.NotFound, "The site already has an administrator.");
            }

            var user = new User
            {
                UserName = directory.FreeName(name),
                Email = ValidEmail(email),
                Role = role,
            };
            user.Profile = profile?.ApplyTo(UserProfile.Empty);
            audit.Add(db, "created", $"user '{user.UserName}' as {role.ToString().ToLowerInvariant()}");
            events.Add(db, "simpleuser:create", new { user = user.Id });
            Check(await create(user));
            return user.Id;
        });
        events.Arrivals.Signal();
        return directory.Get(id);
    }

    private void CheckNotLastAdministrator(User user)
    {
        if (!directory.HasLocalAdministratorBesides(user.Id))
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"'{user.UserName}' is the only administrator with a password here. Make someone else one first."
            );
        }
    }

    internal async Task<Account> UpdateAsync(Account account, Func<User, Task<IdentityResult>> update)
    {
        await directory.ChangeAsync(db, async () =>
        {
            var user = await users.FindByIdAsync(account.Id)
                ?? throw new RefusedException(Refusal.NotFound, $"The user '{account.Name}' has been deleted.");
            Check(await update(user));
            return true;
        });
        events.Arrivals.Signal();
        return directory.FindById(account.Id) ?? account;
    }
}
