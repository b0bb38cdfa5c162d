using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Translations;

namespace Platform.Admin.PageTree;

/// <summary>A row of the tree. Its first members are those of a <see cref="Choice"/>, so a picker can give it.</summary>
/// <param name="Parent">Null for one of the topmost rows.</param>
/// <param name="Children">How many rows it unfolds to.</param>
/// <param name="States">Any of section, draft, changed, review, returned, scheduled, waiting and outdated.</param>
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
    DateTimeOffset? Date,
    bool MayPublish,
    bool MayRemove
)
{
    /// <param name="node">One that the scope includes.</param>
    public static TreeItem Of(TreeScope scope, SiteNode node)
    {
        var view = scope.View;
        var content = view.ContentOf(node)!;
        var parent = scope.ParentOf(node);
        return new(
            node.Id,
            content.Name,
            node.JcrType,
            node.Uri,
            node.EncodedUri,
            content.Description,
            view.PlaceOf(node),
            parent?.Id,
            scope.ChildrenOf(node).Count(),
            view.MayEdit(node) ? [.. StatesOf(scope.Tree, node)] : [],
            scope.Tree.RestrictionOf(node)?.Id,
            Branch.IsByDate(parent, node) ? node.DateOf(content) : null,
            view.MayPublish(node),
            view.MayRemove(node)
        );
    }

    private static IEnumerable<string> StatesOf(SiteTree tree, SiteNode node)
    {
        if (node.Editors is not null)
        {
            yield return "section";
        }

        if (TranslationBasis.IsOutdated(tree, node))
        {
            yield return "outdated";
        }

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

        if (node.Review is { } review)
        {
            yield return review.SentBack is null ? "review" : "returned";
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
