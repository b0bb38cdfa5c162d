using System.Text.RegularExpressions;

namespace Platform.Content.Site;

/// <summary>Makes readable addresses from page names.</summary>
internal static partial class PageUris
{
    // The host answers these itself, or will.
    private static readonly HashSet<string> Reserved =
    [
        "/admin", "/api", "/appresource", "/download", "/healthz", "/images", "/oauth2-client", "/platform-assets",
        "/readyz", "/rest-api", "/sign-in", "/sign-out", "/webapp-files", "/webapp-resource",
    ];

    /// <summary>Gives a free address below <paramref name="parent"/>, with a number added if the plain one is taken.</summary>
    public static string For(SiteTree tree, SiteNode parent, string name)
    {
        var slug = Separators().Replace(FoldSwedishLetters(name.Normalize().ToLowerInvariant()), "-").Trim('-');
        var plain = $"{parent.Uri.TrimEnd('/')}/{(slug.Length > 0 ? slug : "page")}";
        var uri = plain;
        for (var number = 2; Reserved.Contains(uri) || tree.FindByUri(uri) is not null; number++)
        {
            uri = $"{plain}-{number}";
        }

        return uri;
    }

    // Swedish sites write these without their marks in addresses. Other scripts are kept as they are.
    private static string FoldSwedishLetters(string text) => text.Replace('å', 'a').Replace('ä', 'a').Replace('ö', 'o').Replace('é', 'e');

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex Separators();
}
