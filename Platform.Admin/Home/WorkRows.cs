using Platform.Admin.Pages;
using Platform.Admin.Reviews;
using Platform.Admin.Wording;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Home;

/// <summary>A page in a list of work.</summary>
/// <param name="Detail">What has happened to it, or will.</param>
internal sealed record WorkRow(string Name, string Url, string Address, string Detail, string? Comment = null);

internal sealed class WorkRows(SiteTree tree, UserDirectory users)
{
    public WorkRow ToReview(SiteNode page) => Requested(page) with { Url = page.ReviewUrl() };

    public WorkRow Requested(SiteNode page)
    {
        var note = ReviewNote.Of(page, tree, users)!;
        return Row(page, note.Text) with { Comment = note.Comment };
    }

    public WorkRow Draft(SiteNode page)
    {
        var key = page.Published is null ? "Home.UnpublishedDraft" : "Home.ChangedDraft";
        return Row(page, Words.Of(key, tree.LocalTime(page.Modified.Time)));
    }

    public WorkRow Scheduled(SiteNode page)
    {
        string?[] events =
        [
            At("Home.PublishedAt", page.PublishLater?.Time),
            At("Home.UnpublishedAt", page.UnpublishAt),
        ];
        return Row(page, string.Join('\n', events.OfType<string>()));
    }

    private static WorkRow Row(SiteNode page, string detail) => new(page.Draft.Name, page.AdminUrl(), page.Uri, detail);

    private string? At(string key, DateTimeOffset? time) =>
        time is null ? null : Words.Of(key, tree.LocalTime(time.Value));
}
