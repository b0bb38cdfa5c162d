namespace Platform.Content.Images;

/// <summary>What an <c>img</c> element needs for a browser to fetch no more than it shows.</summary>
/// <param name="Url">A copy of middling size, or the original if no copies are made of it.</param>
/// <param name="SourceSet">Null if there is nothing to choose from.</param>
/// <param name="Position">The focal point, as a value for <c>object-position</c>.</param>
public sealed record ImageSources(string Url, string? SourceSet, int? Width, int? Height, string Position);
