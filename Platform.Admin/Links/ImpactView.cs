using Platform.Admin.Wording;
using Platform.Content.References;
using Platform.Content.Rights;

namespace Platform.Admin.Links;

/// <summary>An <see cref="Impact"/> in words. Browser/links/warning.js has the same shape.</summary>
/// <param name="Below">How much follows the node. Null if nothing does.</param>
/// <param name="Referred">How many refer to it. Null if none does.</param>
/// <param name="More">How many of those are not listed.</param>
internal sealed record ImpactView(string? Below, string? Referred, IEnumerable<ReferrerItem> Referrers, string? More)
{
    public static ImpactView Of(Impact impact, EditorView view)
    {
        var list = ReferrerList.Of(impact.Referrers, view);
        return new(
            AmountOf(impact) is { } amount ? Words.Of("Links.AlsoBelow", amount) : null,
            ReferredOf(impact),
            list.Items,
            list.More
        );
    }

    private static string? AmountOf(Impact impact)
    {
        var pages = Words.Of(impact.Pages == 1 ? "Tree.OnePage" : "Tree.ManyPages", impact.Pages);
        var files = Words.Of(impact.Files == 1 ? "Tree.OneFile" : "Tree.ManyFiles", impact.Files);
        return (impact.Pages, impact.Files) switch
        {
            (0, 0) => null,
            (_, 0) => pages,
            (0, _) => files,
            _ => Words.Of("Links.Both", pages, files),
        };
    }

    private static string? ReferredOf(Impact impact) =>
        (impact.Referrers.Count, impact.Pages + impact.Files) switch
        {
            (0, _) => null,
            (1, 0) => Words.Of("Links.OneRefers"),
            (1, _) => Words.Of("Links.OneRefersWithin"),
            (var count, 0) => Words.Of("Links.ManyRefer", count),
            (var count, _) => Words.Of("Links.ManyReferWithin", count),
        };
}
