namespace Platform.Content.Sessions;

internal sealed class StoredSession
{
    /// <summary>A hash of the cookie's value, so that a copy of the database opens no session.</summary>
    public required string Id { get; init; }

    /// <summary>A JSON object that maps each key to its value's JSON text.</summary>
    public required string Values { get; set; }

    public required DateTimeOffset LastUsed { get; set; }
}
