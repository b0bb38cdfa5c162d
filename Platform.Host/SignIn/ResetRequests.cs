using System.Threading.Channels;
using Platform.Admin.Account;
using Platform.Admin.Credentials;
using Platform.Content.Users;
using Platform.Host.Visitors;
using Platform.Modules.Mail;

namespace Platform.Host.SignIn;

/// <summary>
/// Takes requests for a password link. The account is looked up after the answer, so that neither the answer nor its
/// time tells whether there is one.
/// </summary>
internal sealed partial class ResetRequests(
    IServiceScopeFactory scopes,
    UserDirectory directory,
    LinkAddresses addresses,
    Mailer mailer,
    TimeProvider clock,
    ILogger<ResetRequests> logger
) : BackgroundService, IResetRequests
{
    private const int PerClient = 20;
    private const int MaxWaiting = 500;
    private const int MaxAccountsPerAddress = 5;

    private static readonly TimeSpan Window = TimeSpan.FromMinutes(15);

    private readonly Channel<(string Who, PasswordPages Pages)> _waiting = Channel.CreateBounded<(
        string,
        PasswordPages
    )>(MaxWaiting);

    // Clients are spread over a fixed number of counts, so any number of them takes the same memory.
    private readonly (DateTimeOffset Until, int Taken)[] _counts = new (DateTimeOffset, int)[4096];

    public ResetAnswer Take(HttpContext context, string who)
    {
        if (addresses.PagesFor(context) is not { } pages)
        {
            return ResetAnswer.Unavailable;
        }

        if (!TryCount(ClientNetwork.Of(context)) || !_waiting.Writer.TryWrite((who.Trim(), pages)))
        {
            return ResetAnswer.TooMany;
        }

        return mailer.HasServer ? ResetAnswer.Taken : ResetAnswer.InOutbox;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var (who, pages) in _waiting.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await SendAsync(who, pages);
            }
            catch (Exception failure)
            {
                // One that fails, as when the database is away, must not stop the host.
                LogNotSent(failure.GetBaseException().Message);
            }
        }
    }

    private bool TryCount(ClientNetwork client)
    {
        var index = (uint)client.GetHashCode() % _counts.Length;
        var now = clock.GetUtcNow();
        lock (_counts)
        {
            if (_counts[index].Until <= now)
            {
                _counts[index] = (now + Window, 0);
            }

            return ++_counts[index].Taken <= PerClient;
        }
    }

    private IEnumerable<Account> AccountsOf(string who)
    {
        var named = directory.FindByName(who);
        return directory
            .All.Where(account =>
                account.Id == named?.Id || who.Equals(account.Email, StringComparison.OrdinalIgnoreCase)
            )
            .Take(MaxAccountsPerAddress);
    }

    private async Task SendAsync(string who, PasswordPages pages)
    {
        foreach (var account in AccountsOf(who))
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<PasswordMails>().ResetAsync(account, pages);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A password link was not mailed. {Cause}")]
    private partial void LogNotSent(string cause);
}
