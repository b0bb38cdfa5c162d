using System.ComponentModel.DataAnnotations;

namespace Platform.Content.Site;

/// <summary>The <c>Platform:Site</c> settings.</summary>
public sealed class SiteOptions
{
    internal const string LanguageTag = "^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8})*$";

    /// <summary>Shown on every page, and the <c>siteName</c> that deploy tools must give.</summary>
    [Required]
    public string Name { get; set; } = "Site";

    /// <summary>The language of RESTApps, and of pages that have none of their own or from a parent.</summary>
    [Required]
    [RegularExpression(LanguageTag, ErrorMessage = "The field Language must be a language tag such as en or sv-SE.")]
    public string Language { get; set; } = "en";
}
