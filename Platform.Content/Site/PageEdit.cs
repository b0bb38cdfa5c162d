using System.Globalization;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Resources;

namespace Platform.Content.Site;

/// <summary>Changes to a node's content. Null leaves a member as it is, and empty text clears it.</summary>
public partial record PageEdit
{
    public string? Name { get; init; }

    public string? Html { get; init; }

    public string? Language { get; init; }

    /// <summary>The last part of the address, if it is not to follow the name.</summary>
    public string? Slug { get; init; }

    /// <summary>A template's id.</summary>
    public string? Template { get; init; }

    public bool? VisibleInMenus { get; init; }

    public string?[]? Tags { get; init; }

    /// <summary>By the field's identifier. Fields that are left out keep their values.</summary>
    public Dictionary<string, string?>? Metadata { get; init; }

    /// <summary>For a link: a node's id, or a URL.</summary>
    public string? Target { get; init; }

    public string? Description { get; init; }

    /// <summary>Whether an image needs no alternative text.</summary>
    public bool? Decorative { get; init; }

    /// <summary>What a crop of an image keeps in view, in per cent from the left and the top, such as 50,30.</summary>
    public string? FocalPoint { get; init; }

    public string? Caption { get; init; }

    /// <summary>Whom an image is credited to.</summary>
    public string? Source { get; init; }

    /// <summary>An article's date, or date and time, in ISO 8601.</summary>
    public string? Date { get; init; }

    /// <summary>For search engines and the browser's tab, if it is not to follow the name.</summary>
    public string? Title { get; init; }

    /// <summary>The id of the image that stands for the page in lists.</summary>
    public string? Image { get; init; }

    /// <summary>Whether the site's search and outside search engines may list the page.</summary>
    public bool? Indexable { get; init; }

    /// <summary>The id of the page that this is a translation of.</summary>
    public string? TranslationOf { get; init; }

    /// <summary>Whether a text is an address that a link may have. Other schemes could run script.</summary>
    public static bool IsLinkUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" or "mailto" or "tel";

    internal static bool IsLanguageTag(string text) => LanguageTag().IsMatch(text);

    internal static bool IsLinkTarget(string target, SiteTree tree) =>
        IsLinkUrl(target) || tree.Find(target) is { Type: not (NodeType.Folder or NodeType.Link) };

    /// <param name="html">What has become of <see cref="Html"/>, before the site's lock was taken.</param>
    internal PageContent ApplyTo(PageContent content, NodeType type, SiteTree tree, PageHtml? html) =>
        content with
        {
            Name = ValidName(
                Name is null ? content.Name : UnicodeText.Checked(Breaks().Replace(Name.Trim(), " "), "The name"),
                isFile: type is NodeType.File or NodeType.Image
            ),
            Areas = html is null ? content.Areas : content.Areas.WithPageText(html.Text),
            Language = Changed(Language, content.Language, IsLanguageTag, "is not a language tag such as en or sv-SE"),
            Slug = Changed(Slug, content.Slug, slug => slug.Length <= 200, "is longer than 200 characters"),
            TemplateId = Changed(
                Template,
                content.TemplateId,
                id => tree.Resources.Find(id)?.Kind == ResourceKinds.Templates.Key,
                "is not the id of a template"
            ),
            VisibleInMenus = VisibleInMenus ?? content.VisibleInMenus,
            Tags = Tags is null ? content.Tags : ValidTags(Tags),
            Metadata = Metadata is null ? content.Metadata : MergedMetadata(content.Metadata, Metadata, tree),
            LinkTarget =
                type != NodeType.Link
                    ? null
                    : Changed(
                        Target,
                        content.LinkTarget,
                        target => IsLinkTarget(target, tree),
                        "is neither a page, a file nor an address such as https://example.org"
                    ) ?? throw Invalid("A link needs a target: a page, a file or an address."),
            Description = Changed(
                Description,
                content.Description,
                text => text.Length <= 2000,
                "is longer than 2000 characters"
            ),
            Decorative = Decorative ?? content.Decorative,
            FocalPoint = FocalPoint is null ? content.FocalPoint : Site.FocalPoint.Parse(FocalPoint),
            Caption = Changed(Caption, content.Caption, text => text.Length <= 2000, "is longer than 2000 characters"),
            Source = Changed(Source, content.Source, text => text.Length <= 2000, "is longer than 2000 characters"),
            Date = Date is null ? content.Date : PageDates.Parse(Date, tree.Settings.TimeZone),
            Title = Changed(Title, content.Title, text => text.Length <= 200, "is longer than 200 characters"),
            Indexable = Indexable ?? content.Indexable,
            ImageId = ChangedImage(Image?.Trim(), content.ImageId, tree),
            TranslationOf = Changed(TranslationOf, content.TranslationOf, id => id.Length <= 80, "is not a page's id"),
        };

    private static RefusedException Invalid(string message) => new(Refusal.Invalid, message);

    private static string? Changed(string? given, string? current, Func<string, bool> isValid, string fault) =>
        given?.Trim() switch
        {
            null => current,
            "" => null,
            var text when text == current || isValid(text) => text,
            var text => throw Invalid($"'{text[..Math.Min(text.Length, 80)]}' {fault}."),
        };

    private static string? ChangedImage(string? given, string? current, SiteTree tree) =>
        given switch
        {
            null => current,
            "" => null,
            _ when given != current && FileTypes.WhyNoImage(given, tree) is { } cause => throw Invalid(cause),
            _ => given,
        };

    private static string ValidName(string name, bool isFile) =>
        name.Length is > 0 and <= 200
        && !name.Any(letter => char.IsControl(letter) || (isFile && letter is '/' or '\\'))
            ? name
            : throw Invalid(
                isFile
                    ? "A file needs a name of 1 to 200 characters, without slashes."
                    : "A page needs a name of 1 to 200 characters."
            );

    private static string[] ValidTags(string?[] tags) =>
        tags.Select(tag => tag?.Trim() ?? "")
            .Where(tag => tag.Length > 0)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToArray()
            is { Length: <= 50 } valid
        && valid.All(tag => tag.Length <= 50 && !tag.Contains(','))
            ? valid
            : throw Invalid("A page has at most 50 tags, each of at most 50 characters and without commas.");

    private static Dictionary<string, string> MergedMetadata(
        IReadOnlyDictionary<string, string> current,
        Dictionary<string, string?> changes,
        SiteTree tree
    )
    {
        var merged = current.ToDictionary();
        foreach (var (identifier, given) in changes)
        {
            var field = tree.Resources.MetadataField(identifier)
                ?? throw Invalid($"There is no metadata field '{identifier}'.");
            var value = Changed(
                given ?? "",
                merged.GetValueOrDefault(field.Id),
                text => Fits(field, text, tree),
                $"does not fit {field.Name}, which is a {field["type"]} field{(field["alternatives"].Length > 0 ? $" of {field["alternatives"]}" : "")}"
            );
            if (value is null)
            {
                merged.Remove(field.Id);
            }
            else
            {
                merged[field.Id] = value;
            }
        }

        return merged;
    }

    private static bool Fits(SiteResource field, string value, SiteTree tree) =>
        field["type"] switch
        {
            "date" => DateOnly.TryParseExact(
                value,
                "yyyy-MM-dd",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out _
            ),
            "number" => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number),
            "link" => tree.Find(value) is not null || IsLinkUrl(value),
            "geolocation" => Geolocation.IsValid(value),
            "single" => field.Ids("alternatives").Contains(value),
            "multiple" => value.Split(',', StringSplitOptions.TrimEntries).All(field.Ids("alternatives").Contains),
            _ => value.Length <= 5000,
        };

    // A name that is pasted from a table or a document brings these along.
    [GeneratedRegex(@"[\t\r\n\v]+")]
    private static partial Regex Breaks();

    [GeneratedRegex(SiteOptions.LanguageTag)]
    private static partial Regex LanguageTag();
}
