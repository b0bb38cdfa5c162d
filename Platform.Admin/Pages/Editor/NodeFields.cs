using System.Globalization;
using Platform.Content.Resources;
using Platform.Content.Site;

namespace Platform.Admin.Pages.Editor;

/// <summary>A node's properties as the texts of form fields, by the fields' names, and back.</summary>
internal static class NodeFields
{
    private const string MetadataPrefix = "metadata:";

    public static string NameOf(SiteResource metadataField) => MetadataPrefix + metadataField["identifier"];

    public static Dictionary<string, string> Of(PageContent draft, SiteTree tree)
    {
        Dictionary<string, string> fields = new()
        {
            ["name"] = draft.Name,
            ["slug"] = draft.Slug ?? "",
            ["language"] = draft.Language ?? "",
            ["template"] = draft.TemplateId ?? "",
            ["inMenus"] = draft.VisibleInMenus ? "true" : "false",
            ["tags"] = string.Join(", ", draft.Tags),
            ["target"] = draft.LinkTarget ?? "",
            ["title"] = draft.Title ?? "",
            ["indexable"] = draft.Indexable ? "true" : "false",
            ["description"] = draft.Description ?? "",
            ["image"] = draft.ImageId ?? "",
            ["date"] = DayOf(draft.Date, tree.Settings.TimeZone),
        };
        if (draft.File is not null)
        {
            fields["decorative"] = draft.Decorative ? "true" : "false";
            fields["focalPoint"] = draft.FocalPoint?.ToString() ?? "";
            fields["caption"] = draft.Caption ?? "";
            fields["credit"] = draft.Source ?? "";
        }

        foreach (var field in tree.Resources.Of(ResourceKinds.MetadataFields))
        {
            fields[NameOf(field)] = draft.Metadata.GetValueOrDefault(field.Id, "");
        }

        return fields;
    }

    /// <summary>What is left out stays as it is.</summary>
    public static PageEdit ToEdit(IReadOnlyDictionary<string, string?> fields) =>
        new()
        {
            Name = fields.GetValueOrDefault("name"),
            // An editor that was opened before an upgrade from 0.1.0 still sends this.
            Html = fields.GetValueOrDefault("html"),
            Slug = fields.GetValueOrDefault("slug"),
            Language = fields.GetValueOrDefault("language"),
            Template = fields.GetValueOrDefault("template"),
            VisibleInMenus = fields.GetValueOrDefault("inMenus") is { } shown ? shown == "true" : null,
            Decorative = fields.GetValueOrDefault("decorative") is { } decorative ? decorative == "true" : null,
            FocalPoint = fields.GetValueOrDefault("focalPoint"),
            Caption = fields.GetValueOrDefault("caption"),
            Source = fields.GetValueOrDefault("credit"),
            Tags = fields.GetValueOrDefault("tags")?.Split(','),
            Target = fields.GetValueOrDefault("target"),
            Title = fields.GetValueOrDefault("title"),
            Indexable = fields.GetValueOrDefault("indexable") is { } listed ? listed == "true" : null,
            Description = fields.GetValueOrDefault("description"),
            Image = fields.GetValueOrDefault("image"),
            Date = fields.GetValueOrDefault("date"),
            Metadata = fields
                .Where(field => field.Key.StartsWith(MetadataPrefix, StringComparison.Ordinal))
                .ToDictionary(field => field.Key[MetadataPrefix.Length..], field => field.Value),
        };

    private static string DayOf(DateTimeOffset? date, TimeZoneInfo zone) =>
        date is null
            ? ""
            : TimeZoneInfo.ConvertTime(date.Value, zone).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
