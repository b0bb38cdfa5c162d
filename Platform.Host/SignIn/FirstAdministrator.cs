using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.Options;
using Platform.Content;
using Platform.Content.Users;
using Platform.Host.Admin;

namespace Platform.Host.SignIn;

/// <summary>Gives a new site its administrator: from the settings, or through a link that is printed at start.</summary>
internal sealed class FirstAdministrator(IServiceScopeFactory scopes, UserDirectory directory, IOptions<AdminOptions> options, TimeProvider clock)
{
    private static readonly TimeSpan LinkLifetime = TimeSpan.FromHours(1);

    private string? _token;
    private DateTimeOffset _expires;

    /// <summary>Null if there is an administrator, or the link has expired.</summary>
    public string? Token => directory.HasAdministrator || clock.GetUtcNow() >= _expires ? null : _token;

    public async Task PrepareAsync()
    {
        if (directory.HasAdministrator)
        {
            return;
        }

        if (options.Value is { User: { Length: > 0 } name, Password: var password })
        {
            await CreateAsync(name, password);
        }
        else
        {
            (_token, _expires) = (RandomNumberGenerator.GetHexString(48, lowercase: true), clock.GetUtcNow() + LinkLifetime);
        }
    }

    public bool Accepts(string? token) => Token is { } expected && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token ?? ""), Encoding.UTF8.GetBytes(expected));

    public async Task<Account> RedeemAsync(string? token, string? name, string? password)
    {
        // Taken before the slow part, so that two requests cannot both use it.
        if (!Accepts(token) || Interlocked.Exchange(ref _token, null) is not { } taken)
        {
            throw new RefusedException(Refusal.NotFound, "The link has been used or has expired.");
        }

        try
        {
            return await CreateAsync(name, password);
        }
        catch
        {
            _token = taken;
            throw;
        }
    }

    private async Task<Account> CreateAsync(string? name, string? password)
    {
        await using var scope = scopes.CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<UserService>().CreateAsync(name, password, Role.Admin);
    }
}
