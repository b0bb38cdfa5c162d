using Platform.Content.Audit;
using Platform.Content.Reviews;
using Platform.Content.Rights;

namespace Platform.Content.Site;

/// <summary>
/// Puts drafts before visitors and takes them away again, now or at a set time. Nodes without drafts are left as they
/// are.
/// </summary>
public sealed class PublishingService(SiteStore store, IReviewMails mails, TimeProvider clock)
{
    /// <summary>Approves the page's review, if it has one.</summary>
    /// <param name="revision">If given, only that draft is published, so nobody publishes what they never saw.</param>
    public Task<SiteNode> PublishAsync(string id, int? revision = null) =>
        ApproveAsync(id, revision, publishAt: null, (change, node) =>
        {
            if (!node.HasDraft)
            {
                return node.IsWaiting() ? WaitingFiles.Publish(change, node) : node;
            }

            var wasScheduled = node.PublishLater?.Content.SameAs(node.Draft) == true;
            var fileIds = FilesGoingOut(change, node);
            return Publish(change, wasScheduled ? node with { PublishLater = null } : node, node.Draft, fileIds);
        });

    public Task<SiteNode> UnpublishAsync(string id) =>
        store.ChangeAsync(change =>
        {
            var node = Publishable(change, id);
            return node.HasDraft ? Unpublish(change, node) : node;
        });

    /// <summary>Replaces the node's schedule. Null cancels a time. A time to publish approves a review.</summary>
    public Task<SiteNode> ScheduleAsync(
        string id,
        DateTimeOffset? publishAt,
        DateTimeOffset? unpublishAt,
        int? revision = null
    )
    {
        if (publishAt is not { } time)
        {
            return store.ChangeAsync(change =>
                Schedule(
                    change,
                    Publishable(change, id, revision) with
                    {
                        PublishLater = null,
                        UnpublishAt = unpublishAt,
                    }
                )
            );
        }

        return ApproveAsync(id, revision, time, (change, node) =>
        {
            var publish = new ScheduledPublish(time, node.Draft, change.Now) { FileIds = FilesGoingOut(change, node) };
            return Schedule(change, node with { PublishLater = publish, UnpublishAt = unpublishAt });
        });
    }

    /// <summary>Leaves a scheduled publishing as it is, with the draft that it was scheduled for.</summary>
    public Task<SiteNode> ScheduleUnpublishAsync(string id, DateTimeOffset unpublishAt) =>
        store.ChangeAsync(change => Schedule(change, Publishable(change, id) with { UnpublishAt = unpublishAt }));

    /// <summary>Carries out what is due, including anything that fell due while the host was down.</summary>
    public async Task RunDueAsync()
    {
        var now = clock.GetUtcNow();
        var due = store.Tree.Scheduled.Where(node => node.PublishLater?.Time <= now || node.UnpublishAt <= now);
        foreach (var node in due.ToList())
        {
            AuditTrail.Actor =
                node.PublishLater?.Time <= now
                    ? new($"{node.PublishLater.By.Name} (scheduled)", node.PublishLater.By.UserId) { IsApproved = true }
                    : new("schedule");
            await store.ChangeAsync(change => RunDue(change, node.Id, now));
        }
    }

    private static SiteNode Publishable(SiteChange change, string id, int? revision = null)
    {
        change.Rights.RequirePublisher(change.Tree, change.Tree.Get(id));
        return change.Editable(id, revision);
    }

    private static string[] FilesGoingOut(SiteChange change, SiteNode page) =>
        [
            .. WaitingFiles
                .UsedBy(page, page.Draft, change.Tree)
                .Where(file => change.Rights.MayPublish(change.Tree, file))
                .Select(file => file.Id),
        ];

    private static SiteNode? RunDue(SiteChange change, string id, DateTimeOffset now)
    {
        var node = change.Tree.Find(id);
        if (node?.PublishLater?.Time <= now)
        {
            var due = node.PublishLater;
            node = Publish(change, node with { PublishLater = null }, due.Content, due.FileIds);
        }

        return node?.UnpublishAt <= now ? Unpublish(change, node with { UnpublishAt = null }) : node;
    }

    private static SiteNode Schedule(SiteChange change, SiteNode node)
    {
        if (node.UnpublishAt is not null)
        {
            CheckMayGoOffline(node);
        }

        if (FaultOfSchedule(node, change.Now.Time) is { } fault)
        {
            throw new RefusedException(Refusal.Invalid, fault);
        }

        var times = $"publish {Describe(node.PublishLater?.Time)}, unpublish {Describe(node.UnpublishAt)}";
        change.Audit("scheduled", $"{node.Label}: {times}");
        return change.Put(node);

        static string Describe(DateTimeOffset? time) => time?.UtcDateTime.ToString("u") ?? "never";
    }

    private static string? FaultOfSchedule(SiteNode node, DateTimeOffset now)
    {
        if (!node.HasDraft)
        {
            return "Only pages, articles and links are published.";
        }

        if (node.PublishLater?.Time <= now || node.UnpublishAt <= now)
        {
            return "A scheduled time must be in the future.";
        }

        return node.UnpublishAt <= node.PublishLater?.Time
            ? "The page must be published before it is unpublished."
            : null;
    }

    private static SiteNode Publish(SiteChange change, SiteNode node, PageContent content, IEnumerable<string> fileIds)
    {
        // An imported page may come with the stamp of its last publishing elsewhere.
        var stamp = node.FirstPublished is null ? node.LastPublished ?? change.Now : change.Now;

        // The address first, while a page that was never public still needs no redirect.
        node = PageUris.Put(change, node with { Published = content, LastPublished = stamp });
        node = change.Put(node with { FirstPublished = node.FirstPublished ?? change.Now });
        PageHistory.Record(change, node, RevisionKind.Published);
        change.Audit("published", node.Label);
        change.Raise("publishing:publish", node);
        var files = fileIds.Select(change.Tree.Find).OfType<SiteNode>();
        foreach (var file in files.Where(file => file.IsWaiting() && !change.Tree.IsInTrash(file)).ToList())
        {
            WaitingFiles.Publish(change, file);
        }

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
            throw new RefusedException(
                Refusal.Conflict,
                "The start page cannot be unpublished: every other page would go offline with it."
            );
        }
    }

    /// <param name="publish">Is given the node without its review.</param>
    private async Task<SiteNode> ApproveAsync(
        string id,
        int? revision,
        DateTimeOffset? publishAt,
        Func<SiteChange, SiteNode, SiteNode> publish
    )
    {
        var (published, review) = await store.ChangeAsync(change =>
        {
            var node = Publishable(change, id, revision);
            ReviewRules.RequireSeen(change, node, revision);
            return (publish(change, ReviewRules.Approved(change, node)), node.PendingReview());
        });
        if (review is not null)
        {
            await mails.ApprovedAsync(published, review, publishAt);
        }

        return published;
    }
}
