using Platform.Content.Translations;

namespace Platform.Admin.Shared;

/// <summary>The languages that a form offers. The API takes any tag.</summary>
internal static class LanguageChoices
{
    public static string[] Common { get; } =
    ["en", "sv", "da", "de", "es", "et", "fi", "fo", "fr", "is", "it", "nb", "nl", "nn", "pl", "pt", "se"];

    /// <inheritdoc cref="Languages.NameOf"/>
    public static string NameOf(string tag) => Languages.NameOf(tag);
}
