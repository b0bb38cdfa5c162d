using Platform.Apps.Logs;
using Platform.Content.AppData;
using Platform.Content.Sessions;

namespace Platform.Host.Startup;

/// <summary>Stores waiting log lines every second, and deletes what has expired now and then.</summary>
internal sealed partial class Housekeeping(AddonLogStore logs, SessionStore sessions, KeyValueStore kv, TimeProvider clock, ILogger<Housekeeping> logger) : BackgroundService
{
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await logs.FlushAsync();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        RepeatAsync("Storing addon logs", TimeSpan.FromSeconds(1), logs.FlushAsync, stoppingToken),
        RepeatAsync("Deleting ended sessions", TimeSpan.FromMinutes(10), () => sessions.DeleteExpiredAsync(stoppingToken), stoppingToken),
        RepeatAsync("Deleting expired kv entries", TimeSpan.FromMinutes(10), () => kv.DeleteExpiredAsync(stoppingToken), stoppingToken));

    private async Task RepeatAsync(string chore, TimeSpan interval, Func<Task> run, CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(interval, clock);
        using var stop = stopping.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            try
            {
                await run();
            }
            catch (Exception failure) when (!stopping.IsCancellationRequested)
            {
                LogChoreFailed(failure, chore);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "{Chore} failed, and will be tried again.")]
    private partial void LogChoreFailed(Exception failure, string chore);
}
