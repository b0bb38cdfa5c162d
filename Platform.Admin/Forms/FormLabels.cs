using Platform.Admin.Wording;
using Platform.Content.Forms;

namespace Platform.Admin.Forms;

internal sealed record FormBadge(string Text, string Style);

internal static class FormLabels
{
    /// <summary>What an editor should notice about a form.</summary>
    public static IEnumerable<FormBadge> Badges(this FormState form)
    {
        if (form.IsFull)
        {
            yield return new(Words.Of("Forms.Full"), "error");
        }

        if (form.Unmailed > 0)
        {
            yield return new(Words.Of("Forms.UnmailedBadge", form.Unmailed), "warn");
        }

        if (form.Place.Badge() is { } place)
        {
            yield return place;
        }
    }

    public static FormBadge? Badge(this FormPlace place) =>
        place switch
        {
            FormPlace.Offline => new(Words.Of("Forms.Offline"), ""),
            FormPlace.Removed => new(Words.Of("Forms.Removed"), ""),
            FormPlace.Trashed => new(Words.Of("Forms.Trashed"), ""),
            _ => null,
        };

    public static FormBadge? Badge(this AnswerMail mail) =>
        mail switch
        {
            AnswerMail.None => null,
            AnswerMail.Sent => new(Words.Of("Forms.MailSent"), "live"),
            AnswerMail.Waiting => new(Words.Of("Forms.MailWaiting"), ""),
            _ => new(Words.Of("Forms.NotMailed"), "warn"),
        };

    /// <summary>Null unless the mail has met a problem.</summary>
    public static string? Problem(this AnswerMail mail) =>
        mail switch
        {
            AnswerMail.NoServer => Words.Of("Forms.MailNoServer"),
            AnswerMail.BadAddress => Words.Of("Forms.MailBadAddress"),
            AnswerMail.OverLimit => Words.Of("Forms.MailOverLimit"),
            AnswerMail.Retrying => Words.Of("Forms.MailRetrying"),
            AnswerMail.Failed => Words.Of("Forms.MailFailed"),
            _ => null,
        };
}
