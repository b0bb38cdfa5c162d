using Platform.Content.Audit;

namespace Platform.Content.Site;

/// <summary>Puts drafts before visitors and takes them away again, now or at a set time. Nodes without drafts are left as they are.</summary>
public sealed class PublishingService(SiteStore store, TimeProvider clock)
{
    /// <param name="revision">If given, only that draft is published, so nobody publishes what they have not seen.</param>
    public Task<SiteNode> PublishAsync(string id, int? revision = null) => store.ChangeAsync(change => change.Editable(id, revision) is { HasDraft: true } node
        ? Publish(change, node.PublishLater?.Content.SameAs(node.Draft) == true ? node with { PublishLater = null } : node, node.Draft)
        : change.Tree.Get(id));

    public Task<SiteNode> UnpublishAsync(string id) => store.ChangeAsync(change => change.Editable(id) is { HasDraft: true } node ? Unpublish(change, node) : change.Tree.Get(id));

    /// <summary>Replaces the node's schedule. Null cancels a time.</summary>
    public Task<SiteNode> ScheduleAsync(string id, DateTimeOffset? publishAt, DateTimeOffset? unpublishAt, int? revision = null) => store.ChangeAsync(change =>
    {
        var node = change.Editable(id, revision);
        var mistake = !node.HasDraft ? "Only pages, articles and links are published."
            : publishAt <= change.Now.Time || unpublishAt <= change.Now.Time ? "A scheduled time must be in the future."
            : unpublishAt <= publishAt ? "The page must be published before it is unpublished."
            : null;
        if (unpublishAt is not null)
        {
            CheckMayGoOffline(node);
        }

        change.Audit("scheduled", mistake is null ? $"{node.Label}: publish {Describe(publishAt)}, unpublish {Describe(unpublishAt)}" : throw new RefusedException(Refusal.Invalid, mistake));
        return change.Put(node with { PublishLater = publishAt is { } time ? new ScheduledPublish(time, node.Draft, change.Now) : null, UnpublishAt = unpublishAt });

        static string Describe(DateTimeOffset? time) => time?.UtcDateTime.ToString("u") ?? "never";
    });

    /// <summary>Carries out what is due, including anything that fell due while the host was down.</summary>
    public async Task RunDueAsync()
    {
        var now = clock.GetUtcNow();
        foreach (var due in store.Tree.Scheduled.Where(node => node.PublishLater?.Time <= now || node.UnpublishAt <= now).ToList())
        {
            AuditTrail.Actor = due.PublishLater?.Time <= now ? new($"{due.PublishLater.By.Name} (scheduled)", due.PublishLater.By.UserId) : new("schedule");
            await store.ChangeAsync(change =>
            {
                var node = change.Tree.Find(due.Id);
                node = node?.PublishLater?.Time <= now ? Publish(change, node with { PublishLater = null }, node.PublishLater.Content) : node;
                return node?.UnpublishAt <= now ? Unpublish(change, node with { UnpublishAt = null }) : node;
            });
        }
    }

    private static SiteNode Publish(SiteChange change, SiteNode node, PageContent content)
    {
        // The address first, while a page that was never public still needs no redirect.
        node = PageUris.Put(change, node with { Published = content, LastPublished = change.Now });
        node = change.Put(node with { FirstPublished = node.FirstPublished ?? change.Now });
        PageHistory.Record(change, node, RevisionKind.Published);
        change.Audit("published", node.Label);
        change.Raise("publishing:publish", node);
        return node;
    }

    private static SiteNode Unpublish(SiteChange change, SiteNode node)
    {
        CheckMayGoOffline(node);
        change.Audit("unpublished", node.Label);
        change.Raise("publishing:unpublish", node);
        return change.Put(node with { Published = null });
    }

    private static void CheckMayGoOffline(SiteNode node)
    {
        if (node.ParentId is null)
        {
            throw new RefusedException(Refusal.Conflict, "The start page cannot be unpublished: every other page would go offline with it.");
        }
    }
}
