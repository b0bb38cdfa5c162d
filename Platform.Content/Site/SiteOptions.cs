using System.ComponentModel.DataAnnotations;

namespace Platform.Content.Site;

/// <summary>The <c>Platform:Site</c> settings. One that is unset is left to the administrators.</summary>
public sealed class SiteOptions : IValidatableObject
{
    internal const string LanguageTag = "^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8})*$";

    /// <summary>Shown on every page, and the <c>siteName</c> that deploy tools must give.</summary>
    public string? Name { get; set; }

    /// <summary>The language of RESTApps, and of pages that have none of their own or from a parent.</summary>
    [RegularExpression(LanguageTag, ErrorMessage = "The field Language must be a language tag such as en or sv-SE.")]
    public string? Language { get; set; }

    /// <summary>A name such as <c>Europe/Stockholm</c>, for dates on pages and in scripts.</summary>
    public string? TimeZone { get; set; }

    /// <summary>Where visitors reach the site, for the addresses in feeds, sitemaps, mails and the head of a page.</summary>
    public string? Origin { get; set; }

    /// <summary>Whether all who edit or administer must sign in with a second factor.</summary>
    public bool? RequireSecondFactor { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Name?.Trim() == "")
        {
            yield return new("The field Name must not be empty.", [nameof(Name)]);
        }

        if (Language == "")
        {
            yield return new("The field Language must not be empty.", [nameof(Language)]);
        }

        if (TimeZone is not null && FindZone(TimeZone) is null)
        {
            yield return new("The field TimeZone must be a name such as Europe/Stockholm.", [nameof(TimeZone)]);
        }

        if (Origin is not null && OriginOf(Origin) is null)
        {
            yield return new(
                "The field Origin must be such as https://www.example.org, with no path.",
                [nameof(Origin)]
            );
        }
    }

    internal static TimeZoneInfo? FindZone(string? id) =>
        id is not null && TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;

    /// <summary>In lower case and without a slash at the end. Null if the text is no origin.</summary>
    internal static string? OriginOf(string? text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
        {
            return null;
        }

        var isBare = url is { PathAndQuery: "/", Fragment: "", UserInfo: "" };
        return isBare ? new UriBuilder(url) { Host = url.IdnHost }.Uri.GetLeftPart(UriPartial.Authority) : null;
    }
}
