using Platform.Content.Site;

namespace Platform.Admin.PageTree;

/// <summary>A row of the tree. Its first members are those of a <see cref="Choice"/>, so a picker can give it.</summary>
/// <param name="Children">How many rows it unfolds to.</param>
/// <param name="States">Any of draft, changed, scheduled and waiting.</param>
/// <param name="RestrictedBy">The id of the node whose readers it has, which may be its own.</param>
/// <param name="Date">Only for an article in an archive, which is ordered by it.</param>
internal sealed record TreeItem(
    string Id,
    string Name,
    string Type,
    string Detail,
    string Url,
    string? Alt,
    string Place,
    string? Parent,
    int Children,
    string[] States,
    string? RestrictedBy,
    DateTimeOffset? Date
)
{
    public static TreeItem Of(SiteTree tree, SiteNode node) =>
        new(
            node.Id,
            node.Draft.Name,
            node.JcrType,
            node.Uri,
            node.EncodedUri,
            node.Draft.Description,
            PlaceOf(tree, node),
            node.ParentId,
            tree.ChildrenOf(node).Count(),
            [.. StatesOf(tree, node)],
            tree.RestrictionOf(node)?.Id,
            Branch.IsByDate(tree.Find(node.ParentId), node) ? node.DateOf(node.Draft) : null
        );

    /// <summary>The names of the pages above it.</summary>
    public static string PlaceOf(SiteTree tree, SiteNode node) =>
        string.Join(" › ", tree.Lineage(node).Skip(1).Reverse().Select(above => above.Draft.Name));

    private static IEnumerable<string> StatesOf(SiteTree tree, SiteNode node)
    {
        if (!node.HasDraft)
        {
            yield break;
        }

        if (node.Published is null)
        {
            yield return "draft";
        }
        else if (!node.Draft.SameAs(node.Published))
        {
            yield return "changed";
        }

        if (node.PublishLater is not null || node.UnpublishAt is not null)
        {
            yield return "scheduled";
        }

        if (node.Published is not null && !tree.IsOnline(node))
        {
            yield return "waiting";
        }
    }
}
