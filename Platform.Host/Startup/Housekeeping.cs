using Microsoft.EntityFrameworkCore;
using Platform.Apps.Logs;
using Platform.Content.AppData;
using Platform.Content.Database;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Host.Startup;

/// <summary>What the host does by the clock.</summary>
internal sealed partial class Housekeeping(
    AddonLogStore logs,
    PublishingService publishing,
    SessionStore sessions,
    KeyValueStore kv,
    UserDirectory users,
    IDbContextFactory<PlatformDb> databases,
    TimeProvider clock,
    ILogger<Housekeeping> logger) : BackgroundService
{
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await logs.FlushAsync();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        RepeatAsync("Storing addon logs", TimeSpan.FromSeconds(1), logs.FlushAsync, stoppingToken),
        RepeatAsync("Scheduled publishing", TimeSpan.FromSeconds(1), publishing.RunDueAsync, stoppingToken),
        RepeatAsync("Reading users", TimeSpan.FromMinutes(1), ReadUsersAsync, stoppingToken),
        RepeatAsync("Deleting ended sessions", TimeSpan.FromMinutes(10), () => sessions.DeleteExpiredAsync(stoppingToken), stoppingToken),
        RepeatAsync("Deleting expired kv entries", TimeSpan.FromMinutes(10), () => kv.DeleteExpiredAsync(stoppingToken), stoppingToken));

    // The command line resets passwords straight in the database.
    private async Task ReadUsersAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        await users.LoadAsync(db);
    }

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
