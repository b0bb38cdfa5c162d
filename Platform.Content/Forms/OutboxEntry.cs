using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Forms;

/// <summary>An answer's mail that is in the outbox. There are two if only some recipients are tried again.</summary>
internal sealed record OutboxEntry(long? AnswerId, bool IsQueued, string? Cause)
{
    public static async Task<ILookup<long?, OutboxEntry>> OfAsync(PlatformDb db, List<long?> answerIds)
    {
        var entries = await db
            .Outbox.Where(mail => answerIds.Contains(mail.AnswerId))
            .Select(mail => new OutboxEntry(mail.AnswerId, mail.NextAttempt != null, mail.Cause))
            .ToListAsync();
        return entries.ToLookup(entry => entry.AnswerId);
    }

    /// <summary>Of a mail that has not been delivered. One that is not in the outbox either never will be.</summary>
    public static AnswerMail StateOf(List<OutboxEntry> entries)
    {
        if (entries.Count == 0 || entries.Exists(entry => !entry.IsQueued))
        {
            return AnswerMail.Failed;
        }

        return entries.Exists(entry => entry.Cause is not null) ? AnswerMail.Retrying : AnswerMail.Waiting;
    }
}
