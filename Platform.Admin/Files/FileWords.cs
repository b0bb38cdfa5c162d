using Platform.Admin.Wording;
using Platform.Content.Site;

namespace Platform.Admin.Files;

/// <summary>Words that depend on how many there are.</summary>
internal static class FileWords
{
    public static string Count(int files) => Words.Of(files == 1 ? "Library.OneFile" : "Library.ManyFiles", files);

    /// <summary>The name of one, or the number of several.</summary>
    public static string Of(IReadOnlyList<SiteNode> nodes) =>
        nodes is [var only] ? Words.Of("Library.Named", only.Draft.Name) : Count(nodes.Count);

    public static string Uses(int pages) =>
        pages switch
        {
            0 => Words.Of("Library.Unused"),
            1 => Words.Of("Library.UsedOnOne"),
            _ => Words.Of("Library.UsedOnMany", pages),
        };
}
