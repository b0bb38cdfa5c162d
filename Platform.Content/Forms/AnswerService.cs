using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Database;

namespace Platform.Content.Forms;

/// <param name="SentFrom">The address that the visitor's page had.</param>
/// <param name="MailCause">What the mail server said, while the mail is in the outbox.</param>
public sealed record Answer(
    long Id,
    DateTimeOffset Time,
    string SentFrom,
    IReadOnlyList<AnswerField> Fields,
    AnswerMail Mail,
    string? MailCause
);

/// <summary>Reads and deletes the answers of a form that <see cref="FormDirectory"/> has given out.</summary>
public sealed class AnswerService(IDbContextFactory<PlatformDb> databases, AuditTrail audit)
{
    public const int MaxCount = 200;

    /// <summary>Newest first.</summary>
    /// <param name="through">An answer's id, to leave out those that came after it.</param>
    public async Task<List<Answer>> ReadAsync(FormState form, int skip, int count, long through = long.MaxValue)
    {
        await using var db = await databases.CreateDbContextAsync();
        var stored = await AnswersOf(db, form)
            .Where(answer => answer.Id <= through)
            .OrderByDescending(answer => answer.Id)
            .Skip(Math.Max(0, skip))
            .Take(Math.Clamp(count, 0, MaxCount))
            .ToListAsync();
        var mails = await OutboxEntry.OfAsync(db, stored.ConvertAll(answer => (long?)answer.Id));
        return stored.ConvertAll(answer => ViewOf(answer, [.. mails[answer.Id]]));
    }

    /// <summary>Zero if there is none.</summary>
    public async Task<long> NewestIdAsync(FormState form)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await AnswersOf(db, form).MaxAsync(answer => (long?)answer.Id) ?? 0;
    }

    /// <summary>Notes the export in the audit log.</summary>
    /// <returns>
    /// The answers that there are now, newest first. They are read a few at a time, each time they are gone through.
    /// </returns>
    public async Task<IAsyncEnumerable<Answer>> ExportAsync(FormState form)
    {
        await using var db = await databases.CreateDbContextAsync();
        audit.Add(db, "exported", $"{Counted(form.Answers)} to {form.Label}");
        await db.SaveChangesAsync();
        return AllThrough(form, await NewestIdAsync(form));
    }

    public async Task DeleteAsync(FormState form, long id)
    {
        var deleted = await DeleteAsync(form, id, id, _ => $"answer {id}");
        if (deleted == 0)
        {
            throw new RefusedException(Refusal.NotFound, $"The form has no answer {id}. It may have been deleted.");
        }
    }

    /// <param name="through">The newest answer that the caller knows of. Later ones stay.</param>
    /// <returns>How many were deleted.</returns>
    public Task<int> DeleteAllAsync(FormState form, long through) => DeleteAsync(form, 0, through, Counted);

    internal static string Counted(int answers) => answers == 1 ? "1 answer" : $"{answers} answers";

    private static IQueryable<StoredAnswer> AnswersOf(PlatformDb db, FormState form)
    {
        var id = form.Id;
        return db.FormAnswers.AsNoTracking().Where(answer => answer.FormId == id);
    }

    private static Answer ViewOf(StoredAnswer answer, List<OutboxEntry> mails) =>
        new(
            answer.Id,
            answer.Time,
            answer.SentFrom,
            JsonSerializer.Deserialize<List<AnswerField>>(answer.Fields, JsonSerializerOptions.Web)!,
            answer.Mail == AnswerMail.Waiting ? OutboxEntry.StateOf(mails) : answer.Mail,
            answer.Mail == AnswerMail.Waiting ? mails.Find(mail => mail.Cause is not null)?.Cause : null
        );

    private async IAsyncEnumerable<Answer> AllThrough(FormState form, long through)
    {
        var some = await ReadAsync(form, 0, MaxCount, through);
        while (some.Count > 0)
        {
            foreach (var answer in some)
            {
                yield return answer;
            }

            some = await ReadAsync(form, 0, MaxCount, some[^1].Id - 1);
        }
    }

    private async Task<int> DeleteAsync(FormState form, long from, long through, Func<int, string> describe)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.Database.BeginTransactionAsync();
        var deleted = await AnswersOf(db, form)
            .Where(answer => answer.Id >= from && answer.Id <= through)
            .ExecuteDeleteAsync();
        if (deleted > 0)
        {
            audit.Add(db, "deleted", $"{describe(deleted)} to {form.Label}");
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return deleted;
    }
}
