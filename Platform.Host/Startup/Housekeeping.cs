using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Apps.Logs;
using Platform.Content.AppData;
using Platform.Content.Audit;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Files;
using Platform.Content.Forms;
using Platform.Content.Images;
using Platform.Content.OAuth2;
using Platform.Content.Redirects;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Hooks.Events;
using Platform.Host.Backups;
using Platform.Modules.Mail;

namespace Platform.Host.Startup;

/// <summary>What the host does by the clock.</summary>
internal sealed class Housekeeping(
    AddonLogStore logs,
    PublishingService publishing,
    SessionStore sessions,
    KeyValueStore kv,
    BlobWriter blobs,
    ImageCopies imageCopies,
    UserDirectory users,
    OAuth2Store oauth2,
    EventStore events,
    EventDispatcher dispatcher,
    EventTimers timers,
    Mailer mailer,
    AnswerRetention answers,
    MissingAddresses missing,
    AuditTrail audit,
    BackupFolder backups,
    IOptions<AppLogOptions> logOptions,
    IDbContextFactory<PlatformDb> databases,
    Leadership leadership,
    TimeProvider clock,
    ILogger<Housekeeping> logger
) : Chores(leadership, clock, logger)
{
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);

        // A listener that is cut short gets its event again at the next start.
        await dispatcher.Idle.WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await logs.FlushAsync();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(
            RepeatAsync("Storing addon logs", TimeSpan.FromSeconds(1), logs.FlushAsync, stoppingToken),
            RepeatAsync(
                "Scheduled publishing",
                TimeSpan.FromSeconds(1),
                WhileLeading(publishing.RunDueAsync),
                stoppingToken
            ),
            WhenWokenAsync(
                "Delivering events",
                events.Arrivals,
                WhileLeading(() => dispatcher.DispatchAsync(stoppingToken)),
                stoppingToken
            ),
            WhenWokenAsync(
                "Delivering mail",
                mailer.Queued,
                WhileLeading(() => mailer.DeliverQueuedAsync(stoppingToken)),
                stoppingToken
            ),
            RepeatAsync("Timers", TimeSpan.FromSeconds(10), Tick, stoppingToken),
            RepeatAsync(
                "Deleting ended OAuth2 sign-ins",
                TimeSpan.FromMinutes(1),
                WhileLeading(oauth2.DeleteExpiredAsync),
                stoppingToken
            ),
            RepeatAsync(
                "Shortening the audit log",
                TimeSpan.FromHours(1),
                WhileLeading(() => audit.KeepNewestAsync(logOptions.Value.AuditEntries)),
                stoppingToken
            ),
            RepeatAsync(
                "Scheduled backup",
                TimeSpan.FromMinutes(1),
                WhileLeading(backups.CreateIfDueAsync),
                stoppingToken
            ),
            RepeatAsync("Deleting old answers", TimeSpan.FromMinutes(1), WhileLeading(answers.RunAsync), stoppingToken),
            RepeatAsync(
                "Deleting old images",
                TimeSpan.FromHours(1),
                () => Task.Run(imageCopies.DeleteOld),
                stoppingToken
            ),
            RepeatAsync("Storing missing addresses", TimeSpan.FromMinutes(1), missing.StoreAsync, stoppingToken),
            RepeatAsync("Reading users", TimeSpan.FromMinutes(1), ReadUsersAsync, stoppingToken),
            RepeatAsync(
                "Deleting ended sessions",
                TimeSpan.FromMinutes(1),
                WhileLeading(() => sessions.DeleteExpiredAsync(stoppingToken)),
                stoppingToken
            ),
            RepeatAsync(
                "Deleting unused file contents",
                TimeSpan.FromMinutes(10),
                WhileLeading(() => blobs.DeleteUnusedAsync(stoppingToken)),
                stoppingToken
            ),
            RepeatAsync(
                "Deleting expired kv entries",
                TimeSpan.FromMinutes(10),
                WhileLeading(() => kv.DeleteExpiredAsync(stoppingToken)),
                stoppingToken
            )
        );

    // The command line resets passwords straight in the database.
    private async Task ReadUsersAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        await users.View.FollowAsync(db);
    }

    private Task Tick()
    {
        // Also for what failed last time, or has become due.
        events.Arrivals.Signal();
        mailer.Queued.Signal();
        timers.EmitDue();
        return Task.CompletedTask;
    }
}
