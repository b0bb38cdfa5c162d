using MimeKit;
using Platform.Apps.Bindings;

namespace Platform.Modules.Mail;

/// <summary>The state of one <c>MailBuilder</c>.</summary>
internal sealed class MailDraft
{
    private const int MaxCharacters = 1_000_000;

    public string? From { get; set; }

    public string? Subject { get; set; }

    public string? Text { get; set; }

    public string? Html { get; set; }

    public List<string> To { get; } = [];

    public List<string> Cc { get; } = [];

    public List<string> Bcc { get; } = [];

    public List<string> ReplyTo { get; } = [];

    /// <summary>Null unless the text is exactly one address, with or without a name.</summary>
    public static MailboxAddress? Parse(string text) =>
        text.Length <= 320 && !text.Any(char.IsControl) && MailboxAddress.TryParse(new ParserOptions { AllowAddressesWithoutDomain = false, AddressParserComplianceMode = RfcComplianceMode.Strict }, text, out var address)
            ? address
            : null;

    public MimeMessage Build(HostCall call, string defaultFrom)
    {
        var mistake = Subject is null ? "the subject is missing"
            : Text is null && Html is null ? "the message is missing"
            : To.Count == 0 ? "there is no recipient"
            : (long)Subject.Length + (Text?.Length ?? 0) + (Html?.Length ?? 0) > MaxCharacters ? $"the mail has more than {MaxCharacters} characters"
            : null;
        var message = mistake is null ? new MimeMessage() : throw call.Mistake(mistake);
        message.Subject = string.Concat(Subject!.ReplaceLineEndings(" ").Where(letter => !char.IsControl(letter)));
        message.Body = new BodyBuilder { TextBody = Text, HtmlBody = Html }.ToMessageBody();
        foreach (var (header, addresses) in new[] { (message.From, [From ?? defaultFrom]), (message.To, To), (message.Cc, Cc), (message.Bcc, Bcc), (message.ReplyTo, ReplyTo) })
        {
            foreach (var address in addresses.Distinct())
            {
                header.Add(Parse(address) ?? throw call.Mistake($"{System.Text.Json.JsonSerializer.Serialize(address)} is not a mail address"));
            }
        }

        return message;
    }
}
