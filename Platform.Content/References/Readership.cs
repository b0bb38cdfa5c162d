using Platform.Content.Site;

namespace Platform.Content.References;

public static class Readership
{
    /// <summary>Whether every user and group that may read a node is named in a list.</summary>
    /// <param name="readerIds">Null is everyone.</param>
    public static bool ReadersAreAmong(this SiteTree tree, SiteNode node, string[]? readerIds) =>
        readerIds is null || tree.RestrictionOf(node)?.ReaderIds?.All(readerIds.Contains) == true;
}
