namespace Platform.Content;

public enum Refusal
{
    Invalid,
    Forbidden,
    NotFound,
    Conflict,
    TooLarge,
}

/// <summary>A request that was turned down with nothing changed. The message is written for whoever made it.</summary>
public class RefusedException(Refusal reason, string message) : Exception(message)
{
    public Refusal Reason { get; } = reason;
}
