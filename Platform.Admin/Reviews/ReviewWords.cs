using System.Globalization;
using Platform.Admin.Wording;
using Platform.Content.Reviews;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Reviews;

public static class ReviewWords
{
    /// <summary>Null if the publishers have had a mail about it.</summary>
    public static string? WarningOf(ReviewMailing mailing) =>
        mailing switch
        {
            ReviewMailing.TooMany => Words.Of("Review.TooManyMails", MailAllowance.PerAuthor),
            ReviewMailing.NoAddress => Words.Of("Review.NoAddress"),
            ReviewMailing.NoServer => Words.Of("Review.NoServer"),
            ReviewMailing.Failed => Words.Of("Review.MailFailed"),
            _ => null,
        };

    /// <summary>Where the request was sent.</summary>
    public static string OwnOrigin(this HttpContext context) => $"{context.Request.Scheme}://{context.Request.Host}";

    internal static string NoticeOf(ReviewMailing mailing) =>
        mailing switch
        {
            ReviewMailing.Sent => Words.Of("Review.AskedAndMailed"),
            ReviewMailing.AlreadySent => Words.Of("Review.AskedAndMailedEarlier"),
            _ => Words.Of("Review.Asked"),
        };

    internal static string ReviewUrl(this SiteNode page) => $"/admin/pages/{page.Id}/review";

    /// <summary>The name that they had then, if the user has been deleted.</summary>
    internal static string FullNameOf(this UserDirectory users, Stamp stamp) =>
        users.FindById(stamp.UserId)?.FullName ?? stamp.Name;

    /// <summary>In the site's time zone.</summary>
    internal static string LocalTime(this SiteTree tree, DateTimeOffset time) =>
        TimeZoneInfo
            .ConvertTime(time, tree.Settings.TimeZone)
            .ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
