using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Forms;

internal sealed record FormTotals(int Answers, long Bytes, DateTimeOffset Latest, int Unmailed)
{
    /// <summary>By the form's id. A form without answers is left out.</summary>
    public static async Task<Dictionary<string, FormTotals>> ReadAsync(PlatformDb db, IQueryable<StoredAnswer> answers)
    {
        var untried = db.Outbox.Where(mail => mail.Cause == null);
        var unmailed = await answers
            .Where(answer => answer.Mail != AnswerMail.None && answer.Mail != AnswerMail.Sent)
            .Where(answer => answer.Mail != AnswerMail.Waiting || !untried.Any(mail => mail.AnswerId == answer.Id))
            .GroupBy(answer => answer.FormId)
            .Select(form => new { Id = form.Key, Count = form.Count() })
            .ToDictionaryAsync(form => form.Id, form => form.Count);
        return await answers
            .GroupBy(answer => answer.FormId)
            .Select(form => new
            {
                Id = form.Key,
                Count = form.Count(),
                Bytes = form.Sum(answer => (long)answer.Bytes),
                Latest = form.Max(answer => answer.Time),
            })
            .ToDictionaryAsync(
                form => form.Id,
                form => new FormTotals(form.Count, form.Bytes, form.Latest, unmailed.GetValueOrDefault(form.Id))
            );
    }
}
