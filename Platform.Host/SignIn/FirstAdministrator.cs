using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.Options;
using Platform.Admin;
using Platform.Admin.Account;
using Platform.Content;
using Platform.Content.Users;
using Platform.Host.Startup;

namespace Platform.Host.SignIn;

/// <summary>
/// Gives a new site its administrator: from the settings, or through a link that is printed at start and that any node
/// accepts.
/// </summary>
internal sealed partial class FirstAdministrator(
    IServiceScopeFactory scopes,
    UserDirectory directory,
    IOptions<AdminOptions> options,
    SecretKey secret,
    TimeProvider clock,
    ILogger<FirstAdministrator> logger
) : IFirstAdministrator
{
    private static readonly TimeSpan LinkLifetime = TimeSpan.FromHours(1);

    private string? _token;

    /// <summary>Null if there is an administrator, or the link has expired.</summary>
    public string? Token => Accepts(_token) ? _token : null;

    public async Task PrepareAsync()
    {
        if (directory.HasAdministrator)
        {
            return;
        }

        if (options.Value is { User: { Length: > 0 } name, Password: { } password })
        {
            await CreateConfiguredAsync(name, password);
        }
        else
        {
            _token = TokenUntil((clock.GetUtcNow() + LinkLifetime).ToUnixTimeSeconds());
        }
    }

    public bool Accepts(string? token) =>
        !directory.HasAdministrator
        && long.TryParse(token?.Split('-')[0], out var expires)
        && clock.GetUtcNow().ToUnixTimeSeconds() < expires
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(token!),
            Encoding.UTF8.GetBytes(TokenUntil(expires))
        );

    public Task<Account> RedeemAsync(string? token, string? name, string? password) =>
        Accepts(token)
            ? CreateAsync(name, password)
            : throw new RefusedException(Refusal.NotFound, "The link has been used or has expired.");

    private string TokenUntil(long expires)
    {
        var signature = secret.Derive(FormattableString.Invariant($"setup link until {expires}"));
        return FormattableString.Invariant($"{expires}-{Convert.ToHexStringLower(signature, 0, 24)}");
    }

    private async Task<Account> CreateAsync(string? name, string? password)
    {
        await using var scope = scopes.CreateAsyncScope();
        return await scope
            .ServiceProvider.GetRequiredService<UserService>()
            .CreateAsync(name, password, Role.Admin, asFirst: true);
    }

    private async Task CreateConfiguredAsync(string name, string password)
    {
        await using var scope = scopes.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<UserService>().CreateConfiguredAsync(name, password);
        if (CommonPasswords.Has(password))
        {
            LogCommonPassword();
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "Platform__Admin__Password is one of the commonest passwords, and easy to guess. Change it at /admin/account."
    )]
    private partial void LogCommonPassword();
}
