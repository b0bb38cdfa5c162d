using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using MimeKit;
using Platform.Content;
using Platform.Content.Database;
using Platform.Content.Forms;
using Platform.Content.Mail;

namespace Platform.Modules.Mail;

/// <summary>Hands mail to the SMTP server. What is not delivered is kept in the outbox.</summary>
public sealed class Mailer(IDbContextFactory<PlatformDb> databases, IOptions<MailOptions> options, TimeProvider clock)
{
    public const string NoServer = "No SMTP server is configured (Platform__Mail__Host).";

    private const int MaxAttempts = 10;
    private const int MaxKept = 1000;
    private const int MaxWaiting = 10_000;
    private const int MaxWaitingMegabytes = 512;

    // Well within a script's time, so that it gets to act on the failure.
    private static readonly TimeSpan ScriptPatience = TimeSpan.FromSeconds(6);
    private static readonly TimeSpan QueuePatience = TimeSpan.FromMinutes(1);

    private volatile string? _trouble;

    public Wakeup Queued { get; } = new();

    public bool HasServer => options.Value.HasServer;

    /// <summary>Why this node could not use the server when it last tried. One refused mail does not count.</summary>
    public string? Trouble => _trouble;

    /// <summary>Newest first.</summary>
    public async Task<List<OutboxMail>> ReadOutboxAsync(long? before, int count)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db
            .Outbox.AsNoTracking()
            .Where(mail => before == null || mail.Id < before)
            .OrderByDescending(mail => mail.Id)
            .Take(count)
            .ToListAsync();
    }

    public async Task DeleteAsync(long id)
    {
        await using var db = await databases.CreateDbContextAsync();
        CheckFound(await db.Outbox.Where(mail => mail.Id == id).ExecuteDeleteAsync());
    }

    public async Task QueueAgainAsync(long id)
    {
        await using var db = await databases.CreateDbContextAsync();
        var now = HasServer ? clock.GetUtcNow() : throw new RefusedException(Refusal.Conflict, NoServer);
        CheckFound(
            await db
                .Outbox.Where(mail => mail.Id == id)
                .ExecuteUpdateAsync(update =>
                    update.SetProperty(mail => mail.NextAttempt, now).SetProperty(mail => mail.Attempts, 0)
                )
        );
        Queued.Signal();
    }

    /// <summary>Tries what is due. After a failure that may pass, the wait doubles, from two minutes.</summary>
    public async Task DeliverQueuedAsync(CancellationToken stopping)
    {
        await using var db = await databases.CreateDbContextAsync(stopping);
        var now = clock.GetUtcNow();
        var waiting = db.Outbox.AsNoTracking().Where(mail => mail.NextAttempt <= now).OrderBy(mail => mail.Id);
        while (HasServer && await waiting.FirstOrDefaultAsync(stopping) is { } due)
        {
            using var message = await MimeMessage.LoadAsync(new MemoryStream(due.Message), stopping);
            var failures = await DeliverAsync(message, StillWaitingFor(due), QueuePatience, stopping);
            if (failures.Count > 0)
            {
                // An attempt that was cut short does not count.
                stopping.ThrowIfCancellationRequested();
            }

            await RecordAttemptAsync(db, due, failures);
        }
    }

    /// <param name="wait">Whether to deliver now, or else through the queue.</param>
    /// <param name="notBefore">Keeps queued mail back until then.</param>
    /// <param name="answerId">The answer to a form that it repeats.</param>
    /// <returns>Whether the host has taken the mail on, and why it was not delivered if that is known.</returns>
    internal async Task<(bool Accepted, string? Cause)> SendAsync(
        MimeMessage message,
        string sender,
        bool wait,
        CancellationToken cancellation,
        DateTimeOffset? notBefore = null,
        long? answerId = null
    )
    {
        if (!HasServer)
        {
            await KeepAsync(message, sender, RecipientsOf(message), NoServer, nextAttempt: null, answerId);
            return (true, $"{NoServer} It is in the outbox.");
        }

        if (!wait)
        {
            return await QueueAsync(message, sender, notBefore ?? clock.GetUtcNow(), answerId);
        }

        var failures = await DeliverAsync(message, RecipientsOf(message), ScriptPatience, cancellation);
        if (failures.Count == 0)
        {
            return (true, null);
        }

        // The script is told, and may send it again itself, so this is not queued.
        var missed = failures.SelectMany(failure => failure.Recipients).ToList();
        var cause = string.Join(' ', failures.Select(failure => failure.Cause));
        await KeepAsync(message, sender, missed, cause, nextAttempt: null, answerId);
        var others = missed.Count < RecipientsOf(message).Count ? " The other recipients got it." : "";
        return (false, $"{cause}{others} It is in the outbox.");
    }

    private static void CheckFound(int count)
    {
        if (count == 0)
        {
            throw new RefusedException(Refusal.NotFound, "That mail is no longer in the outbox.");
        }
    }

    private static List<MailboxAddress> RecipientsOf(MimeMessage message) =>
        [.. message.GetRecipients(onlyUnique: true)];

    private static string Listed(IEnumerable<MailboxAddress> recipients) =>
        string.Join(", ", recipients.Select(recipient => recipient.Address));

    // The message's headers also name those who have got it.
    private static List<MailboxAddress> StillWaitingFor(OutboxMail mail) =>
        [.. InternetAddressList.Parse(mail.Recipients).Mailboxes];

    private static Task<int> DeleteOldestAsync(PlatformDb db) =>
        db
            .Outbox.Where(mail => mail.NextAttempt == null)
            .OrderByDescending(mail => mail.Id)
            .Skip(MaxKept)
            .ExecuteDeleteAsync();

    private static async Task RecordDeliveryAsync(PlatformDb db, OutboxMail delivered)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.Outbox.Where(mail => mail.Id == delivered.Id).ExecuteDeleteAsync();
        if (delivered.AnswerId is { } answerId)
        {
            await AnswerDeliveries.NoteAsync(db, answerId);
        }

        await transaction.CommitAsync();
    }

    private async Task<(bool Accepted, string? Cause)> QueueAsync(
        MimeMessage message,
        string sender,
        DateTimeOffset due,
        long? answerId
    )
    {
        await using (var db = await databases.CreateDbContextAsync())
        {
            var waiting = db.Outbox.Where(mail => mail.NextAttempt != null);
            if (await waiting.SumAsync(mail => (long)mail.Message.Length) >= MaxWaitingMegabytes * 1024L * 1024)
            {
                return (false, $"{MaxWaitingMegabytes} MB of mail is already waiting in the outbox.");
            }

            if (await waiting.CountAsync() >= MaxWaiting)
            {
                return (false, $"{MaxWaiting} mails are already waiting in the outbox.");
            }
        }

        await KeepAsync(message, sender, RecipientsOf(message), cause: null, due, answerId);
        Queued.Signal();
        return (true, null);
    }

    private async Task KeepAsync(
        MimeMessage message,
        string sender,
        List<MailboxAddress> recipients,
        string? cause,
        DateTimeOffset? nextAttempt,
        long? answerId
    )
    {
        using var bytes = new MemoryStream();
        await message.WriteToAsync(bytes);
        await using var db = await databases.CreateDbContextAsync();
        db.Outbox.Add(
            new OutboxMail
            {
                Time = clock.GetUtcNow(),
                Sender = sender,
                Recipients = Listed(recipients),
                Subject = message.Subject ?? "",
                Message = bytes.ToArray(),
                Cause = cause,
                NextAttempt = nextAttempt,
                AnswerId = answerId,
            }
        );
        await db.SaveChangesAsync();
        await DeleteOldestAsync(db);
    }

    /// <summary>Leaves an entry for those who were refused for good, and one for those who are tried again.</summary>
    private async Task RecordAttemptAsync(PlatformDb db, OutboxMail tried, IReadOnlyList<Undelivered> failures)
    {
        if (failures.Count == 0)
        {
            await RecordDeliveryAsync(db, tried);
            return;
        }

        var stored = db.Outbox.Where(mail => mail.Id == tried.Id);
        var left = failures.OrderBy(failure => failure.IsFinal).Select(failure => After(tried, failure)).ToList();
        var first = left[0];
        await using var transaction = await db.Database.BeginTransactionAsync();
        var found = await stored.ExecuteUpdateAsync(update =>
            update
                .SetProperty(mail => mail.Recipients, first.Recipients)
                .SetProperty(mail => mail.Cause, first.Cause)
                .SetProperty(mail => mail.Attempts, first.Attempts)
                .SetProperty(mail => mail.NextAttempt, first.NextAttempt)
        );
        if (found == 0)
        {
            // An administrator has deleted it meanwhile.
            return;
        }

        db.Outbox.AddRange(left.Skip(1));
        await db.SaveChangesAsync();
        db.ChangeTracker.Clear();
        await DeleteOldestAsync(db);
        await transaction.CommitAsync();
    }

    private OutboxMail After(OutboxMail tried, Undelivered failure)
    {
        var attempts = tried.Attempts + 1;
        var isOver = failure.IsFinal || attempts >= MaxAttempts;
        return new OutboxMail
        {
            Time = tried.Time,
            Sender = tried.Sender,
            Recipients = Listed(failure.Recipients),
            Subject = tried.Subject,
            Message = tried.Message,
            Cause = failure.Cause,
            AnswerId = tried.AnswerId,
            Attempts = attempts,
            NextAttempt = isOver ? null : clock.GetUtcNow().AddMinutes(1 << attempts),
        };
    }

    private async Task<IReadOnlyList<Undelivered>> DeliverAsync(
        MimeMessage message,
        List<MailboxAddress> recipients,
        TimeSpan patience,
        CancellationToken cancellation
    )
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(patience);
        using var delivery = new SmtpDelivery(options.Value);
        var result = await delivery.RunAsync(message, recipients, timeout.Token);

        // A script that ran out of its own time says nothing about the server.
        if (!cancellation.IsCancellationRequested)
        {
            _trouble = result.ServerTrouble;
        }

        return result.Failures;
    }
}
