using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Reviews;

/// <summary>Which pages wait for a review, and for whom.</summary>
public static class SiteReviews
{
    /// <summary>Null also for one that has been sent back.</summary>
    public static Review? PendingReview(this SiteNode node) => node.Review is { SentBack: null } ? node.Review : null;

    /// <summary>The pages that wait, and that this user may publish. The one that has waited longest comes first.</summary>
    public static IEnumerable<SiteNode> WaitingFor(this SiteTree tree, Account? publisher) =>
        tree
            .Reviewed.Where(page => page.PendingReview() is not null && tree.MayPublish(publisher, page))
            .OrderBy(page => page.Review!.Asked.Time)
            .ThenBy(page => page.Id, StringComparer.Ordinal);

    /// <summary>The publishers that the page or one above it names, else the editors, else the administrators.</summary>
    public static List<Account> ReviewersOf(this SiteTree tree, SiteNode page, UserDirectory users)
    {
        var namedIds = tree.Lineage(page).SelectMany(step => step.Editors?.PublisherIds ?? []).ToList();
        var others = users.All.Where(account => account.Id != page.Review?.Asked.UserId).ToList();
        var named = others.FindAll(account => account.IsAnyOf(namedIds));
        if (named.Count > 0)
        {
            return named;
        }

        var editors = others.FindAll(account => account.Role == Role.Editor);
        return editors.Count > 0 ? editors : others.FindAll(account => account.Role == Role.Admin);
    }
}
