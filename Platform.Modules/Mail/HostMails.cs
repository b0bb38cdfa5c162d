using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using MimeKit;
using Platform.Content.Database;

namespace Platform.Modules.Mail;

/// <summary>Queues the host's own notices. They are plain text, so that nothing a user wrote becomes markup.</summary>
public sealed partial class HostMails(Mailer mailer, IOptions<MailOptions> options, ILogger<HostMails> logger)
{
    // Every SMTP server takes 100 (RFC 5321).
    private const int RecipientsPerMail = 50;

    public bool HasServer => mailer.HasServer;

    public static bool IsAddress([NotNullWhen(true)] string? text) =>
        text is not null && MailDraft.Parse(text) is not null;

    /// <param name="sender">What the outbox says that it is from.</param>
    /// <returns>Whether it is in the outbox for all of them. If not, the cause is logged.</returns>
    public async Task<bool> QueueAsync(string sender, IEnumerable<string> addresses, string subject, string text)
    {
        foreach (var some in addresses.Distinct().Chunk(RecipientsPerMail))
        {
            using var message = MessageOf(some, subject, text);
            if (await TryQueueAsync(message, sender) is { } cause)
            {
                LogNotQueued(sender, cause);
                return false;
            }
        }

        return true;
    }

    private MimeMessage MessageOf(string[] addresses, string subject, string text)
    {
        var printable = string.Concat(text.Where(letter => letter is '\n' or '\t' || !char.IsControl(letter)));
        var message = new MimeMessage
        {
            Subject = MailDraft.OneLine(subject),
            Body = new TextPart("plain") { Text = printable },
        };
        message.From.AddRange(Parsed([options.Value.Sender]));
        message.To.AddRange(Parsed(addresses));

        // Keeps out-of-office replies away (RFC 3834).
        message.Headers.Add("Auto-Submitted", "auto-generated");
        return message;

        static IEnumerable<MailboxAddress> Parsed(string[] all) => all.Select(MailDraft.Parse).OfType<MailboxAddress>();
    }

    /// <returns>Why it was not taken on.</returns>
    private async Task<string?> TryQueueAsync(MimeMessage message, string sender)
    {
        try
        {
            var (accepted, cause) = await mailer.SendAsync(message, sender, wait: false, CancellationToken.None);
            return accepted ? null : cause;
        }
        catch (Exception failure) when (StorageFailures.IsFromDatabase(failure))
        {
            return StorageFailures.CauseOf(failure) ?? failure.GetBaseException().Message;
        }
    }

    [LoggerMessage(Level = LogLevel.Warning, Message = "A mail from {Sender} was not sent. {Cause}")]
    private partial void LogNotQueued(string sender, string cause);
}
