using Platform.Admin.Wording;
using Platform.Content.References;
using Platform.Content.Rights;

namespace Platform.Admin.Links;

/// <summary>A referring page, as a list shows it.</summary>
/// <param name="Url">Where it is edited. Null outside the editor's sections.</param>
/// <param name="How">Such as "Link · Only in the draft".</param>
internal sealed record ReferrerItem(string Name, string Address, string? Url, string How)
{
    public static ReferrerItem Of(Referrer referrer, EditorView view)
    {
        var node = referrer.Node;
        var how = $"{string.Join(", ", referrer.Kinds.Select(NameOf))} · {NameOf(referrer.In)}";
        return new(node.Draft.Name, node.Uri, view.EditorUrlOf(node), how);
    }

    public static string NameOf(ReferenceKind kind) =>
        kind switch
        {
            ReferenceKind.Link => Words.Of("Links.KindLink"),
            ReferenceKind.Image => Words.Of("Links.KindImage"),
            ReferenceKind.Setting => Words.Of("Links.KindSetting"),
            ReferenceKind.LinkTarget => Words.Of("Links.KindLinkTarget"),
            ReferenceKind.ListImage => Words.Of("Links.KindListImage"),
            ReferenceKind.Metadata => Words.Of("Links.KindMetadata"),
            ReferenceKind.Logo => Words.Of("Links.KindLogo"),
            _ => Words.Of("Links.KindIcon"),
        };

    public static string NameOf(Versions versions)
    {
        if (versions.HasFlag(Versions.Published))
        {
            return Words.Of("Links.InPublished");
        }

        return versions.HasFlag(Versions.Scheduled) ? Words.Of("Links.InScheduled") : Words.Of("Links.InDraft");
    }
}
