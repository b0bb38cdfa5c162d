using Platform.Content.Site;

namespace Platform.Content.Reviews;

/// <summary>Asks for reviews, and sends pages back. <see cref="PublishingService"/> approves them.</summary>
public sealed class ReviewService(SiteStore store, IReviewMails mails)
{
    public const int MaxComment = 2000;

    /// <summary>Replaces any earlier request.</summary>
    /// <param name="revision">If given, the draft must not have changed since.</param>
    /// <param name="origin">That of the author's request.</param>
    public async Task<(SiteNode Page, ReviewMailing Mailing)> AskAsync(
        string id,
        string? comment,
        int? revision,
        string origin
    )
    {
        var (page, earlier) = await store.ChangeAsync(change =>
        {
            var node = change.Editable(id, revision);
            if (!node.HasDraft)
            {
                throw new RefusedException(Refusal.Invalid, "Only pages, articles and links are reviewed.");
            }

            var review = new Review(change.Now, node.Revision, Checked(comment), node.Draft, origin);
            change.Audit("asked for a review of", Described(node, review.Comment));
            return (change.Put(node with { Review = review }), node.Review);
        });
        return (page, await mails.AskedAsync(page, earlier));
    }

    /// <summary>Also takes away the comment on a page that was sent back. A page with neither is left as it is.</summary>
    public Task<SiteNode> WithdrawAsync(string id) =>
        store.ChangeAsync(change =>
        {
            var node = change.Editable(id);
            if (node.Review is null)
            {
                return node;
            }

            change.Audit("withdrew the review of", node.Label);
            return ReviewRules.Withdraw(change, node);
        });

    public async Task<SiteNode> SendBackAsync(string id, string? comment)
    {
        var page = await store.ChangeAsync(change =>
        {
            var node = change.Editable(id);
            change.Rights.RequirePublisher(change.Tree, node);
            var review = node.PendingReview()
                ?? throw new RefusedException(Refusal.Conflict, $"'{node.Draft.Name}' does not wait for a review.");
            var reason = Checked(comment)
                ?? throw new RefusedException(Refusal.Invalid, "Write a comment that tells the author what to change.");
            change.Audit("sent back", Described(node, reason));
            return change.Put(node with { Review = review with { SentBack = new(change.Now, reason) } });
        });
        await mails.SentBackAsync(page);
        return page;
    }

    private static string Described(SiteNode node, string? comment) =>
        comment is null ? node.Label : $"{node.Label}: {comment}";

    /// <summary>Null for one that is blank.</summary>
    private static string? Checked(string? comment)
    {
        var text = UnicodeText.Checked(comment ?? "", "The comment").ReplaceLineEndings("\n").Trim();
        if (text.Length > MaxComment)
        {
            throw new RefusedException(Refusal.Invalid, $"A comment has at most {MaxComment} characters.");
        }

        return text.Length == 0 ? null : text;
    }
}
