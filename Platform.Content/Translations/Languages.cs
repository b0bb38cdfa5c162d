using System.Collections.Concurrent;
using System.Globalization;
using Platform.Content.Site;

namespace Platform.Content.Translations;

/// <summary>Language tags, such as <c>sv</c> and <c>en-GB</c>.</summary>
public static class Languages
{
    private static readonly ConcurrentDictionary<string, string> Names = new();

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool AreSame(string? one, string? other) => Comparer.Equals(one, other);

    /// <summary>In the language itself. A tag that is not known stands as it is.</summary>
    public static string NameOf(string tag) => Names.GetOrAdd(tag, OwnName);

    /// <summary>Its own, that of the nearest page above, or else the site's.</summary>
    public static string LanguageOf(this SiteTree tree, SiteNode node, PageContent content) =>
        tree.LanguageOf(node, content, tree.Settings.Language);

    private static string OwnName(string tag)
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
