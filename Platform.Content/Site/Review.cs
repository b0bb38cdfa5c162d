namespace Platform.Content.Site;

/// <summary>An author's request to have a draft published. It is stored as JSON, so members keep their names.</summary>
/// <param name="Revision">The draft's, when it was asked.</param>
public sealed record Review(Stamp Asked, int Revision, string? Comment);
