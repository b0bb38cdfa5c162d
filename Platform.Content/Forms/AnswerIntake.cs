using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content.Database;

namespace Platform.Content.Forms;

/// <summary>Stores an answer, or says why not. Calls block, as they come from script threads.</summary>
public sealed class AnswerIntake(
    IDbContextFactory<PlatformDb> databases,
    FormTickets tickets,
    IOptions<FormLimits> limits,
    TimeProvider clock
)
{
    private static readonly TimeSpan QuickestPerson = TimeSpan.FromSeconds(2);

    private static readonly JsonSerializerOptions Compact = new(JsonSerializerOptions.Web)
    {
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    // Queues writers here: SQLite's own waiting polls in steps of 150 ms.
    private readonly Lock _writer = new();

    public Receipt Take(Submission submission)
    {
        var ticket = tickets.Read(submission.Form, submission.Ticket);
        if (ticket is null)
        {
            return new(SubmissionOutcome.Unverified);
        }

        if (ticket.Age < QuickestPerson && !submission.ByPerson)
        {
            return new(SubmissionOutcome.TooFast);
        }

        using var db = databases.CreateDbContext();
        lock (_writer)
        {
            using var transaction = db.Database.BeginTransaction();
            db.Lock($"form {submission.Form.Id}");
            var receipt = TakeAlone(db, submission, ticket);
            transaction.Commit();
            return receipt;
        }
    }

    private static void Remember(PlatformDb db, Submission submission)
    {
        var key = submission.Form;
        var form = new StoredForm(key.Id, key.PageId, key.PortletId, submission.Heading, submission.KeepDays);
        var entry = db.Forms.Find(key.Id) is { } earlier ? db.Entry(earlier) : db.Add(form);
        entry.CurrentValues.SetValues(form);
    }

    private Receipt TakeAlone(PlatformDb db, Submission submission, FormTicket ticket)
    {
        var fields = JsonSerializer.Serialize(submission.Fields, Compact);
        var earlier = db.FormAnswers.AsNoTracking().FirstOrDefault(answer => answer.Ticket == ticket.Id);
        if (earlier is not null)
        {
            // The same again is a double click or a reload, and has been received.
            return new(earlier.Fields == fields ? SubmissionOutcome.Received : SubmissionOutcome.Spent);
        }

        var sender = tickets.SenderOf(submission.Form, submission.UserId, submission.Address);
        if (HasSentTooMany(db, sender))
        {
            return new(SubmissionOutcome.TooMany);
        }

        var formId = submission.Form.Id;
        var answers = db.FormAnswers.Where(answer => answer.FormId == formId);
        if (limits.Value.IsFull(answers.Count(), answers.Sum(answer => (long)answer.Bytes)))
        {
            return new(SubmissionOutcome.Full);
        }

        var isOverLimit = submission.Mail != AnswerMail.None && HasMailedTooMany(answers);
        var stored = new StoredAnswer
        {
            FormId = formId,
            Time = clock.GetUtcNow(),
            Bytes = Encoding.UTF8.GetByteCount(fields),
            Mail = isOverLimit ? AnswerMail.OverLimit : submission.Mail,
            Ticket = ticket.Id,
            Sender = sender,
            SentFrom = submission.SentFrom,
            Fields = fields,
        };
        Remember(db, submission);
        db.Add(stored);
        db.SaveChanges();
        return new(SubmissionOutcome.Received, isOverLimit ? null : stored.Id);
    }

    private bool HasSentTooMany(PlatformDb db, string sender)
    {
        var since = clock.GetUtcNow() - FormLimits.SenderWindow;
        var sent = db.FormAnswers.Count(answer => answer.Sender == sender && answer.Time > since);
        return sent >= limits.Value.AnswersPerSender;
    }

    private bool HasMailedTooMany(IQueryable<StoredAnswer> answers)
    {
        var since = clock.GetUtcNow().AddHours(-1);
        var mailed = answers
            .Where(answer => answer.Time > since)
            .Count(answer => answer.Mail != AnswerMail.None && answer.Mail != AnswerMail.OverLimit);
        return mailed >= limits.Value.MailsPerHour;
    }
}
