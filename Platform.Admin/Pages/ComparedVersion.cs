using Platform.Admin.Wording;
using Platform.Content.Site;

namespace Platform.Admin.Pages;

/// <summary>One side of a comparison.</summary>
/// <param name="Key">What the address calls it: a version's id, <c>draft</c> or <c>published</c>.</param>
internal sealed record ComparedVersion(string Key, string Label, bool IsPublished, PageContent Content, Stamp? By)
{
    /// <summary>Null for the draft and for what is published.</summary>
    public long? VersionId { get; private init; }

    public static ComparedVersion Of(PageVersion version)
    {
        var isPublished = version.Kind == RevisionKind.Published;
        var label = isPublished ? Words.Of("History.Published") : Words.Of("History.Draft");
        return new($"{version.Id}", label, isPublished, version.Content, version.By) { VersionId = version.Id };
    }
}
