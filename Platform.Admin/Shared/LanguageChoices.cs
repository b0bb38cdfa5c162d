using System.Globalization;

namespace Platform.Admin.Shared;

/// <summary>The languages that a form offers. The API takes any tag.</summary>
internal static class LanguageChoices
{
    public static string[] Common { get; } =
    ["en", "sv", "da", "de", "es", "et", "fi", "fo", "fr", "is", "it", "nb", "nl", "nn", "pl", "pt", "se"];

    /// <summary>In the language itself. A tag that is not known stands as it is.</summary>
    public static string NameOf(string tag)
    {
        try
        {
            var culture = CultureInfo.GetCultureInfo(tag, predefinedOnly: true);
            return culture.TextInfo.ToUpper(culture.NativeName[0]) + culture.NativeName[1..];
        }
        catch (CultureNotFoundException)
        {
            return tag;
        }
    }
}
