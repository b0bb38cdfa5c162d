using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>Some of a node's contents.</summary>
[Flags]
public enum Versions
{
    None = 0,
    Draft = 1,
    Published = 2,
    Scheduled = 4,
}

public static class NodeVersions
{
    public static IEnumerable<Versions> Each(this Versions versions) =>
        Enum.GetValues<Versions>().Where(version => (versions & version) != 0);

    /// <summary>A content that is several versions at once comes once.</summary>
    public static IEnumerable<(Versions Versions, PageContent Content)> ByVersion(this SiteNode node)
    {
        var isPublished = ReferenceEquals(node.Draft, node.Published);
        yield return (isPublished ? Versions.Draft | Versions.Published : Versions.Draft, node.Draft);
        if (node.Published is { } published && !isPublished)
        {
            yield return (Versions.Published, published);
        }

        if (node.PublishLater is { } later)
        {
            yield return (Versions.Scheduled, later.Content);
        }
    }
}
