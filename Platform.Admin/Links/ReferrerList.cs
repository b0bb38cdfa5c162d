using Platform.Admin.Wording;
using Platform.Content.References;
using Platform.Content.Rights;

namespace Platform.Admin.Links;

/// <summary>Referring pages, as a screen or a dialog lists them.</summary>
/// <param name="More">How many are not listed. Null if all are.</param>
internal sealed record ReferrerList(List<ReferrerItem> Items, string? More)
{
    private const int MaxListed = 100;

    public static ReferrerList Of(IReadOnlyList<Referrer> all, EditorView view)
    {
        var seen = SeenReferrers.Of(all, view);
        List<ReferrerItem> items = [.. seen.Named.Take(MaxListed).Select(referrer => ReferrerItem.Of(referrer, view))];
        if (seen.Named.Count > MaxListed)
        {
            return new(items, Words.Of("Links.AndMore", all.Count - MaxListed));
        }

        var key = seen.Hidden == 1 ? "Sections.OneHiddenReferrer" : "Sections.HiddenReferrers";
        return new(items, seen.Hidden == 0 ? null : Words.Of(key, seen.Hidden));
    }
}
