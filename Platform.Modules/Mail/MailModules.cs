using Jint.Native;
using Microsoft.Extensions.Options;
using MimeKit;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;
using Platform.Content.Addons;

namespace Platform.Modules.Mail;

/// <summary><c>MailUtil</c> and <c>MailBuilder</c>.</summary>
internal sealed class MailModules
{
    private readonly HostShape _util;
    private readonly HostShape _builder;

    /// <param name="mailer">Absent under <c>platform run</c>, which only logs the mail.</param>
    public MailModules(IOptions<MailOptions> options, Mailer? mailer = null)
    {
        var mail = new HostShape("Mail")
            .Method("send", call => Send(call, mailer, wait: true))
            .Command("sendAsync", call => Send(call, mailer, wait: false));

        _builder = new HostShape("MailBuilder")
            .Command("setFrom", call => Draft(call).From = AddressIn(call))
            .Command("setSubject", call => Draft(call).Subject = call.OptionalText(0))
            .Command("setTextMessage", call => Draft(call).Text = call.OptionalText(0))
            .Command("setHtmlMessage", call => Draft(call).Html = call.OptionalText(0))
            .Command("clearAllRecipients", call => new List<List<string>> { Draft(call).To, Draft(call).Cc, Draft(call).Bcc }.ForEach(list => list.Clear()))
            .Method("build", call => mail.Create(call.Invocation.Engine, Draft(call).Build(call, options.Value.Sender)));
        AddList("Recipient", draft => draft.To);
        AddList("CopyRecipient", draft => draft.Cc);
        AddList("BlindCopyRecipient", draft => draft.Bcc);
        AddList("ReplyTo", draft => draft.ReplyTo);

        _util = new HostShape("MailUtil")
            .Method("getMailBuilder", call => CreateBuilder(call.Invocation))
            .Method("isValidAddress", call => MailDraft.Parse(call.OptionalText(0) ?? "") is not null);
        foreach (var level in (string[])["Site", "Server"])
        {
            _util.Method($"get{level}FromAddress", _ => Js.TextOrNull(options.Value.From)).Method($"get{level}ResponsibleAddress", _ => Js.TextOrNull(options.Value.Responsible));
        }

        void AddList(string name, Func<MailDraft, List<string>> listOf) => _builder
            .Command($"add{name}", call => listOf(Draft(call)).AddRange(AddressIn(call) is { } address ? [address] : []))
            .Command($"clear{name}s", call => listOf(Draft(call)).Clear());
    }

    public JsValue CreateUtil(Invocation invocation) => _util.Create(invocation.Engine);

    public JsValue CreateBuilder(Invocation invocation) => _builder.Create(invocation.Engine, new MailDraft());

    private static MailDraft Draft(HostCall call) => HostShape.Self<MailDraft>(call);

    private static string? AddressIn(HostCall call) => call.OptionalText(0)?.Trim() is [_, ..] address ? address : null;

    private static bool Send(HostCall call, Mailer? mailer, bool wait)
    {
        var (invocation, message) = (call.Invocation, HostShape.Self<MimeMessage>(call));
        var (accepted, cause) = mailer is null ? (true, "platform run sends no mail.") : invocation.Block(outOfTime => mailer.SendAsync(message, invocation.Addon.Name, wait, outOfTime));
        if (cause is not null)
        {
            invocation.Log.Write(accepted ? AppLogLevel.Warn : AppLogLevel.Error, $"The mail '{message.Subject}' was not delivered. {cause}");
        }

        return accepted;
    }
}
