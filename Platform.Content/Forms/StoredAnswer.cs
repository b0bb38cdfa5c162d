namespace Platform.Content.Forms;

/// <summary>It is stored as JSON, so members keep their names.</summary>
/// <param name="Label">As the visitor saw it.</param>
/// <param name="Value">Several choices have a line each.</param>
public sealed record AnswerField(string Id, string Label, string Value);

/// <summary>What became of the mail about an answer.</summary>
public enum AnswerMail
{
    /// <summary>The form had no recipients.</summary>
    None,
    Waiting,
    Sent,
    NoServer,
    BadAddress,
    OverLimit,

    /// <summary>Like <see cref="Failed"/> it is never stored, but read from the outbox.</summary>
    Retrying,
    Failed,
}

internal sealed class StoredAnswer
{
    public long Id { get; init; }

    public required string FormId { get; init; }

    public required DateTimeOffset Time { get; init; }

    public required int Bytes { get; init; }

    public required AnswerMail Mail { get; init; }

    /// <summary>The id of the ticket that it was sent with.</summary>
    public required string Ticket { get; init; }

    /// <summary>A keyed hash of who sent it. It is emptied once the limit on senders has no more use for it.</summary>
    public required string Sender { get; init; }

    /// <summary>The address of the page that the visitor was on, which differs for an inherited form.</summary>
    public required string SentFrom { get; init; }

    /// <summary>A list of <see cref="AnswerField"/> in JSON.</summary>
    public required string Fields { get; init; }
}
