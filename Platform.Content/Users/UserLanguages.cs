namespace Platform.Content.Users;

/// <summary>The languages that the admin UI is written in.</summary>
public static class UserLanguages
{
    public const string English = "en";
    public const string Swedish = "sv";

    public static IReadOnlyList<string> All { get; } = [English, Swedish];

    /// <summary>The one that a tag such as <c>sv-FI</c> belongs to, or null.</summary>
    public static string? Match(string? tag) =>
        All.FirstOrDefault(language => language.Equals(tag?.Split('-')[0], StringComparison.OrdinalIgnoreCase));
}
