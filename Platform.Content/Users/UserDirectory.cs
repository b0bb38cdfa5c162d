using Microsoft.EntityFrameworkCore;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.SignOn;

namespace Platform.Content.Users;

/// <param name="SecurityStamp">
/// Changes with the password, which ends everything that was signed in with the old one.
/// </param>
public sealed record Account(
    string Id,
    string Name,
    string? Email,
    Role Role,
    string SecurityStamp,
    IReadOnlyList<string> GroupIds
)
{
    public UserProfile Profile { get; init; } = UserProfile.Empty;

    /// <summary>Set for an account that <see cref="IsExternal"/>.</summary>
    public ProviderLogin? Login { get; init; }

    /// <summary>
    /// Whether the account signs in at an identity provider alone. It has no password and must not be given one.
    /// </summary>
    public bool IsExternal { get; init; }

    /// <summary>Whether the user has yet to choose a password.</summary>
    public bool IsInvited { get; init; }

    /// <summary>Whether it has an authenticator app or a passkey, so that the password alone does not let anyone in.</summary>
    public bool HasSecondFactor { get; init; }

    /// <summary>The given name and the surname, or the user name if neither is filled in.</summary>
    public string FullName => $"{Profile.GivenName} {Profile.Surname}".Trim() is { Length: > 0 } full ? full : Name;

    /// <param name="ids">Users and groups.</param>
    public bool IsAnyOf(IEnumerable<string> ids) => ids.Any(id => id == Id || GroupIds.Contains(id));
}

/// <summary>
/// The live view of users, groups and tokens, so that identifying a caller needs no query and a change applies to the
/// next request.
/// </summary>
public sealed class UserDirectory
{
    private volatile Index _index = new([], [], []);

    /// <summary>Ordered by name.</summary>
    public IReadOnlyList<Account> All => _index.Accounts;

    /// <summary>Ordered by name.</summary>
    public IReadOnlyList<UserGroup> Groups => _index.Groups;

    public LiveView View =>
        field ?? LazyInitializer.EnsureInitialized(ref field, () => new(ChangeArea.Users, (db, _) => ReadAsync(db)));

    /// <summary>Rises with each change.</summary>
    public long Generation => _index.Generation;

    public bool HasAdministrator => All.Any(account => account.Role == Role.Admin);

    /// <summary>Reads a list that someone typed, with commas or on lines of their own.</summary>
    public static string[] SplitNames(string? text) =>
        (text ?? "").Split([',', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>Whether someone else can run the site when the identity provider is down.</summary>
    public bool HasLocalAdministratorBesides(string userId) =>
        All.Any(other => other is { Role: Role.Admin, IsExternal: false, IsInvited: false } && other.Id != userId);

    public Account? FindById(string? id) => _index.ById.GetValueOrDefault(id ?? "");

    public Account? FindByName(string? name) => _index.ByName.GetValueOrDefault(Key(name));

    public Account Get(string idOrName) =>
        FindById(idOrName)
        ?? FindByName(idOrName)
        ?? throw new RefusedException(Refusal.NotFound, $"There is no user '{idOrName}'.");

    public UserGroup? FindGroup(string? idOrName) =>
        Groups.FirstOrDefault(group => group.Id == idOrName || Key(group.Name) == Key(idOrName));

    public UserGroup GetGroup(string idOrName) =>
        FindGroup(idOrName) ?? throw new RefusedException(Refusal.NotFound, $"There is no group '{idOrName}'.");

    public Account? FindByToken(string token) =>
        FindById(_index.TokensByHash.GetValueOrDefault(SecretHash.Of(token))?.UserId);

    public IEnumerable<ApiToken> TokensOf(Account account) =>
        _index.TokensByHash.Values.Where(token => token.UserId == account.Id).OrderBy(token => token.CreatedAt);

    /// <summary>Users and groups share one set of names.</summary>
    public string[] IdsOf(IEnumerable<string?> names) =>
        [
            .. names
                .Select(name =>
                    FindByName(name)?.Id
                    ?? FindGroup(name)?.Id
                    ?? throw new RefusedException(Refusal.Invalid, $"There is no user or group named '{name}'.")
                )
                .Distinct(),
        ];

    /// <summary>Leaves out those that have been deleted.</summary>
    public string[] NamesOf(IEnumerable<string> ids) =>
        [.. ids.Select(id => FindById(id)?.Name ?? FindGroup(id)?.Name).OfType<string>()];

    /// <summary>
    /// Makes one change at a time, so that its checks against this view hold, and then reads everything again.
    /// </summary>
    internal Task<T> ChangeAsync<T>(PlatformDb db, Func<Task<T>> change) =>
        View.ChangeAsync(
            db,
            () =>
            {
                View.Announce(db);
                return change();
            },
            _ => ReadAsync(db)
        );

    /// <summary>HTTP Basic ends a name at its first colon, and lists of names are split at commas.</summary>
    internal string FreeName(string? name, string? ownId = null)
    {
        name = UnicodeText.Checked(name?.Trim() ?? "", "The name");
        if (
            name is not { Length: > 0 and <= 100 }
            || name.Any(letter => letter is ':' or ',' || char.IsControl(letter))
        )
        {
            throw new RefusedException(Refusal.Invalid, "A name has 1 to 100 characters, and no colon or comma.");
        }

        return (FindByName(name)?.Id ?? FindGroup(name)?.Id) is { } holder && holder != ownId
            ? throw new RefusedException(Refusal.Conflict, $"The name '{name}' is already taken.")
            : name;
    }

    // As Identity normalises names.
    private static string Key(string? name) => (name ?? "").Trim().Composed().ToUpperInvariant();

    private static Account AccountOf(User user, string[] groupIds, bool hasLogin, ProviderLogin? login) =>
        new(user.Id, user.UserName!, user.Email, user.Role, user.SecurityStamp!, groupIds)
        {
            Login = login,
            Profile = user.Profile ?? UserProfile.Empty,
            IsExternal = hasLogin && user.PasswordHash is null,
            IsInvited = !hasLogin && user.PasswordHash is null,
            HasSecondFactor = user.TwoFactorEnabled,
        };

    private async Task ReadAsync(PlatformDb db)
    {
        var groups = await db.Groups.AsNoTracking().OrderBy(group => group.Name).ToArrayAsync();
        var memberships = groups
            .SelectMany(group => group.MemberIds.Select(member => (member, group.Id)))
            .ToLookup(pair => pair.member, pair => pair.Id);
        var users = await db.Users.AsNoTracking().OrderBy(user => user.NormalizedUserName).ToArrayAsync();
        var linked = await db.UserLogins.Select(login => login.UserId).ToHashSetAsync();
        var logins = await ProviderLogin.ReadAllAsync(db);
        Account[] accounts =
        [
            .. users.Select(user =>
                AccountOf(user, [.. memberships[user.Id]], linked.Contains(user.Id), logins.GetValueOrDefault(user.Id))
            ),
        ];
        _index = new(accounts, groups, await db.ApiTokens.AsNoTracking().ToArrayAsync())
        {
            Generation = Generation + 1,
        };
    }

    private sealed class Index(Account[] accounts, UserGroup[] groups, ApiToken[] tokens)
    {
        public long Generation { get; init; }

        public Account[] Accounts { get; } = accounts;

        public UserGroup[] Groups { get; } = groups;

        public Dictionary<string, Account> ById { get; } = accounts.ToDictionary(account => account.Id);

        public Dictionary<string, Account> ByName { get; } = accounts.ToDictionary(account => Key(account.Name));

        public Dictionary<string, ApiToken> TokensByHash { get; } = tokens.ToDictionary(token => token.Hash);
    }
}
