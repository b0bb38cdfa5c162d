using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Comparing;
using Platform.Admin.Frames;
using Platform.Admin.Links;
using Platform.Admin.Pages;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Reviews;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Reviews;

/// <summary>Shows a publisher all that would go out, and takes their answer.</summary>
internal sealed class ReviewModel(
    ReviewService reviews,
    PublishingService publishing,
    PageComparer comparer,
    PageFindings findings,
    FrameTickets frames,
    AdminOrigin adminOrigin,
    UserDirectory users
) : NodePage
{
    private const string ListUrl = "/admin/reviews";

    /// <summary>One state for the whole screen, so that the revision in its forms is the one that it shows.</summary>
    public SiteTree ShownTree => field ??= Tree;

    public SiteNode Shown => ShownTree.Get(Id);

    public ReviewNote? Note => ReviewNote.Of(Shown, ShownTree, users);

    public string ChangedBy => users.FullNameOf(Shown.Modified);

    /// <summary>Whether the form that was sent came from a screen that showed something else.</summary>
    public bool WasOutdated => Entered("revision") is { } sent && sent != $"{Shown.Revision}";

    public Comparison Changes() => comparer.Compare(View, Shown.Published, Shown.Draft);

    /// <summary>Null if the draft is still as it was asked for.</summary>
    public Comparison? LaterChanges() =>
        Shown.Draft.SameAs(Shown.Review!.Content) ? null : comparer.Compare(View, Shown.Review.Content, Shown.Draft);

    public List<FindingItem> Findings() => findings.In(View, Shown, Shown.Draft);

    /// <summary>Those that stay behind, as they are in someone else's section, are among the findings.</summary>
    public List<SiteNode> Files() => [.. WaitingFiles.UsedBy(Shown, Shown.Draft, ShownTree).Where(View.MayPublish)];

    public string FrameUrl(bool published)
    {
        CanvasKind? kind = adminOrigin.Value is null ? null : CanvasKind.OnlyToLookAt;
        return frames.UrlFor(User, new(Id) { ShowsPublished = published, Canvas = kind });
    }

    public Task<IActionResult> OnPostPublishAsync(int revision) =>
        AnswerAsync(async () =>
        {
            var page = await publishing.PublishAsync(Id, revision);
            return Words.Of(Tree.IsOnline(page) ? "Review.Published" : "Review.PublishedButWaits", page.Draft.Name);
        });

    public Task<IActionResult> OnPostScheduleAsync(int revision, string? publishAt) =>
        AnswerAsync(async () =>
        {
            var time = PageDates.Parse(publishAt ?? "", Tree.Settings.TimeZone)
                ?? throw new RefusedException(Refusal.Invalid, Words.Of("Tree.NotATime"));
            var page = await publishing.ScheduleAsync(Id, time, Node.UnpublishAt, revision);
            return Words.Of("Review.Scheduled", page.Draft.Name, Tree.LocalTime(time));
        });

    public Task<IActionResult> OnPostSendBackAsync(string? comment) =>
        AnswerAsync(async () => Words.Of("Review.SentBack", (await reviews.SendBackAsync(Id, comment)).Draft.Name));

    private Task<IActionResult> AnswerAsync(Func<Task<string?>> answer) =>
        ChangeAsync(
            async () =>
            {
                if (Node.PendingReview() is null)
                {
                    throw new RefusedException(Refusal.Conflict, Words.Of("Review.TooLate"));
                }

                try
                {
                    return await answer();
                }
                catch (EditConflictException)
                {
                    throw new RefusedException(Refusal.Conflict, Words.Of("Review.NothingPublished"));
                }
            },
            () => ListUrl
        );
}
