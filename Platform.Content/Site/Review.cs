namespace Platform.Content.Site;

/// <summary>An author's request to have a draft published. It is stored as JSON, so members keep their names.</summary>
/// <param name="Revision">The draft's, when it was asked.</param>
/// <param name="Content">The draft as it was then, so that a reviewer can be shown what has changed since.</param>
/// <param name="Origin">Where it was asked, for links in mails while the site's own address is unknown.</param>
public sealed record Review(Stamp Asked, int Revision, string? Comment, PageContent Content, string Origin)
{
    /// <summary>Null while it waits for a publisher.</summary>
    public ReviewAnswer? SentBack { get; init; }

    /// <summary>The latest of the saves that one user alone has made since it was asked.</summary>
    public ReviewAmendment? Amended { get; init; }

    /// <summary>Whether that revision holds only what was asked for, and what this user has changed since.</summary>
    internal bool IsKnownTo(string? userId, int revision) =>
        revision == Revision || Amended == new ReviewAmendment(userId, revision);
}

public sealed record ReviewAnswer(Stamp By, string Comment);

public sealed record ReviewAmendment(string? UserId, int Revision);
