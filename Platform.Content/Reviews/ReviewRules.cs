using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Content.Reviews;

/// <summary>
/// What other changes of the site do to a review. A page's revision stands for all that a reviewer has seen, so while
/// the page has a review it also rises when a file that would go out with it changes.
/// </summary>
internal static class ReviewRules
{
    /// <summary>Without a revision, nobody can know that the caller has seen what changed after the request.</summary>
    public static void RequireSeen(SiteChange change, SiteNode page, int? revision)
    {
        if (
            revision is null
            && page.PendingReview() is { } review
            && !review.IsKnownTo(change.Now.UserId, page.Revision)
        )
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"{page.Modified.Name} has changed '{page.Draft.Name}' since its review was asked for, so nothing was published. "
                    + $"Look at the draft, and name its revision, which is now {page.Revision}."
            );
        }
    }

    /// <summary>The page without its review, for publishing or scheduling its draft.</summary>
    public static SiteNode Approved(SiteChange change, SiteNode page)
    {
        if (page.PendingReview() is { } review)
        {
            change.Audit("approved", $"{page.Label} at revision {page.Revision}, for {review.Asked.Name}");
        }

        return page with
        {
            Review = null,
        };
    }

    /// <summary>Its files can now change unnoticed, so a revision that a reviewer holds must stop being valid.</summary>
    public static SiteNode Withdraw(SiteChange change, SiteNode page)
    {
        var usesFiles = WaitingFiles.UsedBy(page, page.Draft, change.Tree).Any();
        return change.Put(page with { Review = null, Revision = page.Revision + (usesFiles ? 1 : 0) });
    }

    public static void WithdrawAllIn(SiteChange change, SiteNode top)
    {
        var tree = change.Tree;
        foreach (var page in tree.Reviewed.Where(page => tree.Lineage(page).Any(step => step.Id == top.Id)))
        {
            Withdraw(change, page);
        }
    }

    /// <summary>The review that a page has once its draft is saved again.</summary>
    public static Review? AfterSaving(SiteChange change, SiteNode page)
    {
        var userId = change.Now.UserId;
        return page.PendingReview() is { } review && review.IsKnownTo(userId, page.Revision)
            ? review with
            {
                Amended = new(userId, page.Revision + 1),
            }
            : page.Review;
    }

    public static void NoteSavedFile(SiteChange change, SiteNode old, SiteNode file)
    {
        if (!file.IsWaiting())
        {
            return;
        }

        // A reviewer who mends an alternative text has no need to be warned of it.
        var isMended = old.Draft.File == file.Draft.File && change.Rights.MayPublish(change.Tree, file);
        if (!isMended)
        {
            NoteChangedFiles(change, [file]);
        }
    }

    public static void NoteChangedFiles(SiteChange change, IEnumerable<SiteNode> nodes)
    {
        var fileIds = nodes.Where(node => node.IsWaiting()).Select(file => file.Id).ToHashSet();
        if (fileIds.Count == 0)
        {
            return;
        }

        var tree = change.Tree;
        foreach (var page in tree.Reviewed)
        {
            if (WaitingFiles.UsedBy(page, page.Draft, tree).Any(file => fileIds.Contains(file.Id)))
            {
                change.Put(page with { Revision = page.Revision + 1, Modified = change.Now });
            }
        }
    }
}
