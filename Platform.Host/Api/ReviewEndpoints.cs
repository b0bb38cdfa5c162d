using Platform.Admin;
using Platform.Admin.Reviews;
using Platform.Content;
using Platform.Content.Reviews;
using Platform.Content.Site;

namespace Platform.Host.Api;

/// <summary>Asking for a review, and sending a page back. Publishing or scheduling it approves.</summary>
internal static class ReviewEndpoints
{
    private const int MaxCount = 200;

    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("/reviews", List).WithSummary("List the pages that wait for the caller's review, oldest first");

        group.MapPost("/pages/{id}/review", AskAsync).WithSummary("Ask for the draft to be published");

        group
            .MapDelete("/pages/{id}/review", async (string id, ReviewService reviews, NodeViews views) =>
                views.Of(await reviews.WithdrawAsync(id))
            )
            .WithSummary("Withdraw the request");

        group
            .MapPost("/pages/{id}/review/send-back", SendBackAsync)
            .WithSummary("Send the draft back to its author, with a comment");
    }

    private static ReviewList List(HttpContext context, SiteStore site, int skip = 0, int count = 50)
    {
        if (skip < 0 || count is < 1 or > MaxCount)
        {
            throw new RefusedException(Refusal.Invalid, $"skip is 0 or more, and count is 1 to {MaxCount}.");
        }

        var waiting = site.Tree.WaitingFor(context.Editor()).ToList();
        return new(waiting.Count, waiting.Skip(skip).Take(count).Select(WaitingPage.Of));
    }

    private static async Task<NodeView> AskAsync(
        string id,
        ReviewRequest? body,
        HttpContext context,
        ReviewService reviews,
        NodeViews views
    )
    {
        var (page, mailing) = await reviews.AskAsync(id, body?.Comment, body?.Revision, context.OwnOrigin());
        return views.Of(page) with { Warning = ReviewWords.WarningOf(mailing) };
    }

    private static async Task<NodeView> SendBackAsync(
        string id,
        Reason? body,
        ReviewService reviews,
        NodeViews views
    ) => views.Of(await reviews.SendBackAsync(id, body?.Comment));

    internal sealed record ReviewRequest(string? Comment = null, int? Revision = null);

    internal sealed record Reason(string? Comment = null);

    internal sealed record ReviewList(int Total, IEnumerable<WaitingPage> Reviews);

    internal sealed record WaitingPage(string Id, string Name, string Uri, int Revision, ReviewView Review)
    {
        public static WaitingPage Of(SiteNode page) =>
            new(page.Id, page.Draft.Name, page.EncodedUri, page.Revision, ReviewView.Of(page)!);
    }
}

/// <param name="Revision">The draft's, when it was asked.</param>
/// <param name="SentBack">Null while it waits for a publisher.</param>
internal sealed record ReviewView(Stamp Asked, int Revision, string? Comment, ReviewAnswer? SentBack)
{
    public static ReviewView? Of(SiteNode page) =>
        page.Review is { } review ? new(review.Asked, review.Revision, review.Comment, review.SentBack) : null;
}
