using Platform.Admin.Pages;
using Platform.Admin.Wording;
using Platform.Content.Audit;
using Platform.Content.Reviews;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.Mail;

namespace Platform.Admin.Reviews;

internal sealed class ReviewMails(
    SiteStore site,
    UserDirectory users,
    HostMails mails,
    MailAllowance allowance,
    AdminOrigin adminOrigin
) : IReviewMails
{
    private const string Sender = "Review";

    public async Task<ReviewMailing> AskedAsync(SiteNode page, Review? earlier)
    {
        var readers = site.Tree.ReviewersOf(page, users).FindAll(account => HostMails.IsAddress(account.Email));
        if (readers.Count == 0)
        {
            return ReviewMailing.NoAddress;
        }

        if (allowance.Take(page.Review!.Asked.UserId, page.Id, LastAnswered(page, earlier)) is { } withheld)
        {
            return mails.HasServer ? withheld : ReviewMailing.NoServer;
        }

        foreach (var alike in readers.GroupBy(account => account.Profile.Language))
        {
            if (!await SendAsync([.. alike], () => Request(page, page.Review)))
            {
                allowance.GiveBack(page.Id);
                return ReviewMailing.Failed;
            }
        }

        return mails.HasServer ? ReviewMailing.Sent : ReviewMailing.NoServer;
    }

    public Task SentBackAsync(SiteNode page) => AnswerAsync(page, page.Review!, () => Return(page, page.Review!));

    public Task ApprovedAsync(SiteNode page, Review review, DateTimeOffset? publishAt) =>
        AnswerAsync(page, review, () => Approval(page, review, publishAt));

    private static DateTimeOffset LastAnswered(SiteNode page, Review? earlier)
    {
        Stamp?[] answers = [page.LastPublished, page.PublishLater?.By, earlier?.SentBack?.By];
        return answers.Max(answer => answer?.Time) ?? DateTimeOffset.MinValue;
    }

    // Every line is marked, so that none of a user's can pass for one of the host's.
    private static string Quoted(string comment) => string.Join('\n', comment.Split('\n').Select(line => $"> {line}"));

    private Letter Request(SiteNode page, Review review) =>
        new(
            Words.Of("Review.MailAskedSubject", page.Draft.Name),
            Words.Of("Review.MailAsked", users.FullNameOf(review.Asked), page.Draft.Name),
            Words.Of("Review.MailLookAt", LinkTo(page.ReviewUrl(), review)),
            review.Comment
        );

    private Letter Return(SiteNode page, Review review) =>
        new(
            Words.Of("Review.MailSentBackSubject", page.Draft.Name),
            Words.Of("Review.MailSentBack", users.FullNameOf(review.SentBack!.By), page.Draft.Name),
            Words.Of("Review.MailOpen", LinkTo(page.AdminUrl(), review)),
            review.SentBack.Comment
        );

    private Letter Approval(SiteNode page, Review review, DateTimeOffset? publishAt)
    {
        var tree = site.Tree;
        var name = page.Draft.Name;
        var publisher = users.FindById(AuditTrail.Actor.UserId)?.FullName ?? AuditTrail.Actor.Name;
        var link = Words.Of("Review.MailOpen", LinkTo(page.AdminUrl(), review));
        if (publishAt is { } time)
        {
            var when = $"{tree.LocalTime(time)} ({tree.Settings.TimeZone.Id})";
            var news = Words.Of("Review.MailScheduled", publisher, name, when);
            return new(Words.Of("Review.MailScheduledSubject", name), news, link);
        }

        var key = tree.IsOnline(page) ? "Review.MailPublished" : "Review.MailPublishedButWaits";
        return new(Words.Of("Review.MailPublishedSubject", name), Words.Of(key, publisher, name), link);
    }

    private async Task AnswerAsync(SiteNode page, Review review, Func<Letter> write)
    {
        var author = users.FindById(review.Asked.UserId);
        if (!HostMails.IsAddress(author?.Email) || !site.Tree.MayEdit(author, page))
        {
            return;
        }

        if (author.Id != AuditTrail.Actor.UserId)
        {
            await SendAsync([author], write);
        }
    }

    /// <param name="readers">All read the same language.</param>
    private Task<bool> SendAsync(List<Content.Users.Account> readers, Func<Letter> write)
    {
        var settings = site.Tree.Settings;
        var letter = Words.For(readers[0], settings, write);
        var comment = letter.Comment is null ? null : Quoted(letter.Comment);
        string?[] paragraphs = [letter.News.ReplaceLineEndings(" "), comment, letter.Link, settings.Name];
        var text = string.Join("\n\n", paragraphs.OfType<string>());
        return mails.QueueAsync(Sender, readers.Select(reader => reader.Email!), letter.Subject, text);
    }

    private string LinkTo(string path, Review review) =>
        (adminOrigin.Value ?? site.Tree.Settings.Origin ?? review.Origin) + path;

    private sealed record Letter(string Subject, string News, string Link, string? Comment = null);
}
