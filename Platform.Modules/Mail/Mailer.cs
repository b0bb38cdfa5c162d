using System.Net;
using MailKit.Net.Smtp;
using MailKit.Security;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using MimeKit;
using Platform.Content;
using Platform.Content.Database;
using Platform.Content.Mail;

namespace Platform.Modules.Mail;

/// <summary>Hands mail to the SMTP server. What is not delivered is kept in the outbox.</summary>
public sealed class Mailer(IDbContextFactory<PlatformDb> databases, IOptions<MailOptions> options, TimeProvider clock)
{
    public const string NoServer = "No SMTP server is configured (Platform__Mail__Host).";

    private const int MaxAttempts = 10;
    private const int MaxKept = 1000;
    private const int MaxWaiting = 10_000;

    // Well within a script's time, so that it gets to act on the failure.
    private static readonly TimeSpan ScriptPatience = TimeSpan.FromSeconds(6);

    public Wakeup Queued { get; } = new();

    public bool HasServer => options.Value.HasServer;

    /// <summary>Newest first.</summary>
    public async Task<List<OutboxMail>> ReadOutboxAsync(long? before, int count)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db.Outbox.AsNoTracking().Where(mail => before == null || mail.Id < before).OrderByDescending(mail => mail.Id).Take(count).ToListAsync();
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
        CheckFound(await db.Outbox.Where(mail => mail.Id == id).ExecuteUpdateAsync(update => update.SetProperty(mail => mail.NextAttempt, now).SetProperty(mail => mail.Attempts, 0)));
        Queued.Signal();
    }

    /// <summary>Tries what is due. After a failure the wait doubles, from two minutes.</summary>
    public async Task DeliverQueuedAsync(CancellationToken stopping)
    {
        await using var db = await databases.CreateDbContextAsync(stopping);
        var now = clock.GetUtcNow();
        while (HasServer && await db.Outbox.AsNoTracking().Where(mail => mail.NextAttempt <= now).OrderBy(mail => mail.Id).FirstOrDefaultAsync(stopping) is { } due)
        {
            using var message = await MimeMessage.LoadAsync(new MemoryStream(due.Message), stopping);
            var cause = await DeliverAsync(message, TimeSpan.FromMinutes(1), stopping);
            var (stored, attempts) = (db.Outbox.Where(mail => mail.Id == due.Id), due.Attempts + 1);
            DateTimeOffset? next = attempts < MaxAttempts ? now.AddMinutes(1 << attempts) : null;
            await (cause is null
                ? stored.ExecuteDeleteAsync(CancellationToken.None)
                : stored.ExecuteUpdateAsync(update => update.SetProperty(mail => mail.Cause, cause).SetProperty(mail => mail.Attempts, attempts).SetProperty(mail => mail.NextAttempt, next), stopping));
        }
    }

    /// <param name="wait">Whether to deliver now, or else through the queue.</param>
    /// <param name="notBefore">Keeps queued mail back until then.</param>
    /// <returns>Whether the host has taken the mail on, and why it was not delivered if that is known.</returns>
    internal async Task<(bool Accepted, string? Cause)> SendAsync(MimeMessage message, string sender, bool wait, CancellationToken cancellation, DateTimeOffset? notBefore = null)
    {
        var cause = !HasServer ? NoServer : wait ? await DeliverAsync(message, ScriptPatience, cancellation) : null;
        if (wait && cause is null)
        {
            return (true, null);
        }

        using var bytes = new MemoryStream();
        await message.WriteToAsync(bytes, CancellationToken.None);
        await using var db = await databases.CreateDbContextAsync(CancellationToken.None);
        if (cause is null && await db.Outbox.CountAsync(mail => mail.NextAttempt != null, CancellationToken.None) >= MaxWaiting)
        {
            return (false, $"{MaxWaiting} mails are already waiting in the outbox.");
        }

        var (now, recipients) = (clock.GetUtcNow(), string.Join(", ", message.GetRecipients(onlyUnique: true).Select(recipient => recipient.Address)));
        db.Outbox.Add(new OutboxMail { Time = now, Sender = sender, Recipients = recipients, Subject = message.Subject ?? "", Message = bytes.ToArray(), Cause = cause, NextAttempt = cause is null ? notBefore ?? now : null });
        await db.SaveChangesAsync(CancellationToken.None);
        await db.Outbox.Where(mail => mail.NextAttempt == null).OrderByDescending(mail => mail.Id).Skip(MaxKept).ExecuteDeleteAsync(CancellationToken.None);
        Queued.Signal();
        return (cause is null or NoServer, cause is null ? null : $"{cause} It is in the outbox.");
    }

    private static void CheckFound(int count)
    {
        if (count == 0)
        {
            throw new RefusedException(Refusal.NotFound, "That mail is no longer in the outbox.");
        }
    }

    /// <returns>Null, or the cause of the failure.</returns>
    private async Task<string?> DeliverAsync(MimeMessage message, TimeSpan patience, CancellationToken cancellation)
    {
        var (server, host) = (options.Value, options.Value.Host!);
        var isLocal = host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(patience);
        using var client = new SmtpClient();
        try
        {
            await client.ConnectAsync(host, server.Port, server.Security ?? (server.Port == 465 ? SecureSocketOptions.SslOnConnect : isLocal ? SecureSocketOptions.None : SecureSocketOptions.StartTls), timeout.Token);
            if (!string.IsNullOrEmpty(server.User))
            {
                await client.AuthenticateAsync(server.User, server.Password ?? "", timeout.Token);
            }

            await client.SendAsync(message, timeout.Token);
            await client.DisconnectAsync(quit: true, timeout.Token);
            return null;
        }
        catch (Exception failure)
        {
            return $"The SMTP server {host}:{server.Port} {(failure is OperationCanceledException ? "did not answer in time." : $"failed: {failure.Message}")}";
        }
    }
}
