using System.Collections.Immutable;
using Platform.Content.Blocks;
using Platform.Content.Listings;
using Platform.Content.Redirects;
using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Translations;
using Platform.Content.Users;

namespace Platform.Content.Site;

/// <summary>The whole site at one moment. Immutable, so a request sees one state from start to end.</summary>
public sealed record SiteTree
{
    private static readonly ImmutableDictionary<string, string> NoAddresses = ImmutableDictionary.Create<
        string,
        string
    >(StringComparer.OrdinalIgnoreCase);

    private static readonly ImmutableSortedSet<SiteNode> NoSiblings = ImmutableSortedSet.Create(SiblingOrder.Comparer);

    public static SiteTree Empty { get; } = new();

    public SiteResources Resources { get; internal init; } = SiteResources.Empty;

    public SiteSettings Settings { get; init; } = SiteSettings.Default;

    /// <summary>
    /// Counts the changes that may have hidden something from someone, by which an index knows that it is behind.
    /// </summary>
    public long Concealments { get; internal init; }

    /// <summary>Rises with each change.</summary>
    public long Generation { get; internal init; }

    public SiteNode StartPage => ById[IdByUri["/"]];

    /// <summary>In no order, with those in the trashcan.</summary>
    public IEnumerable<SiteNode> Nodes => ById.Values;

    /// <summary>What has been deleted, newest first, without the nodes below each.</summary>
    public IEnumerable<SiteNode> Trashcan =>
        Nodes.Where(node => node.Trashed is not null).OrderByDescending(node => node.Trashed!.Time);

    /// <summary>The pages that name authors or publishers, in no order and with those in the trashcan.</summary>
    public IEnumerable<SiteNode> NamingEditors => IdsNamingEditors.Select(id => ById[id]);

    /// <summary>A site that has none skips all that has to do with them.</summary>
    public bool HasTranslations => !Translations.IsEmpty;

    internal TranslationIndex Translations { get; private init; } = TranslationIndex.Empty;

    internal RedirectSet Redirects { get; init; } = RedirectSet.Empty;

    /// <summary>Each with the id of its node, which may be gone or have that address again.</summary>
    internal IReadOnlyDictionary<string, string> FormerUris => IdByFormerUri;

    internal ChangeTrail? Trail { get; private init; }

    internal IEnumerable<SiteNode> Scheduled => ScheduledIds.Select(id => ById[id]);

    /// <summary>Those that wait for a review or have been sent back. None is in the trashcan.</summary>
    internal IEnumerable<SiteNode> Reviewed => ReviewedIds.Select(id => ById[id]);

    private ImmutableDictionary<string, SiteNode> ById { get; init; } = [];

    private ImmutableDictionary<string, string> IdByUri { get; init; } = NoAddresses;

    private ImmutableDictionary<string, string> IdByFormerUri { get; init; } = NoAddresses;

    // Files are kept apart, so that a page with thousands of them has a short list of children.
    private ImmutableDictionary<(string ParentId, bool Files), ImmutableSortedSet<SiteNode>> Children { get; init; } =
    [];

    private ImmutableHashSet<string> ScheduledIds { get; init; } = [];

    private ImmutableHashSet<string> IdsNamingEditors { get; init; } = [];

    private ImmutableHashSet<string> ReviewedIds { get; init; } = [];

    private ImmutableDictionary<string, string> PageIdByBlockId { get; init; } = [];

    /// <summary>A site that is only a start page, for running an app without a database.</summary>
    public static SiteTree OfOnePage(PageContent content, DateTimeOffset createdAt) =>
        Empty.With(SiteNode.StartPage(content, new Stamp(createdAt, "system", null)));

    public SiteNode? Find(string? id) => id is null ? null : ById.GetValueOrDefault(id);

    public SiteNode Get(string id) =>
        Find(id) ?? throw new RefusedException(Refusal.NotFound, $"There is no page with the id '{id}'.");

    /// <summary>The page that has a block in its draft, published or scheduled content.</summary>
    public SiteNode? PageOfBlock(string blockId) => Find(PageIdByBlockId.GetValueOrDefault(blockId));

    public SiteNode? FindByUri(string uri) => Find(IdByUri.GetValueOrDefault(uri));

    /// <summary>
    /// The node that a decoded path leads to: its address, a former one, <c>/id.html</c>, any spelling of a file's, or
    /// a page's with the marks of å, ä and ö. <see cref="RedirectChain"/> has the redirects that editors have made.
    /// </summary>
    public SiteNode? Resolve(string path)
    {
        path = path.Length > 1 ? path.TrimEnd('/') : path;
        return FindByAnyUri(path) ?? FindByIdIn(path) ?? FindByAnyUri(PageUris.WithoutMarks(path));
    }

    public IEnumerable<string> FormerUrisOf(SiteNode node) =>
        IdByFormerUri
            .Where(former => former.Value == node.Id && former.Key != node.Uri)
            .Select(former => former.Key)
            .Order(StringComparer.Ordinal);

    /// <summary>In order, without files and without those in the trashcan.</summary>
    public IEnumerable<SiteNode> ChildrenOf(SiteNode node) =>
        Below(node, files: false).Where(child => child.Trashed is null);

    public IEnumerable<SiteNode> FilesOf(SiteNode node) => Below(node, files: true).Where(file => file.Trashed is null);

    /// <summary>The node and all below it, files too, without the trashcan. A parent comes before what it holds.</summary>
    public IEnumerable<SiteNode> SectionOf(SiteNode node) =>
        FilesOf(node).Concat(ChildrenOf(node).SelectMany(SectionOf)).Prepend(node);

    /// <summary>The node, its parent, and so on up to the start page.</summary>
    public IEnumerable<SiteNode> Lineage(SiteNode node)
    {
        for (var step = node; step is not null; step = Find(step.ParentId))
        {
            yield return step;
        }
    }

    public bool IsInTrash(SiteNode node) => Lineage(node).Any(step => step.Trashed is not null);

    /// <summary>A published page waits until every page above it is published too.</summary>
    public bool IsOnline(SiteNode node) => Lineage(node).All(step => step is { Published: not null, Trashed: null });

    /// <summary>The nearest node that has readers of its own, which is the one that decides.</summary>
    public SiteNode? RestrictionOf(SiteNode node) => Lineage(node).FirstOrDefault(step => step.ReaderIds is not null);

    /// <summary>Whoever may edit a node may read it.</summary>
    public bool CanRead(SiteNode node, Caller? caller) =>
        RestrictionOf(node)?.ReaderIds is not { } readers
        || caller?.IsAnyOf(readers) == true
        || this.MayEdit(caller?.Account, node);

    /// <summary>What this caller may see of a node, if anything.</summary>
    /// <param name="drafts">Whether an editor is working, as in a preview or a settings page.</param>
    public PageContent? ContentFor(SiteNode node, Caller? caller, bool drafts = false)
    {
        if (drafts && this.MayEdit(caller?.Account, node))
        {
            return IsInTrash(node) ? null : node.Draft;
        }

        return IsOnline(node) && CanRead(node, caller) ? node.Published : null;
    }

    /// <summary>Where a link leads. Null for a node that is gone, or that this caller may not see.</summary>
    /// <param name="target">A node's id, or a URL.</param>
    public string? AddressOf(string target, Caller? caller, bool drafts)
    {
        if (PageEdit.IsLinkUrl(target))
        {
            return target;
        }

        return Find(target) is { } node && ContentFor(node, caller, drafts) is not null ? node.EncodedUri : null;
    }

    /// <summary>
    /// The nearest value on the way up, starting with <paramref name="content"/> for the node itself.
    /// </summary>
    public string? Inherited(SiteNode node, PageContent content, Func<PageContent, string?> member) =>
        member(content)
        ?? Lineage(node)
            .Skip(1)
            .Select(step => member(step.Published ?? step.Draft))
            .FirstOrDefault(value => value is not null);

    public string LanguageOf(SiteNode node, PageContent content, string otherwise) =>
        Inherited(node, content, each => each.Language) ?? otherwise;

    internal SiteNode? FindByIdIn(string path) =>
        path.Split('/') switch
        {
            ["", "download" or "images", var id, ..] => Find(id) is { IsFile: true } file ? file : null,
            ["", var name] when name.EndsWith(".html", StringComparison.Ordinal) => Find(name[..^".html".Length]),
            _ => null,
        };

    internal IEnumerable<SiteNode> Below(SiteNode node, bool files) =>
        Children.GetValueOrDefault((node.Id, files), NoSiblings);

    internal int NextPosition(SiteNode parent, bool files) =>
        Children.TryGetValue((parent.Id, files), out var children) && children.Count > 0
            ? SiblingOrder.After(children.Max!.Position)
            : 0;

    internal SiteTree WithRedirect(Redirect redirect) =>
        this with
        {
            IdByFormerUri = IdByFormerUri.SetItem(redirect.Uri, redirect.NodeId),
        };

    internal SiteTree WithoutRedirect(string uri) => this with { IdByFormerUri = IdByFormerUri.Remove(uri) };

    internal SiteTree With(SiteNode node)
    {
        var tree = Find(node.Id) is { } old ? Without(old) : this;
        return tree with
        {
            Trail = ChangeTrail.Add(Trail, node.Id),
            ById = tree.ById.SetItem(node.Id, node),
            IdByUri = tree.IdByUri.SetItem(node.Uri, node.Id),
            Children = tree.WithSiblings(node, siblings => siblings.Add(node)),
            ScheduledIds = node is { PublishLater: null, UnpublishAt: null }
                ? tree.ScheduledIds
                : tree.ScheduledIds.Add(node.Id),
            IdsNamingEditors = node.Editors is null ? tree.IdsNamingEditors : tree.IdsNamingEditors.Add(node.Id),
            ReviewedIds = node.Review is null ? tree.ReviewedIds : tree.ReviewedIds.Add(node.Id),
            Translations = tree.Translations.With(node),
            PageIdByBlockId = tree.PageIdByBlockId.SetItems(
                BlockIds.HeldBy(node).Select(blockId => KeyValuePair.Create(blockId, node.Id))
            ),
        };
    }

    internal SiteTree Without(SiteNode node) =>
        this with
        {
            Trail = ChangeTrail.Add(Trail, node.Id),
            ById = ById.Remove(node.Id),
            IdByUri = IdByUri.GetValueOrDefault(node.Uri) == node.Id ? IdByUri.Remove(node.Uri) : IdByUri,
            Children = WithSiblings(node, siblings => siblings.Remove(node)),
            ScheduledIds = ScheduledIds.Remove(node.Id),
            IdsNamingEditors = IdsNamingEditors.Remove(node.Id),
            ReviewedIds = ReviewedIds.Remove(node.Id),
            Translations = Translations.Without(node),
            PageIdByBlockId = PageIdByBlockId.RemoveRange(BlockIds.HeldBy(node)),
        };

    private SiteNode? FindByAnyUri(string uri)
    {
        var holder = FindByUri(uri);
        var moved = Find(IdByFormerUri.GetValueOrDefault(uri));
        if (holder is null || moved is null)
        {
            return holder ?? moved;
        }

        // An address keeps leading to the page that left it until its new holder is published.
        return !IsOnline(holder) && IsOnline(moved) ? moved : holder;
    }

    private ImmutableDictionary<(string, bool), ImmutableSortedSet<SiteNode>> WithSiblings(
        SiteNode node,
        Func<ImmutableSortedSet<SiteNode>, ImmutableSortedSet<SiteNode>> change
    ) =>
        node.ParentId is null
            ? Children
            : Children.SetItem(
                (node.ParentId, node.IsFile),
                change(Children.GetValueOrDefault((node.ParentId, node.IsFile), NoSiblings))
            );
}
