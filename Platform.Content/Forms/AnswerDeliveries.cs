using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Forms;

public static class AnswerDeliveries
{
    /// <summary>Call it once a delivered mail has left the outbox. It counts when no recipient is left there.</summary>
    public static Task NoteAsync(PlatformDb db, long answerId) =>
        db
            .FormAnswers.Where(answer => answer.Id == answerId && answer.Mail != AnswerMail.BadAddress)
            .Where(answer => !db.Outbox.Any(mail => mail.AnswerId == answer.Id))
            .ExecuteUpdateAsync(update => update.SetProperty(answer => answer.Mail, AnswerMail.Sent));
}
