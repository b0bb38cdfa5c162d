using System.Text.Json;
using Microsoft.Extensions.Options;
using MimeKit;
using Platform.Apps.Sandbox;
using Platform.Content.Addons;
using Platform.Content.Database;
using Platform.Content.Forms;
using Platform.Modules.Mail;

namespace Platform.Modules.Forms;

/// <summary>The mail that an app wants sent about an answer.</summary>
/// <param name="ReplyTo">Left out unless it is an address, since it is usually the visitor's own text.</param>
internal sealed record AnswerLetter(IReadOnlyList<string> To, string Subject, string Text, string ReplyTo);

/// <summary>Queues the mail about an answer that is already stored. Nothing that goes wrong here undoes that.</summary>
internal sealed class AnswerMailer(Mailer mailer, IOptions<MailOptions> options)
{
    public bool HasServer => mailer.HasServer;

    public AnswerMail StateOf(AnswerLetter? letter)
    {
        if (letter is null)
        {
            return AnswerMail.None;
        }

        if (!letter.To.All(IsAddress))
        {
            return AnswerMail.BadAddress;
        }

        return HasServer ? AnswerMail.Waiting : AnswerMail.NoServer;
    }

    public void Queue(Invocation invocation, AnswerLetter letter, long answerId)
    {
        foreach (var wrong in letter.To.Where(address => !IsAddress(address)))
        {
            Warn(invocation, answerId, $"{JsonSerializer.Serialize(wrong)} is not a mail address.");
        }

        if (!letter.To.Any(IsAddress))
        {
            return;
        }

        var cause = TryQueue(invocation, MessageOf(letter), answerId);
        if (cause is not null)
        {
            Warn(invocation, answerId, cause);
        }
    }

    private static bool IsAddress(string text) => MailDraft.Parse(text) is not null;

    private static IEnumerable<MailboxAddress> Parsed(IEnumerable<string> addresses) =>
        addresses.Distinct().Select(MailDraft.Parse).OfType<MailboxAddress>();

    private static void Warn(Invocation invocation, long answerId, string cause) =>
        invocation.Log.Write(AppLogLevel.Warn, $"The mail about answer {answerId} was not delivered. {cause}");

    private MimeMessage MessageOf(AnswerLetter letter)
    {
        var message = new MimeMessage
        {
            Subject = MailDraft.OneLine(letter.Subject),
            Body = new TextPart("plain") { Text = letter.Text },
        };
        message.From.AddRange(Parsed([options.Value.Sender]));
        message.To.AddRange(Parsed(letter.To));

        // A server that takes only ASCII could refuse the whole mail for the sake of this header.
        message.ReplyTo.AddRange(Parsed([letter.ReplyTo]).Where(address => !address.IsInternational));

        // Keeps out-of-office replies from going to an address that anyone could have typed (RFC 3834).
        message.Headers.Add("Auto-Submitted", "auto-generated");
        return message;
    }

    /// <returns>Why it is not on its way.</returns>
    private string? TryQueue(Invocation invocation, MimeMessage message, long answerId)
    {
        try
        {
            var sender = invocation.Addon.Name;
            return invocation
                .Block(outOfTime => mailer.SendAsync(message, sender, wait: false, outOfTime, answerId: answerId))
                .Cause;
        }
        catch (Exception failure) when (StorageFailures.IsFromDatabase(failure))
        {
            return StorageFailures.CauseOf(failure) ?? failure.GetBaseException().Message;
        }
    }
}
