using Platform.Admin.Wording;
using Platform.Content.Resources;

namespace Platform.Admin.Resources;

internal sealed class IndexModel : ResourcePage
{
    public bool HasCssNames => Kind == ResourceKinds.Fonts || Kind == ResourceKinds.Colors;

    /// <summary>A phone has no room for a flag's column.</summary>
    public static string? ClassOf(ResourceField field) => field.Input == FieldInput.Flag ? "wide-only" : null;

    public string? TextOf(SiteResource resource, ResourceField field) =>
        field.Input switch
        {
            FieldInput.AudienceGroup => All.Find(resource[field.Name])?.Name,
            FieldInput.Flag => resource.IsSet(field.Name) ? Words.Of("Resources.Yes") : Words.Of("Resources.No"),
            FieldInput.Choice => KindWords.OfChoice(resource[field.Name]),
            FieldInput.Page => Tree.Find(resource[field.Name])?.Draft.Name,
            _ => Service.Shown(resource, field),
        };
}
