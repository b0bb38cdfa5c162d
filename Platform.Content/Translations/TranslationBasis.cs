using System.Runtime.CompilerServices;
using System.Text.Json;
using Platform.Content.Database;
using Platform.Content.Site;

namespace Platform.Content.Translations;

/// <summary>What the original said when a page was translated, as fingerprints. It is stored as JSON.</summary>
/// <param name="Translated">Of the version that the translator had, which may have been a draft.</param>
/// <param name="Published">Of what was published then, which is no news either.</param>
public sealed record TranslationBasis(string Translated, string? Published)
{
    private static readonly ConditionalWeakTable<PageContent, string> Fingerprints = [];

    /// <summary>Of what a translator would want to follow. A new address or template is not among that.</summary>
    public static string FingerprintOf(PageContent content) => Fingerprints.GetValue(content, Hash);

    /// <summary>Whether a page's original has been published with changes since the page was translated.</summary>
    public static bool IsOutdated(SiteTree tree, SiteNode page)
    {
        if (tree.Find(page.Draft.TranslationOf) is not { Published: { } published } original)
        {
            return false;
        }

        return page.Draft.TranslatedFrom?.Covers(published) == false && !tree.IsInTrash(original);
    }

    internal static TranslationBasis Of(SiteNode original, PageContent translated) =>
        new(FingerprintOf(translated), original.Published is { } published ? FingerprintOf(published) : null);

    private static string Hash(PageContent content)
    {
        object?[] parts =
        [
            content.Name,
            content.Title,
            content.Description,
            content.ImageId,
            content.LinkTarget,
            content.Date,
            content.Tags,
            content.Metadata.OrderBy(value => value.Key, StringComparer.Ordinal).ToList(),
            content.Areas,
        ];
        return ContentHash.Of(JsonSerializer.SerializeToUtf8Bytes(parts, StoredJson.Options));
    }

    private bool Covers(PageContent content)
    {
        var fingerprint = FingerprintOf(content);
        return fingerprint == Translated || fingerprint == Published;
    }
}
