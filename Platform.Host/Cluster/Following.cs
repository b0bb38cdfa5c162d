using Platform.Cache;
using Platform.Content;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Host.Startup;
using Platform.Modules.Mail;

namespace Platform.Host.Cluster;

/// <summary>Keeps a node of a shared site up with the others, and knows whether it is. It goes by the real clock, as the others do.</summary>
internal sealed partial class Following(OtherNodes others, Leadership leadership, EventStore events, RenderedTexts texts, Mailer mailer, ILogger<Following> logger, RedisLevel? redis = null)
    : Chores(leadership, TimeProvider.System, logger)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Leadership _leadership = leadership;
    private readonly ILogger _logger = logger;
    private volatile string? _trouble;
    private bool _hadRedis = true;

    /// <summary>Null while it is up to date.</summary>
    public string? Trouble => _trouble;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        RepeatAsync("Following the other nodes", Interval, FollowAsync, stoppingToken),
        RepeatAsync("Choosing the leader", 5 * Interval, LeadAsync, stoppingToken));

    private async Task FollowAsync()
    {
        try
        {
            using var outOfPatience = new CancellationTokenSource(Patience);
            await others.CatchUpAsync(outOfPatience.Token);
            if (Interlocked.Exchange(ref _trouble, null) is not null)
            {
                LogRecovered("PostgreSQL");
            }
        }
        catch (Exception failure)
        {
            var cause = failure is OperationCanceledException ? StorageFailures.Unreachable : StorageFailures.CauseOf(failure) ?? "The changes in PostgreSQL cannot be read.";
            if (Interlocked.Exchange(ref _trouble, cause) is null)
            {
                LogBehind(cause, failure.GetBaseException().Message);
            }
        }
    }

    private async Task LeadAsync()
    {
        // If the database is gone, following says so.
        await _leadership.RenewAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        foreach (var work in _leadership.IsHeld ? [events.Arrivals, texts.Outdated, mailer.Queued] : (Wakeup[])[])
        {
            work.Signal();
        }

        if (redis is not null && redis.IsConnected != _hadRedis)
        {
            ((_hadRedis = !_hadRedis) ? LogRecovered : (Action<string>)LogLost)("Redis");
        }
    }

    [LoggerMessage(LogLevel.Error, "{Cause} Pages are served as they last were. ({Detail})")]
    private partial void LogBehind(string cause, string detail);

    [LoggerMessage(LogLevel.Warning, "{Service} cannot be reached. Each node caches for itself.")]
    private partial void LogLost(string service);

    [LoggerMessage(LogLevel.Warning, "{Service} is back.")]
    private partial void LogRecovered(string service);
}
