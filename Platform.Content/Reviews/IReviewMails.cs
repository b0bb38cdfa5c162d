using Platform.Content.Site;

namespace Platform.Content.Reviews;

/// <summary>What became of the mail about a request.</summary>
public enum ReviewMailing
{
    Sent,

    /// <summary>The publishers got one about this page a short while ago, and have not answered.</summary>
    AlreadySent,

    /// <summary>The author has asked for too many reviews in a short while.</summary>
    TooMany,
    NoAddress,
    NoServer,
    Failed,
}

/// <summary>Tells people of a change that is already stored, and which nothing that goes wrong here undoes.</summary>
public interface IReviewMails
{
    /// <param name="earlier">The request that this one replaces.</param>
    Task<ReviewMailing> AskedAsync(SiteNode page, Review? earlier);

    Task SentBackAsync(SiteNode page);

    /// <param name="publishAt">Null if it is published now.</param>
    Task ApprovedAsync(SiteNode page, Review review, DateTimeOffset? publishAt);
}
