using System.Collections.Immutable;
using Platform.Content.Users;

namespace Platform.Content.Site;

/// <summary>The whole site at one moment. Immutable, so a request sees one state from start to end.</summary>
public sealed class SiteTree
{
    private readonly ImmutableDictionary<string, SiteNode> _byId;
    private readonly ImmutableDictionary<string, string> _idByUri;
    private readonly ImmutableDictionary<string, ImmutableList<string>> _childIds;

    private SiteTree(
        ImmutableDictionary<string, SiteNode> byId,
        ImmutableDictionary<string, string> idByUri,
        ImmutableDictionary<string, ImmutableList<string>> childIds)
    {
        _byId = byId;
        _idByUri = idByUri;
        _childIds = childIds;
    }

    public static SiteTree Empty { get; } = new([], ImmutableDictionary.Create<string, string>(StringComparer.OrdinalIgnoreCase), []);

    /// <summary>A site that is only a start page, for running an app without a database.</summary>
    public static SiteTree OfOnePage(PageContent content, DateTimeOffset createdAt) => Empty.With(SiteNode.StartPage(content, createdAt));

    public SiteNode StartPage => _byId[_idByUri["/"]];

    public IEnumerable<SiteNode> Nodes => _byId.Values;

    public SiteNode? Find(string? id) => id is null ? null : _byId.GetValueOrDefault(id);

    public SiteNode? FindByUri(string uri) => Find(_idByUri.GetValueOrDefault(uri));

    public IEnumerable<SiteNode> ChildrenOf(SiteNode node) => _childIds.GetValueOrDefault(node.Id, []).Select(id => _byId[id]);

    /// <summary>The node, its parent, and so on up to the start page.</summary>
    public IEnumerable<SiteNode> Lineage(SiteNode node)
    {
        for (var step = node; step is not null; step = Find(step.ParentId))
        {
            yield return step;
        }
    }

    /// <summary>A published page waits until every page above it is published too.</summary>
    public bool IsOnline(SiteNode node) => Lineage(node).All(step => step.Published is not null);

    /// <summary>The nearest restriction decides. Editors and administrators read everything.</summary>
    public bool CanRead(SiteNode node, Caller? caller) =>
        caller?.Role >= Role.Editor
        || Lineage(node).FirstOrDefault(step => step.ReaderIds is not null)?.ReaderIds is not { } readers
        || (caller is not null && readers.Contains(caller.Id));

    public bool IsVisible(SiteNode node, Caller? caller) => IsOnline(node) && CanRead(node, caller);

    public string? LanguageOf(SiteNode node) => Lineage(node).Select(step => step.Published?.Language).FirstOrDefault(language => language is not null);

    internal int ChildCount(SiteNode node) => _childIds.GetValueOrDefault(node.Id, []).Count;

    /// <summary>Adds a node after its siblings, or replaces one in its place.</summary>
    internal SiteTree With(SiteNode node) => new(
        _byId.SetItem(node.Id, node),
        _idByUri.SetItem(node.Uri, node.Id),
        node.ParentId is null || _byId.ContainsKey(node.Id)
            ? _childIds
            : _childIds.SetItem(node.ParentId, _childIds.GetValueOrDefault(node.ParentId, []).Add(node.Id)));
}
