using Platform.Content.References;
using Platform.Content.Rights;

namespace Platform.Admin.Links;

/// <summary>The pages that refer to something, as one editor may know of them.</summary>
/// <param name="Hidden">How many more there are: others' drafts, and pages that the editor may not read.</param>
public sealed record SeenReferrers(IReadOnlyList<Referrer> Named, int Hidden)
{
    public static SeenReferrers Of(IReadOnlyList<Referrer> all, EditorView view)
    {
        List<Referrer> named = [.. all.Select(referrer => AsSeen(referrer, view)).OfType<Referrer>()];
        return new(named, all.Count - named.Count);
    }

    private static Referrer? AsSeen(Referrer referrer, EditorView view)
    {
        if (view.MayEdit(referrer.Node))
        {
            return referrer;
        }

        return referrer.In.HasFlag(Versions.Published) && view.AsSeen(referrer.Node) is { } node
            ? referrer with
            {
                Node = node,
                In = Versions.Published,
            }
            : null;
    }
}
