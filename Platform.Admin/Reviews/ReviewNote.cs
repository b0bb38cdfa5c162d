using Platform.Admin.Wording;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Reviews;

/// <summary>Where a page's review stands, in words: who asked or sent it back, when, and with what comment.</summary>
internal sealed record ReviewNote(bool IsPending, string Text, string? Comment)
{
    /// <summary>Null for a page that has no review.</summary>
    public static ReviewNote? Of(SiteNode page, SiteTree tree, UserDirectory users)
    {
        if (page.Review is not { } review)
        {
            return null;
        }

        return review.SentBack is { } answer
            ? new(false, Told("Review.SentBackBy", answer.By), answer.Comment)
            : new(true, Told("Review.AskedBy", review.Asked), review.Comment);

        string Told(string key, Stamp stamp) => Words.Of(key, users.FullNameOf(stamp), tree.LocalTime(stamp.Time));
    }
}
