using Microsoft.Extensions.Options;
using Platform.Apps.Bindings;
using Platform.Content.Addons;
using Platform.Content.Site;
using Platform.Modules.Java;
using Platform.Modules.Mail;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <param name="Publish">Null, or a time that has passed, is now.</param>
/// <param name="Remind">When the publisher is told that the page has reached its best-before date.</param>
internal sealed record PublishTimes(
    DateTimeOffset? Publish = null,
    DateTimeOffset? Unpublish = null,
    DateTimeOffset? Remind = null
);

/// <summary>What <c>PublishingUtil</c> and <c>Publisher</c> share.</summary>
internal sealed class Publishing(ContentWrites writes, IOptions<MailOptions> mail)
{
    /// <summary>Null for an argument that is null or left out.</summary>
    public static DateTimeOffset? TimeIn(HostCall call, int argument)
    {
        if (call[argument].IsNullish())
        {
            return null;
        }

        return JavaDates.TimeOf(call[argument])
            ?? throw call.Mistake($"{Inspector.Show(call[argument])} is not a date");
    }

    /// <summary>Null for now, which a time that has passed also means.</summary>
    public static DateTimeOffset? Future(HostCall call, DateTimeOffset? time) =>
        time > call.Invocation.Now ? time : null;

    public SiteNode NodeIn(HostCall call) =>
        writes.Target(call, 0, node => node.HasDraft, "a page, an article or a link");

    /// <summary>Publishes the first argument.</summary>
    public void Publish(HostCall call, PublishTimes times)
    {
        var node = NodeIn(call);
        var publishAt = Future(call, times.Publish);
        var unpublishAt = UnpublishTime(call, times);
        writes.Change<PublishingService>(call, async publishing =>
        {
            var scheduled = (publishAt ?? unpublishAt) is null
                ? node
                : await publishing.ScheduleAsync(node.Id, publishAt, unpublishAt ?? node.UnpublishAt);
            return publishAt is null ? await publishing.PublishAsync(node.Id) : scheduled;
        });

        // Nobody is reminded of a page that is not yet published.
        if (times.Remind is { } time && !(time < publishAt))
        {
            Remind(call, node, Future(call, time));
        }
    }

    private static DateTimeOffset? UnpublishTime(HostCall call, PublishTimes times)
    {
        if (times.Unpublish < times.Publish)
        {
            call.Invocation.WarnOnce("A time to unpublish that is before the time to publish has no effect.");
            return null;
        }

        return times.Unpublish <= call.Invocation.Now
            ? throw call.Mistake("the time to unpublish has passed")
            : times.Unpublish;
    }

    /// <summary>The notice is a mail to the publisher, which waits in the outbox.</summary>
    private void Remind(HostCall call, SiteNode node, DateTimeOffset? time)
    {
        var request = call.Invocation.Request;
        var publisher = request.Caller!.Account;
        var name = node.Draft.Name;
        if ((publisher.Email ?? mail.Value.Responsible) is not { } address)
        {
            var warning = $"Nobody will be reminded of '{name}': {publisher.Name} has no email address.";
            call.Invocation.Log.Write(AppLogLevel.Warn, warning);
            return;
        }

        var draft = new MailDraft
        {
            To = { address },
            Subject = $"Time to review '{name}'",
            Text =
                $"The page '{name}' has reached its best-before date. "
                + $"Check that it is still right: {request.PublicOrigin}/{node.Id}.html",
        };
        var message = draft.Build(call, mail.Value.Sender);
        var sender = call.Invocation.Addon.Name;
        writes.Run(call, (Mailer mailer) =>
            mailer.SendAsync(message, sender, wait: false, CancellationToken.None, time)
        );
    }
}
