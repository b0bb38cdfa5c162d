using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Reviews;

/// <summary>What an editor has in hand, among the pages that they may still edit.</summary>
public sealed class OwnWork(SiteTree tree, Account editor)
{
    // Comparing a draft with what is published reads both whole, and one user may have imported every page.
    private const int MaxCompared = 1000;
    private const int LatestCompared = 100;

    public IEnumerable<SiteNode> ToReview => tree.WaitingFor(editor).Where(page => !IsAsker(page));

    public IEnumerable<SiteNode> Asked =>
        Requests.Where(page => page.Review!.SentBack is null).OrderByDescending(page => page.Review!.Asked.Time);

    public IEnumerable<SiteNode> SentBack =>
        Requests
            .Where(page => page.Review!.SentBack is not null)
            .OrderByDescending(page => page.Review!.SentBack!.By.Time);

    /// <summary>What happens first comes first.</summary>
    public IEnumerable<SiteNode> Scheduled =>
        tree.Scheduled.Where(IsInReach).OrderBy(page => page.PublishLater?.Time ?? page.UnpublishAt);

    /// <summary>Those with unpublished changes that they were the last to save, the latest first.</summary>
    public IEnumerable<SiteNode> Drafts =>
        LatestFirst(Candidates()).Where(IsInReach).Take(MaxCompared).Where(HasChanges);

    private IEnumerable<SiteNode> Requests => tree.Reviewed.Where(page => IsAsker(page) && IsInReach(page));

    // Unlike sorting, this costs little when only the first few are read.
    private static IEnumerable<SiteNode> LatestFirst(IEnumerable<SiteNode> pages)
    {
        var queue = new PriorityQueue<SiteNode, long>(pages.Select(page => (page, -page.Modified.Time.UtcTicks)));
        while (queue.Count > 0)
        {
            yield return queue.Dequeue();
        }
    }

    private static bool WasSavedAfterPublishing(SiteNode page) =>
        page.Published is null || page.Modified.Time > page.LastPublished?.Time;

    private static bool HasChanges(SiteNode page) =>
        (page.PublishLater?.Content ?? page.Published) is not { } approved || !page.Draft.SameAs(approved);

    /// <summary>The latest count whatever their stamps say, since a schedule can publish an older draft later.</summary>
    private IEnumerable<SiteNode> Candidates()
    {
        var own = tree
            .Nodes.Where(node => node.HasDraft && node.Modified.UserId == editor.Id && !IsAsker(node))
            .ToList();
        var seemPublished = own.Where(page => !WasSavedAfterPublishing(page));
        return own.Where(WasSavedAfterPublishing).Concat(LatestFirst(seemPublished).Take(LatestCompared));
    }

    private bool IsAsker(SiteNode page) => page.Review?.Asked.UserId == editor.Id;

    private bool IsInReach(SiteNode page) => tree.MayEdit(editor, page) && !tree.IsInTrash(page);
}
