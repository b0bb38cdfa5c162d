namespace Platform.Content.Resources;

public enum FieldInput
{
    Text,
    Code,
    Color,
    Choice,

    /// <summary>Yes or no: a boolean in the API, and a checkbox in a form.</summary>
    Flag,

    /// <summary>Stored encrypted and never shown. Empty keeps what is stored.</summary>
    Secret,

    /// <summary>The id of an audience group.</summary>
    AudienceGroup,

    /// <summary>The id of a node in the page tree.</summary>
    Page,

    /// <summary>User groups: names outside, ids in the store.</summary>
    UserGroups,
}

/// <param name="Pattern">What a value that is not empty must match. For a choice, the choices.</param>
/// <param name="Hint">Says the rule in words, in forms and refusals.</param>
public sealed record ResourceField(
    string Name,
    string Label,
    FieldInput Input,
    string Hint,
    string? Pattern = null,
    bool Required = true,
    bool InList = true
);

/// <param name="Key">In addresses and in the database.</param>
public sealed record ResourceKind(
    string Key,
    string Singular,
    string Title,
    string Purpose,
    string JcrType,
    int IdPrefix,
    ResourceField[] Fields,
    bool ForAdministrators = false
);

/// <summary>The one description of each kind, from which its validation, API and admin screens all follow.</summary>
public static class ResourceKinds
{
    public const string StandardIndexId = "450.0";
    public const string StandardIndexName = "Standard index";

    private const string Url = @"https?://[A-Za-z0-9.\[\]:-]+(/[!-~]*)?";
    private const string CookieCategoryChoices = "necessary|functional|analytics|marketing|custom";
    private const string CookieCategoryHint = "One of necessary, functional, analytics, marketing and custom.";

    public static ResourceKind AudienceGroups { get; } =
        new(
            "audience-groups",
            "audience group",
            "Audience groups",
            "One way to divide visitors, such as by role. Apps offer a setting for each audience in a group.",
            "sv:targetAudienceGroup",
            410,
            []
        );

    public static ResourceKind Audiences { get; } =
        new(
            "audiences",
            "audience",
            "Audiences",
            "Visitors whom apps can show their own content, by their membership of user groups.",
            "sv:targetAudience",
            411,
            [
                new("group", "Audience group", FieldInput.AudienceGroup, "The audience group that it is part of."),
                new(
                    "userGroups",
                    "User groups",
                    FieldInput.UserGroups,
                    "A signed-in member of any of these belongs to the audience.",
                    Required: false
                ),
            ]
        );

    public static ResourceKind MetadataFields { get; } =
        new(
            "metadata-fields",
            "metadata field",
            "Metadata fields",
            "Extra facts that editors can fill in on each page, and that templates and apps can read.",
            "sv:metadataTextDefinition",
            420,
            [
                new(
                    "identifier",
                    "Identifier",
                    FieldInput.Text,
                    "The name that apps and templates use: letters, digits, dots, dashes and underscores.",
                    "[A-Za-z][A-Za-z0-9._-]{0,99}"
                ),
                new(
                    "type",
                    "Type",
                    FieldInput.Choice,
                    "One of text, number, date, link, single or multiple (of the alternatives), related (links and texts) and geolocation (latitude, longitude, name).",
                    "text|number|date|link|single|multiple|related|geolocation"
                ),
                new(
                    "alternatives",
                    "Alternatives",
                    FieldInput.Text,
                    "For the types single and multiple, with commas between.",
                    Required: false,
                    InList: false
                ),
                new(
                    "inherited",
                    "Inherited",
                    FieldInput.Flag,
                    "Pages below get the nearest value above them, unless they set one of their own.",
                    Required: false
                ),
            ]
        );

    public static ResourceKind Colors { get; } =
        new(
            "colors",
            "colour",
            "Colours",
            "The palette that apps' colour pickers offer. Each is also a CSS variable.",
            "sv:color",
            430,
            [new("hex", "Colour", FieldInput.Color, "A colour such as #14568c.", "#[0-9a-fA-F]{6}")]
        );

    // These values go into the site's CSS, so the patterns leave no way out of a declaration.
    public static ResourceKind Fonts { get; } =
        new(
            "fonts",
            "font",
            "Fonts",
            "The text styles that apps' font pickers offer. Each is also a CSS class.",
            "sv:font",
            431,
            [
                new(
                    "family",
                    "Family",
                    FieldInput.Text,
                    "Names without quotes, such as Georgia, serif.",
                    @"[\p{L}\p{Nd} ,-]{1,200}"
                ),
                new(
                    "size",
                    "Size",
                    FieldInput.Text,
                    "Such as 1.25rem or 18px.",
                    @"[0-9]*\.?[0-9]+(px|pt|r?em|%)",
                    Required: false
                ),
                new("weight", "Weight", FieldInput.Choice, "One of normal and bold.", "normal|bold", Required: false),
                new(
                    "element",
                    "Element",
                    FieldInput.Choice,
                    "What apps put the text in: p, h1 to h6, span, code, sub or sup.",
                    "p|h1|h2|h3|h4|h5|h6|span|code|sub|sup",
                    Required: false
                ),
            ]
        );

    public static ResourceKind Templates { get; } =
        new(
            "templates",
            "template",
            "Templates",
            "The HTML around a page's content. Choose one in a page's properties; the pages below it inherit it.",
            "sv:template",
            91,
            [
                new(
                    "source",
                    "Liquid",
                    FieldInput.Code,
                    "Values are HTML-encoded. Keep {{ head }} in the head, or apps lose their scripts and styles."
                ),
            ],
            ForAdministrators: true
        );

    public static ResourceKind Stylesheets { get; } =
        new(
            "stylesheets",
            "stylesheet",
            "Stylesheets",
            "CSS for every page, loaded in name order after the built-in styles and those of apps.",
            "sv:cssRule",
            432,
            [new("source", "CSS", FieldInput.Code, "Set --site-accent on :root to change the main colour.")],
            ForAdministrators: true
        );

    public static ResourceKind OAuth2Configurations { get; } =
        new(
            "oauth2-configurations",
            "OAuth2 configuration",
            "OAuth2",
            "A client at an authorization server, through which apps call protected APIs without seeing a token.",
            "sv:oAuth2Configuration",
            440,
            [
                new(
                    "identifier",
                    "Identifier",
                    FieldInput.Text,
                    "A short name of letters, digits, dots, dashes and underscores.",
                    "[A-Za-z0-9._-]{1,100}"
                ),
                new(
                    "description",
                    "Description",
                    FieldInput.Text,
                    "What it is used for.",
                    Required: false,
                    InList: false
                ),
                new(
                    "provider",
                    "Provider",
                    FieldInput.Choice,
                    "One of generic, openid (by discovery), microsoft and google. Not set is generic.",
                    "generic|openid|microsoft|google",
                    Required: false
                ),
                new(
                    "authorizationEndpoint",
                    "Authorization endpoint",
                    FieldInput.Text,
                    "The address where visitors sign in.",
                    Url,
                    Required: false,
                    InList: false
                ),
                new(
                    "tokenEndpoint",
                    "Token endpoint",
                    FieldInput.Text,
                    "An address such as https://login.example.org/token.",
                    Url,
                    Required: false,
                    InList: false
                ),
                new(
                    "issuer",
                    "Issuer",
                    FieldInput.Text,
                    "The address below which /.well-known/openid-configuration is.",
                    Url,
                    Required: false,
                    InList: false
                ),
                new(
                    "tenant",
                    "Tenant",
                    FieldInput.Text,
                    "The directory's ID or domain.",
                    "[A-Za-z0-9][A-Za-z0-9.-]{0,199}",
                    Required: false,
                    InList: false
                ),
                new("clientId", "Client ID", FieldInput.Text, "From the registration at the provider.", InList: false),
                new(
                    "clientSecret",
                    "Client secret",
                    FieldInput.Secret,
                    "It is never shown again. Leave it empty to keep the stored one.",
                    Required: false,
                    InList: false
                ),
                new(
                    "clientAuthentication",
                    "How the secret is sent",
                    FieldInput.Choice,
                    "One of basic and post. Not set suits most servers.",
                    "basic|post",
                    Required: false,
                    InList: false
                ),
                new(
                    "defaultScopes",
                    "Default scopes",
                    FieldInput.Text,
                    "Asked for whenever a visitor signs in, with spaces between. Many servers need offline_access to renew tokens.",
                    Required: false,
                    InList: false
                ),
                new(
                    "applicationScopes",
                    "Application scopes",
                    FieldInput.Text,
                    "For calls as the application itself. For Microsoft Graph: https://graph.microsoft.com/.default",
                    Required: false,
                    InList: false
                ),
            ],
            ForAdministrators: true
        );

    public static ResourceKind Indexes { get; } =
        new(
            "indexes",
            "custom index",
            "Custom indexes",
            "A part of the site that search apps can be set to search alone.",
            "sv:nodeIndex",
            450,
            [new("root", "Covers", FieldInput.Page, "A page, folder or archive, with everything below it.")],
            ForAdministrators: true
        );

    public static ResourceKind Cookies { get; } =
        new(
            "cookies",
            "cookie",
            "Cookies",
            "The cookies that the site uses, for which apps can ask visitors' consent.",
            "sv:siteCookie",
            460,
            [
                new(
                    "identifier",
                    "Identifier",
                    FieldInput.Text,
                    "The name that apps ask for: letters, digits, dots, dashes and underscores.",
                    "[A-Za-z0-9._-]{1,100}"
                ),
                new("category", "Category", FieldInput.Choice, CookieCategoryHint, CookieCategoryChoices),
                new("description", "Description", FieldInput.Text, "What it is for.", Required: false, InList: false),
            ],
            ForAdministrators: true
        );

    public static ResourceKind CookieCategories { get; } =
        new(
            "cookie-categories",
            "cookie category",
            "Cookie categories",
            "Your own name and description for a category of cookies, in place of the built-in ones.",
            "sv:siteCookieCategory",
            461,
            [
                new("identifier", "Category", FieldInput.Choice, CookieCategoryHint, CookieCategoryChoices),
                new("description", "Description", FieldInput.Text, "What visitors read before they choose."),
            ],
            ForAdministrators: true
        );

    public static IReadOnlyList<ResourceKind> All { get; } =
    [
        Audiences,
        AudienceGroups,
        MetadataFields,
        Colors,
        Fonts,
        Templates,
        Stylesheets,
        OAuth2Configurations,
        Indexes,
        Cookies,
        CookieCategories,
    ];

    public static ResourceKind? Find(string? key) => All.FirstOrDefault(kind => kind.Key == key);

    /// <summary>A metadata field's node type also tells its own type.</summary>
    public static string JcrTypeOf(SiteResource resource)
    {
        if (resource.Kind != MetadataFields.Key)
        {
            return Find(resource.Kind)!.JcrType;
        }

        var fieldType = resource["type"] switch
        {
            "number" => "Integer",
            "related" => "RelatedInformation",
            var type => char.ToUpperInvariant(type[0]) + type[1..],
        };
        return $"sv:metadata{fieldType}Definition";
    }

    /// <summary>A font's class or a colour's variable, without its leading dot or dashes.</summary>
    public static string CssName(SiteResource resource) =>
        resource.Values.GetValueOrDefault("class")
        ?? $"sv-{(resource.Kind == Fonts.Key ? "font" : "color")}-{Site.PageUris.SlugOf(resource.Name)}";
}
