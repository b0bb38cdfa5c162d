using Platform.Content.Reviews;

namespace Platform.Admin.Reviews;

/// <summary>Keeps an author from flooding publishers with mail. Each node counts for itself.</summary>
internal sealed class MailAllowance(TimeProvider clock)
{
    public const int PerAuthor = 20;

    private static readonly TimeSpan Period = TimeSpan.FromHours(1);

    private readonly List<Mailed> _recent = [];

    /// <summary>Counts a mail, if it may be sent.</summary>
    /// <param name="answered">When a publisher last dealt with the page. A mail before that no longer stands for it.</param>
    /// <returns>Null if it may, and otherwise why not.</returns>
    public ReviewMailing? Take(string? authorId, string pageId, DateTimeOffset answered)
    {
        var now = clock.GetUtcNow();
        lock (_recent)
        {
            _recent.RemoveAll(mail => mail.Time <= now - Period);
            if (_recent.Exists(mail => mail.PageId == pageId && mail.Time > answered))
            {
                return ReviewMailing.AlreadySent;
            }

            if (_recent.Count(mail => mail.AuthorId == authorId) >= PerAuthor)
            {
                return ReviewMailing.TooMany;
            }

            _recent.Add(new(authorId, pageId, now));
            return null;
        }
    }

    /// <summary>For a mail that could not be sent after all.</summary>
    public void GiveBack(string pageId)
    {
        lock (_recent)
        {
            _recent.RemoveAll(mail => mail.PageId == pageId);
        }
    }

    private sealed record Mailed(string? AuthorId, string PageId, DateTimeOffset Time);
}
