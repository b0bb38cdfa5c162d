using Platform.Content.References;
using Platform.Content.Site;

namespace Platform.Content.Rights;

/// <summary>What an author uploads is not published, until a page that uses it is.</summary>
public static class WaitingFiles
{
    public static bool IsWaiting(this SiteNode node) => node is { IsFile: true, Published: null };

    /// <summary>Those that one of a page's contents shows or links to.</summary>
    public static IEnumerable<SiteNode> UsedBy(SiteNode page, PageContent content, SiteTree tree) =>
        ReferenceReader
            .In(content, tree)
            .Select(reference => Target.Of(reference, page, tree)?.NodeIn(tree))
            .OfType<SiteNode>()
            .Where(node => node.IsWaiting() && !tree.IsInTrash(node))
            .DistinctBy(file => file.Id);

    internal static SiteNode Publish(SiteChange change, SiteNode file)
    {
        change.Audit("published", file.Label);
        return change.Put(file with { Published = file.Draft });
    }
}
