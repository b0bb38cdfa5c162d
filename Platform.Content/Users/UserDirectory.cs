using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Users;

/// <param name="SecurityStamp">Changes with the password, which ends everything that was signed in with the old one.</param>
public sealed record Account(string Id, string Name, string? Email, Role Role, string SecurityStamp);

/// <summary>The live view of all users, so that identifying a caller needs no query and a change applies to the next request.</summary>
public sealed class UserDirectory(IDbContextFactory<PlatformDb> databases) : IDisposable
{
    private readonly SemaphoreSlim _loading = new(1);
    private volatile Index _index = new([]);

    /// <summary>Ordered by name.</summary>
    public IReadOnlyList<Account> All => _index.All;

    public bool HasAdministrator => All.Any(account => account.Role == Role.Admin);

    public Account? FindById(string? id) => _index.ById.GetValueOrDefault(id ?? "");

    public Account? FindByName(string? name) => _index.ByName.GetValueOrDefault(Key(name ?? ""));

    public string[] IdsOf(IEnumerable<string?> names) =>
        [.. names.Select(name => FindByName(name)?.Id ?? throw new RefusedException(Refusal.Invalid, $"There is no user named '{name}'.")).Distinct()];

    public async Task LoadAsync()
    {
        await _loading.WaitAsync();
        try
        {
            await using var db = await databases.CreateDbContextAsync();
            _index = new(await db.Users.OrderBy(user => user.NormalizedUserName)
                .Select(user => new Account(user.Id, user.UserName!, user.Email, user.Role, user.SecurityStamp!)).ToArrayAsync());
        }
        finally
        {
            _loading.Release();
        }
    }

    public void Dispose() => _loading.Dispose();

    // As Identity normalises names.
    private static string Key(string name) => name.Trim().Normalize().ToUpperInvariant();

    private sealed class Index(Account[] accounts)
    {
        public Account[] All { get; } = accounts;

        public Dictionary<string, Account> ById { get; } = accounts.ToDictionary(account => account.Id);

        public Dictionary<string, Account> ByName { get; } = accounts.ToDictionary(account => Key(account.Name));
    }
}
