using Platform.Admin.SignOn;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.SignOn;
using Platform.Content.Users;
using Platform.Host.Visitors;

namespace Platform.Host.SignOn;

/// <summary>Sends browsers to the provider and takes them back, within bounds, since anyone may ask.</summary>
internal sealed partial class ProviderTrips(
    SignOnStore store,
    ProviderClients clients,
    UserDirectory users,
    WriteRateLimit rateLimit,
    TimeProvider clock,
    ILogger<ProviderTrips> logger
) : IDisposable
{
    private const int AtOnce = 32;

    private static readonly TimeSpan BetweenLogLines = TimeSpan.FromSeconds(10);

    private readonly Turns _turns = new(AtOnce, ProviderClients.Patience, "Many are signing in. Try again shortly.");
    private long _quietUntilTicks;

    /// <inheritdoc cref="IProviderSignIn.StartAsync"/>
    public async Task<string> StartAsync(HttpContext context, string startPath, Errand errand)
    {
        if (!IsAllowed(errand))
        {
            throw NotOn();
        }

        CountAgainstAddress(context);
        try
        {
            var handler = await ProviderHandler.CreateAsync(context, clients.Current(), startPath);
            return await handler.StartAsync(errand);
        }
        catch (RefusedException fault)
        {
            Log(fault.Message);
            throw;
        }
    }

    public async Task<ProviderAnswer> FinishAsync(HttpContext context, string startPath)
    {
        if (!store.IsSetUp)
        {
            return new(null, null, NotOn());
        }

        CountAgainstAddress(context);
        using var turn = await _turns.TakeAsync(1, context.RequestAborted);
        var handler = await ProviderHandler.CreateAsync(context, clients.Current(), startPath);
        var answer = await handler.FinishAsync(users);
        context.RequestAborted.ThrowIfCancellationRequested();
        if (answer.Failure is not (null or UnfinishedSignInException))
        {
            Log(answer.Failure.Message);
        }

        if (answer.Person?.MissingClaims.FirstOrDefault(answer.Person.Claims.IsWithheld) is { } withheld)
        {
            Log($"{ProviderFaults.Quoted(answer.Person.Subject)}: {Words.Of("SignOn.Withheld", withheld)}");
        }

        return answer.Errand is null || IsAllowed(answer.Errand) ? answer : new(answer.Errand, null, NotOn());
    }

    public void Dispose() => _turns.Dispose();

    private static RefusedException NotOn() => new(Refusal.NotFound, Words.Of("SignOn.NotOn"));

    private bool IsAllowed(Errand errand) => store.Settings.Enabled || errand.Purpose == Purpose.Test;

    private void CountAgainstAddress(HttpContext context)
    {
        if (rateLimit.Count(ClientNetwork.Of(context)) is { } refusal)
        {
            throw refusal;
        }
    }

    private void Log(string cause)
    {
        var now = clock.GetUtcNow();
        if (now.UtcTicks >= Interlocked.Read(ref _quietUntilTicks))
        {
            Interlocked.Exchange(ref _quietUntilTicks, (now + BetweenLogLines).UtcTicks);
            LogFault(cause);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Single sign-on: {Cause}")]
    private partial void LogFault(string cause);
}
