namespace Platform.Content.Redirects;

/// <summary>An address that was answered with "not found". Who asked is not kept.</summary>
/// <param name="Address">A visitor's text.</param>
public sealed record MissingAddress(string Id, string Address, long Requests, DateTimeOffset Latest)
{
    public bool Dismissed { get; init; }
}
