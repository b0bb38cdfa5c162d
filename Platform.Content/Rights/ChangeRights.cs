using Platform.Content.Audit;
using Platform.Content.Site;
using Platform.Content.Translations;
using Platform.Content.Users;

namespace Platform.Content.Rights;

/// <summary>
/// Holds a change of the site to the rights of whoever makes it. They are those from before the change, so that none
/// can give itself more.
/// </summary>
internal sealed class ChangeRights(SiteTree before, Actor actor, UserDirectory users)
{
    private static readonly Account Host = new("", "", null, Role.Admin, "", []);

    // Null for a user who has been deleted meanwhile.
    private readonly Account? _account = actor.UserId is null ? Host : users.FindById(actor.UserId);

    private bool IsFree => actor.IsApproved || _account?.Role >= Role.Editor;

    /// <param name="tree">One that has the node, which may be new.</param>
    public bool MayPublish(SiteTree tree, SiteNode node) => tree.MayPublish(_account, node);

    public bool MayEdit(SiteTree tree, SiteNode node) => tree.MayEdit(_account, node);

    /// <inheritdoc cref="TranslationSets.SeenBy"/>
    public PageContent? Seen(SiteTree tree, SiteNode node) => tree.SeenBy(_account, node);

    public void RequireAuthor(SiteTree tree, SiteNode node)
    {
        if (!IsFree && !tree.MayEdit(_account, node))
        {
            throw SiteRights.NotYours();
        }
    }

    public void RequirePublisher(SiteTree tree, SiteNode node)
    {
        RequireAuthor(tree, node);
        if (!IsFree && !tree.MayPublish(_account, node))
        {
            throw SiteRights.ForPublishers();
        }
    }

    /// <summary>For taking a node from a parent, and for putting it below one.</summary>
    public void RequirePlacing(SiteTree tree, SiteNode node, SiteNode parent)
    {
        RequireAuthor(tree, parent);
        if (!IsFree && !tree.MayPlace(_account, node, parent))
        {
            throw SiteRights.ForPublishers();
        }
    }

    public void RequireWholeSite()
    {
        if (!IsFree)
        {
            throw new RefusedException(Refusal.Forbidden, "Only an editor of the whole site may change that.");
        }
    }

    /// <summary>Judges what a change has come to, so that a service that forgets to ask lets nobody past.</summary>
    public void Check(SiteTree after, IEnumerable<string> touchedIds)
    {
        if (IsFree)
        {
            return;
        }

        if (!ReferenceEquals(before.Resources, after.Resources) || !ReferenceEquals(before.Redirects, after.Redirects))
        {
            RequireWholeSite();
        }

        foreach (var id in touchedIds)
        {
            Check(before.Find(id), after.Find(id), after);
        }
    }

    private static bool ChangesWhatVisitorsGet(SiteNode old, SiteNode current) =>
        !ReferenceEquals(old.Published, current.Published)
        || !ReferenceEquals(old.ReaderIds, current.ReaderIds)
        || !ReferenceEquals(old.PublishLater, current.PublishLater)
        || old.UnpublishAt != current.UnpublishAt;

    // Its place among siblings and its address also change when others move.
    private static bool IsWorkedOn(SiteNode old, SiteNode current) =>
        !ReferenceEquals(old.Draft, current.Draft)
        || old.Review != current.Review
        || old.ParentId != current.ParentId
        || old.Trashed != current.Trashed;

    private void Check(SiteNode? old, SiteNode? current, SiteTree after)
    {
        if (!ReferenceEquals(old?.Editors, current?.Editors) && current is not null)
        {
            RequireWholeSite();
        }

        if (old is null)
        {
            CheckNew(current, after);
        }
        else if (current is null || ChangesWhatVisitorsGet(old, current))
        {
            RequirePublisher(before, old);
        }
        else if (IsWorkedOn(old, current))
        {
            RequireAuthor(before, old);
            CheckNotScheduled(old);
        }
    }

    // A file that was approved for a later time would otherwise go out with contents that nobody has seen.
    private void CheckNotScheduled(SiteNode node)
    {
        if (!node.IsWaiting() || MayPublish(before, node))
        {
            return;
        }

        if (before.Scheduled.Any(page => page.PublishLater?.FileIds.Contains(node.Id) == true))
        {
            throw new RefusedException(
                Refusal.Forbidden,
                $"'{node.Draft.Name}' goes out with a scheduled page, so only a publisher may change it."
            );
        }
    }

    private void CheckNew(SiteNode? node, SiteTree after)
    {
        if (node is null)
        {
            return;
        }

        RequireAuthor(after, node);
        if (node.Published is not null && !MayPublish(after, node))
        {
            throw new RefusedException(
                Refusal.Forbidden,
                "Only a publisher may make folders and archives, since they have no draft."
            );
        }
    }
}
