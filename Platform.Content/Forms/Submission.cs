using System.Net;

namespace Platform.Content.Forms;

/// <summary>What a visitor has sent, once the app has checked it.</summary>
public sealed record Submission
{
    public required FormKey Form { get; init; }

    public required string Heading { get; init; }

    public required int KeepDays { get; init; }

    public required string Ticket { get; init; }

    public required IReadOnlyList<AnswerField> Fields { get; init; }

    /// <summary>The address of the page that the visitor was on.</summary>
    public required string SentFrom { get; init; }

    /// <summary>How its mail stands, if the limit on mail lets it go.</summary>
    public required AnswerMail Mail { get; init; }

    public string? UserId { get; init; }

    public IPAddress? Address { get; init; }

    /// <summary>Whether the browser says that a person's click or key sent it.</summary>
    public bool ByPerson { get; init; }
}

/// <summary>Scripts get these names, in camel case.</summary>
public enum SubmissionOutcome
{
    Received,
    Preview,

    /// <summary>The ticket is missing, false or expired.</summary>
    Unverified,
    TooFast,

    /// <summary>Another answer has been sent with the ticket.</summary>
    Spent,
    TooMany,
    Full,

    /// <summary>The database failed.</summary>
    Unavailable,
}

/// <param name="AnswerToMail">Set for a new answer whose mail is to be sent.</param>
public sealed record Receipt(SubmissionOutcome Outcome, long? AnswerToMail = null);
