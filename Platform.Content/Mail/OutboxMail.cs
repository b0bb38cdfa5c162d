namespace Platform.Content.Mail;

/// <summary>A mail that has not been delivered.</summary>
public sealed class OutboxMail
{
    public long Id { get; init; }

    public required DateTimeOffset Time { get; init; }

    /// <summary>The addon's name.</summary>
    public required string Sender { get; init; }

    /// <summary>The addresses that have not got it, separated by commas.</summary>
    public required string Recipients { get; init; }

    public required string Subject { get; init; }

    /// <summary>The whole message, in MIME.</summary>
    public required byte[] Message { get; init; }

    /// <summary>Why it is still here.</summary>
    public string? Cause { get; set; }

    /// <summary>Null if it will not be tried again.</summary>
    public DateTimeOffset? NextAttempt { get; set; }

    public int Attempts { get; set; }

    /// <summary>The answer to a form that it repeats, and is deleted with.</summary>
    public long? AnswerId { get; init; }
}
