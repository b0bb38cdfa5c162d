using System.Text.RegularExpressions;
using Platform.Apps.Addons;
using Platform.Content.References;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Pages.Archives;

namespace Platform.Pages.Links;

/// <summary>
/// Tells whether those who can read a page can follow its references. A page that is offline is judged as it will be
/// once it is online. Not safe across threads.
/// </summary>
/// <param name="outside">Null knows nothing of other sites.</param>
internal sealed partial class LinkJudge(SiteTree tree, AddonCatalog addons, OutsideCheck? outside)
{
    private readonly Anchors _anchors = new(tree, addons);

    // The index has one copy of each target, however many mention it.
    private readonly Dictionary<Target, Reached?> _destinations = new(ReferenceEqualityComparer.Instance);

    /// <summary>The waiting files that will be published with the page that is judged.</summary>
    public Func<SiteNode, bool> GoesAlong { get; init; } = _ => false;

    /// <summary>Null if nothing is known to be wrong.</summary>
    /// <param name="content">The one of <paramref name="from"/> that has the reference.</param>
    public LinkFault? FaultOf(Target target, ReferenceKind kind, SiteNode from, PageContent content)
    {
        if (target.Kind == TargetKind.Outside)
        {
            var problem = outside?.Problems.GetValueOrDefault(target.Key);
            return problem is null ? null : new(LinkCause.Outside) { Outside = problem };
        }

        if (DestinationOf(target) is not { } destination)
        {
            return WithoutNode(target);
        }

        var node = destination.Node;
        if (!destination.IsPublic && ObstacleTo(node, from) is { } fault)
        {
            return fault;
        }

        // An app can list a folder.
        if (node.Type == NodeType.Folder && kind is not (ReferenceKind.Setting or ReferenceKind.Metadata))
        {
            return new(LinkCause.Folder, node);
        }

        if (node is { Type: NodeType.Link, Published.LinkTarget: { } onward } && !PageEdit.IsLinkUrl(onward))
        {
            return tree.Find(onward) is { } end ? ObstacleTo(end, from) : new(LinkCause.Deleted);
        }

        // A redirect may name an anchor of its own.
        if (target.Anchor.Length == 0 || target.RedirectIn(tree) is not null)
        {
            return null;
        }

        var shown = node.Id == from.Id ? content : node.Published ?? node.Draft;
        return _anchors.IsMissing(target.Anchor, node, shown) ? new(LinkCause.MissingAnchor, node) : null;
    }

    [GeneratedRegex(@"^/(robots\.txt|sitemap(-[0-9]+)?\.xml)$")]
    private static partial Regex ForCrawlers();

    private Reached? DestinationOf(Target target)
    {
        if (!_destinations.TryGetValue(target, out var destination))
        {
            var node = target.NodeIn(tree);
            destination = node is null ? null : new(node, tree.ContentFor(node, null) is not null);
            _destinations[target] = destination;
        }

        return destination;
    }

    private LinkFault? WithoutNode(Target target)
    {
        if (target.IsGuess || IsAnsweredByHost(target))
        {
            return null;
        }

        return new(target.NamesNode() ? LinkCause.Deleted : LinkCause.NotFound);
    }

    private bool IsAnsweredByHost(Target target) =>
        target.IsReserved()
        || target.RedirectIn(tree)?.Url is not null
        || ForCrawlers().IsMatch(target.Key)
        || target.Key.StartsWith(ProfilePictures.Folder, StringComparison.Ordinal)
        || IsFeed(target.Key);

    private bool IsFeed(string path) =>
        path.EndsWith(ArchiveFeed.Suffix, StringComparison.OrdinalIgnoreCase)
        && tree.Resolve(path[..^ArchiveFeed.Suffix.Length]) is { } archive
        && ArchiveFeed.Exists(archive, tree);

    private LinkFault? ObstacleTo(SiteNode node, SiteNode from)
    {
        if (tree.Lineage(node).FirstOrDefault(step => step.Trashed is not null) is { } trashed)
        {
            return new(LinkCause.InTrashcan, node, trashed);
        }

        // Those above the referring page, and that page itself, are published by the time anyone reads it.
        var draft = tree.Lineage(node)
            .FirstOrDefault(step => step.Published is null && !IsAtOrAbove(step, from) && !GoesAlong(step));
        if (draft is not null)
        {
            return new(LinkCause.Unpublished, node, draft);
        }

        var restriction = tree.RestrictionOf(node);
        return tree.ReadersAreAmong(from, restriction?.ReaderIds) ? null : new(LinkCause.Restricted, node, restriction);
    }

    private bool IsAtOrAbove(SiteNode node, SiteNode other) => tree.Lineage(other).Any(step => step.Id == node.Id);

    private sealed record Reached(SiteNode Node, bool IsPublic);
}
