using Jint.Native;
using Microsoft.Extensions.Options;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content.Addons;
using Platform.Content.Site;
using Platform.Modules.Mail;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.Editing;

internal static class PublishingUtilModule
{
    public static HostShape Declare(ContentWrites writes, IOptions<MailOptions> mail) => new HostShape("PublishingUtil")
        .Command("publishNode", call => Publish(writes, call, call[1], call[2]))
        .Command("publishNodeWithNotification", call =>
        {
            Publish(writes, call, call.Arguments.Length > 2 ? call[1] : JsValue.Null, call.Arguments.Length > 3 ? call[2] : JsValue.Null);
            Remind(writes, call, mail.Value);
        })
        .Command("unpublishNode", call =>
        {
            var (node, time) = (Node(writes, call), Future(call, call[1]));
            writes.Change<PublishingService>(call, publishing => time is null ? publishing.UnpublishAsync(node.Id) : publishing.ScheduleAsync(node.Id, node.PublishLater?.Time, time));
        })
        .Command("clearPublishingSchedule", call => writes.Change<PublishingService>(call, publishing => publishing.ScheduleAsync(Node(writes, call).Id, null, null)))
        .Method("getPublishStatus", call => Node(writes, call) switch
        {
            { PublishLater: not null } => "SCHEDULED_PUBLISH",
            { UnpublishAt: not null } => "SCHEDULED_UNPUBLISH",
            { Published: not null } => "PUBLISHED",
            _ => "NOT_PUBLISHED",
        });

    private static SiteNode Node(ContentWrites writes, HostCall call) => writes.Target(call, 0, node => node.HasDraft, "a page, an article or a link");

    /// <summary>Null for now, which a time that has passed also means.</summary>
    private static DateTimeOffset? Future(HostCall call, JsValue date) =>
        !date.IsNullish() && (JavaDates.TimeOf(date) ?? throw call.Mistake($"{Inspector.Show(date)} is not a date")) is var time && time > call.Invocation.Now ? time : null;

    private static void Publish(ContentWrites writes, HostCall call, JsValue from, JsValue until)
    {
        var (node, publishAt, unpublishAt) = (Node(writes, call), Future(call, from), Future(call, until));
        if (unpublishAt is null && !until.IsNullish())
        {
            throw call.Mistake("the time to unpublish has passed");
        }

        writes.Change<PublishingService>(call, async publishing =>
        {
            var scheduled = (publishAt ?? unpublishAt) is null ? node : await publishing.ScheduleAsync(node.Id, publishAt, unpublishAt ?? node.UnpublishAt);
            return publishAt is null ? await publishing.PublishAsync(node.Id) : scheduled;
        });
    }

    /// <summary>The "best before" notice is a mail to the publisher, which waits in the outbox.</summary>
    private static void Remind(ContentWrites writes, HostCall call, MailOptions options)
    {
        var (request, node, time) = (call.Invocation.Request, Node(writes, call), Future(call, call.Arguments[^1]));
        if (call.Arguments.Length < 2 || call.Arguments[^1].IsNullish())
        {
            return;
        }

        if ((request.Caller!.Account.Email ?? options.Responsible) is not { } address)
        {
            call.Invocation.Log.Write(AppLogLevel.Warn, $"Nobody will be reminded of '{node.Draft.Name}': {request.Caller.Account.Name} has no email address.");
            return;
        }

        var text = $"The page '{node.Draft.Name}' has reached its best-before date. Check that it is still right: {request.Origin}/{node.Id}.html";
        var message = new MailDraft { To = { address }, Subject = $"Time to review '{node.Draft.Name}'", Text = text }.Build(call, options.Sender);
        writes.Run(call, (Mailer mailer) => mailer.SendAsync(message, call.Invocation.Addon.Name, wait: false, CancellationToken.None, time));
    }
}
