using System.Text.Json;
using MimeKit;
using Platform.Apps.Bindings;

namespace Platform.Modules.Mail;

/// <summary>The state of one <c>MailBuilder</c>.</summary>
internal sealed class MailDraft
{
    private const int MaxCharacters = 1_000_000;
    private const int MaxAddressLength = 320;

    private static readonly ParserOptions Strict = new()
    {
        AllowAddressesWithoutDomain = false,
        AddressParserComplianceMode = RfcComplianceMode.Strict,
    };

    public string? From { get; set; }

    public string? Subject { get; set; }

    public string? Text { get; set; }

    public string? Html { get; set; }

    public List<string> To { get; } = [];

    public List<string> Cc { get; } = [];

    public List<string> Bcc { get; } = [];

    public List<string> ReplyTo { get; } = [];

    /// <summary>Null unless the text is exactly one address, with or without a name.</summary>
    public static MailboxAddress? Parse(string text)
    {
        if (text.Length > MaxAddressLength || text.Any(char.IsControl))
        {
            return null;
        }

        return MailboxAddress.TryParse(Strict, text, out var address) ? address : null;
    }

    public static string OneLine(string subject) =>
        string.Concat(subject.ReplaceLineEndings(" ").Where(letter => !char.IsControl(letter)));

    public void ClearRecipients()
    {
        To.Clear();
        Cc.Clear();
        Bcc.Clear();
    }

    public MimeMessage Build(HostCall call, string defaultFrom)
    {
        CheckWhole(call);
        var message = new MimeMessage
        {
            Subject = OneLine(Subject!),
            Body = new BodyBuilder { TextBody = Text, HtmlBody = Html }.ToMessageBody(),
        };
        message.From.AddRange(Parsed(call, [From ?? defaultFrom]));
        message.To.AddRange(Parsed(call, To));
        message.Cc.AddRange(Parsed(call, Cc));
        message.Bcc.AddRange(Parsed(call, Bcc));
        message.ReplyTo.AddRange(Parsed(call, ReplyTo));
        return message;
    }

    private static IEnumerable<MailboxAddress> Parsed(HostCall call, List<string> addresses) =>
        addresses
            .Distinct()
            .Select(text =>
                Parse(text) ?? throw call.Mistake($"{JsonSerializer.Serialize(text)} is not a mail address")
            );

    private void CheckWhole(HostCall call)
    {
        if (Subject is null)
        {
            throw call.Mistake("the subject is missing");
        }

        if (Text is null && Html is null)
        {
            throw call.Mistake("the message is missing");
        }

        if (To.Count == 0)
        {
            throw call.Mistake("there is no recipient");
        }

        if ((long)Subject.Length + (Text?.Length ?? 0) + (Html?.Length ?? 0) > MaxCharacters)
        {
            throw call.Mistake($"the mail has more than {MaxCharacters} characters");
        }
    }
}
