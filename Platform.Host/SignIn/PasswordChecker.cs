using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Platform.Content.Database;
using Platform.Content.Users;

namespace Platform.Host.SignIn;

/// <summary>Credentials that name one of our users but do not let the caller in.</summary>
/// <param name="retryAfter">Set while the account is locked.</param>
internal sealed class BadCredentialsException(string message, TimeSpan? retryAfter = null) : Exception(message)
{
    public TimeSpan? RetryAfter => retryAfter;
}

/// <summary>Checks passwords for the sign-in form and for HTTP Basic, and locks an account that is being guessed at.</summary>
internal sealed class PasswordChecker(IServiceScopeFactory scopes, UserDirectory directory, TimeProvider clock) : IDisposable
{
    public const string WrongMessage = "The user name or password is wrong.";

    private const int MaxFailures = 10;
    private static readonly TimeSpan LockTime = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan RememberTime = TimeSpan.FromMinutes(5);

    // Hashing is slow by design. One at a time bounds the processor time that guessing can take, and counts failures exactly.
    private readonly SemaphoreSlim _hashing = new(1);
    private readonly ConcurrentDictionary<string, Verified> _verified = new();
    private readonly byte[] _key = RandomNumberGenerator.GetBytes(32);

    /// <summary>Remembers a right password briefly, since Basic sends it with every call. A password change ends that at once.</summary>
    /// <exception cref="BadCredentialsException">The password is wrong, or the account is locked.</exception>
    public async ValueTask<Account> CheckBasicAsync(Account account, string password) => IsRemembered(account, password) ? account : await CheckAsync(account, password, remember: true);

    /// <param name="account">Null for an unknown name, which is refused in the same words.</param>
    /// <returns>The account as it is now.</returns>
    /// <exception cref="BadCredentialsException">The password is wrong, or the account is locked.</exception>
    public async Task<Account> CheckAsync(Account? account, string password, bool remember = false)
    {
        await _hashing.WaitAsync();
        try
        {
            if (account is not null && remember && IsRemembered(account, password))
            {
                return account;
            }

            await using var scope = scopes.CreateAsyncScope();
            var user = await VerifyAsync(scope.ServiceProvider.GetRequiredService<UserManager<User>>(), account ?? throw new BadCredentialsException(WrongMessage), password);
            if (user.SecurityStamp != account.SecurityStamp)
            {
                // The command line has reset the password.
                await directory.LoadAsync(scope.ServiceProvider.GetRequiredService<PlatformDb>());
                account = directory.Get(account.Id);
            }

            if (remember)
            {
                _verified[account.Id] = new Verified(Digest(account, password), clock.GetUtcNow() + RememberTime);
            }

            return account;
        }
        finally
        {
            _hashing.Release();
        }
    }

    public void Dispose() => _hashing.Dispose();

    private byte[] Digest(Account account, string password) => HMACSHA256.HashData(_key, Encoding.UTF8.GetBytes($"{account.SecurityStamp}:{password}"));

    private bool IsRemembered(Account account, string password) =>
        _verified.TryGetValue(account.Id, out var known) && known.Until > clock.GetUtcNow() && CryptographicOperations.FixedTimeEquals(known.Digest, Digest(account, password));

    private async Task<User> VerifyAsync(UserManager<User> users, Account account, string password)
    {
        var user = await users.FindByIdAsync(account.Id) ?? throw new BadCredentialsException(WrongMessage);
        if (user.LockoutEnd - clock.GetUtcNow() is { Ticks: > 0 } wait)
        {
            throw new BadCredentialsException($"Too many wrong passwords. Try again in {Math.Ceiling(wait.TotalMinutes)} min.", wait);
        }

        if (await users.CheckPasswordAsync(user, password))
        {
            await users.ResetAccessFailedCountAsync(user);
            return user;
        }

        if (++user.AccessFailedCount >= MaxFailures)
        {
            // Otherwise guesses could go on being tested against the remembered password.
            _verified.TryRemove(account.Id, out _);
            (user.AccessFailedCount, user.LockoutEnd) = (0, clock.GetUtcNow() + LockTime);
        }

        await users.UpdateAsync(user);
        throw new BadCredentialsException(WrongMessage);
    }

    private sealed record Verified(byte[] Digest, DateTimeOffset Until);
}
