using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Credentials;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Users;

namespace Platform.Content.SignOn;

/// <summary>Makes and updates the accounts of those who sign in at the provider. Only issuer and subject find one.</summary>
/// <param name="db">The context that <paramref name="users"/> saves through.</param>
public sealed class ProviderAccounts(
    UserManager<User> users,
    PlatformDb db,
    UserDirectory directory,
    AuditTrail audit,
    EventStore events,
    TimeProvider clock
)
{
    public async Task<Account?> FindAsync(ProviderPerson person) => directory.FindById(await FindIdAsync(person));

    /// <summary>Someone who is turned away loses what rules gave them, their open sessions and the use of their tokens.</summary>
    /// <returns>Null if they are turned away.</returns>
    public async Task<Account?> SignInAsync(ProviderPerson person)
    {
        AuditTrail.Actor = new("single sign-on");
        var account = await FindAsync(person);
        if (account is null && !person.IsAdmitted)
        {
            return null;
        }

        // A change makes every node read all users again, which a morning's sign-ins should not. Only tokens go by the
        // time, and making one is a change.
        var update = new AccountUpdate(account, person);
        if (account is not null && update.ChangesNothing && !directory.TokensOf(account).Any())
        {
            await update.LoginAt(clock.GetUtcNow()).ReplaceAsync(db, account.Id);
            return person.IsAdmitted ? account : null;
        }

        account = await ChangeAsync(async () =>
            await FindAsync(person) is { } known ? await UpdateAsync(known, person) : await CreateAsync(person)
        );
        return person.IsAdmitted ? account : null;
    }

    /// <summary>
    /// Hands a local account over to the provider, for an owner who has proved to be both. It keeps its name and what
    /// it has done, and loses its own ways of signing in.
    /// </summary>
    public Task<Account> LinkAsync(Account account, ProviderPerson person) =>
        ChangeAsync(async () =>
        {
            var current = directory.Get(account.Id);
            CheckMayLink(current);
            if (await FindAsync(person) is { } other)
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    $"That sign-in already has the account '{other.Name}'. An administrator must delete that one first."
                );
            }

            await new FactorValues(db, account.Id).RemoveAllAsync();
            var user = await db.Users.SingleAsync(each => each.Id == account.Id);
            user.PasswordHash = null;
            user.TwoFactorEnabled = false;
            user.SecurityStamp = NewStamp();
            audit.Add(db, "linked", $"user '{user.UserName}' to {person.Issuer}");
            var update = new AccountUpdate(current, person);
            Apply(update, user);
            AddLogin(update, user, person);
            events.Add(db, "simpleuser:update", new { user = user.Id });
            return user.Id;
        });

    /// <exception cref="RefusedException">It is linked already, or the site needs it.</exception>
    public void CheckMayLink(Account account)
    {
        if (account.IsExternal)
        {
            throw new RefusedException(Refusal.Conflict, $"'{account.Name}' already uses single sign-on.");
        }

        if (!directory.HasLocalAdministratorBesides(account.Id))
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"'{account.Name}' is the only administrator with a password, and is needed when the provider is down."
            );
        }
    }

    private static string NewStamp() => Guid.NewGuid().ToString();

    private Task<string?> FindIdAsync(ProviderPerson person) =>
        db
            .UserLogins.Where(login => login.LoginProvider == person.Issuer && login.ProviderKey == person.Subject)
            .Select(login => login.UserId)
            .FirstOrDefaultAsync();

    private async Task<Account> ChangeAsync(Func<Task<string>> change)
    {
        var id = await directory.ChangeAsync(db, change);
        events.Arrivals.Signal();
        return directory.Get(id);
    }

    private async Task<string> CreateAsync(ProviderPerson person)
    {
        var name = person.FreeUserName(directory);
        var user = new User
        {
            UserName = name,
            NormalizedUserName = users.NormalizeName(name),
            SecurityStamp = NewStamp(),
        };
        db.Users.Add(user);
        audit.Add(db, "created", $"user '{name}' from {person.Issuer}");
        var update = new AccountUpdate(null, person);
        Apply(update, user);
        AddLogin(update, user, person);
        events.Add(db, "simpleuser:create", new { user = user.Id });
        await db.SaveChangesAsync();
        return user.Id;
    }

    private async Task<string> UpdateAsync(Account account, ProviderPerson person)
    {
        var user = await db.Users.SingleAsync(each => each.Id == account.Id);
        var update = new AccountUpdate(account, person);
        await update.LoginAt(clock.GetUtcNow()).ReplaceAsync(db, user.Id);
        if (update.ChangesNothing)
        {
            return user.Id;
        }

        if (!person.IsAdmitted)
        {
            user.SecurityStamp = NewStamp();
            audit.Add(db, "turned away", $"user '{user.UserName}', whom no rule matches");
        }

        Apply(update, user);
        events.Add(db, "simpleuser:update", new { user = user.Id });
        return user.Id;
    }

    private void AddLogin(AccountUpdate update, User user, ProviderPerson person)
    {
        db.UserLogins.Add(
            new()
            {
                LoginProvider = person.Issuer,
                ProviderKey = person.Subject,
                UserId = user.Id,
            }
        );
        update.LoginAt(clock.GetUtcNow()).AddTo(db, user.Id);
    }

    private void Apply(AccountUpdate update, User user)
    {
        user.Role = update.Role;
        user.Email = update.Email;
        user.NormalizedEmail = users.NormalizeEmail(update.Email);
        user.Profile = update.Profile;

        // Identity saves every column of a user that it has read earlier, unless this stamp has changed.
        user.ConcurrencyStamp = NewStamp();
        if (!update.ChangesRights)
        {
            return;
        }

        SetGroups(user.Id, update.GroupIds);
        var groups = string.Join(", ", directory.NamesOf(update.GroupIds).DefaultIfEmpty("no group"));
        audit.Add(db, "changed", $"user '{user.UserName}', now {user.Role.ToString().ToLowerInvariant()} in {groups}");
    }

    private void SetGroups(string userId, string[] groupIds)
    {
        foreach (var group in directory.Groups)
        {
            var belongs = groupIds.Contains(group.Id);
            if (belongs != group.MemberIds.Contains(userId))
            {
                var members = belongs ? group.MemberIds.Append(userId) : group.MemberIds.Except([userId]);
                db.Groups.Update(group with { MemberIds = [.. members] });
            }
        }
    }
}
