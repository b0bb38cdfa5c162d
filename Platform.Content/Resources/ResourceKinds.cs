namespace Platform.Content.Resources;

public enum FieldInput
{
    Text,
    Code,
    Color,
    Choice,

    /// <summary>The id of an audience group.</summary>
    AudienceGroup,

    /// <summary>User groups: names outside, ids in the store.</summary>
    UserGroups,
}

/// <param name="Pattern">What a value that is not empty must match. For a choice, the choices.</param>
/// <param name="Hint">Says the rule in words, in forms and refusals.</param>
public sealed record ResourceField(string Name, string Label, FieldInput Input, string Hint, string? Pattern = null, bool Required = true);

/// <param name="Key">In addresses and in the database.</param>
/// <param name="IsCode">Whether only administrators may change it.</param>
public sealed record ResourceKind(string Key, string Singular, string Title, string Purpose, string JcrType, int IdPrefix, ResourceField[] Fields, bool IsCode = false);

/// <summary>The one description of each kind, from which its validation, API and admin screens all follow.</summary>
public static class ResourceKinds
{
    public static ResourceKind AudienceGroups { get; } = new(
        "audience-groups", "audience group", "Audience groups", "One way to divide visitors, such as by role. Apps offer a setting for each audience in a group.", "sv:targetAudienceGroup", 410, []);

    public static ResourceKind Audiences { get; } = new(
        "audiences", "audience", "Audiences", "Visitors whom apps can show their own content, by their membership of user groups.", "sv:targetAudience", 411,
        [
            new("group", "Audience group", FieldInput.AudienceGroup, "The audience group that it is part of."),
            new("userGroups", "User groups", FieldInput.UserGroups, "A signed-in member of any of these belongs to the audience.", Required: false),
        ]);

    public static ResourceKind MetadataFields { get; } = new(
        "metadata-fields", "metadata field", "Metadata fields", "Extra facts that editors can fill in on each page, and that templates and apps can read.", "sv:metadataTextDefinition", 420,
        [
            new("identifier", "Identifier", FieldInput.Text, "The name that apps and templates use: letters, digits, dots, dashes and underscores.", "[A-Za-z][A-Za-z0-9._-]{0,99}"),
            new("type", "Type", FieldInput.Choice, "One of text, number, date and link.", "text|number|date|link"),
        ]);

    public static ResourceKind Colors { get; } = new(
        "colors", "colour", "Colours", "The palette that apps' colour pickers offer. Each is also a CSS variable.", "sv:color", 430,
        [new("hex", "Colour", FieldInput.Color, "A colour such as #14568c.", "#[0-9a-fA-F]{6}")]);

    // These values go into the site's CSS, so the patterns leave no way out of a declaration.
    public static ResourceKind Fonts { get; } = new(
        "fonts", "font", "Fonts", "The text styles that apps' font pickers offer. Each is also a CSS class.", "sv:font", 431,
        [
            new("family", "Family", FieldInput.Text, "Names without quotes, such as Georgia, serif.", @"[\p{L}\p{Nd} ,-]{1,200}"),
            new("size", "Size", FieldInput.Text, "Such as 1.25rem or 18px.", @"[0-9]*\.?[0-9]+(px|pt|r?em|%)", Required: false),
            new("weight", "Weight", FieldInput.Choice, "One of normal and bold.", "normal|bold", Required: false),
        ]);

    public static ResourceKind Templates { get; } = new(
        "templates", "template", "Templates", "The HTML around a page's content. Choose one in a page's properties; the pages below it inherit it.", "sv:template", 91,
        [new("source", "Liquid", FieldInput.Code, "Values are HTML-encoded. Keep {{ head }} in the head, or apps lose their scripts and styles.")], IsCode: true);

    public static ResourceKind Stylesheets { get; } = new(
        "stylesheets", "stylesheet", "Stylesheets", "CSS for every page, loaded in name order after the built-in styles and those of apps.", "sv:cssRule", 432,
        [new("source", "CSS", FieldInput.Code, "Set --site-accent on :root to change the main colour.")], IsCode: true);

    public static IReadOnlyList<ResourceKind> All { get; } = [Audiences, AudienceGroups, MetadataFields, Colors, Fonts, Templates, Stylesheets];

    public static ResourceKind? Find(string? key) => All.FirstOrDefault(kind => kind.Key == key);

    /// <summary>A metadata field's node type also tells its own type.</summary>
    public static string JcrTypeOf(SiteResource resource) =>
        resource.Kind == MetadataFields.Key ? $"sv:metadata{char.ToUpperInvariant(resource["type"][0])}{resource["type"][1..]}Definition" : Find(resource.Kind)!.JcrType;

    /// <summary>A font's class or a colour's variable, without its leading dot or dashes.</summary>
    public static string CssName(SiteResource resource) => $"sv-{(resource.Kind == Fonts.Key ? "font" : "color")}-{Site.PageUris.SlugOf(resource.Name)}";
}
