using Platform.Content.Blocks;
using Platform.Content.Listings;
using Platform.Content.Resources;
using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>
/// What every node mentions, and who mentions each target. It keeps no texts, and reads a node again only when that
/// has changed. Not safe across threads.
/// </summary>
internal sealed class ReferenceIndex
{
    private readonly Dictionary<string, Entry> _entries = [];
    private readonly Dictionary<Target, Mentioners> _mentioners = [];

    // Null from a change of addresses until the next question. It may have targets that are no longer mentioned.
    private Dictionary<string, HashSet<Target>>? _targetsByNodeId;
    private string _rules = "";

    public SiteTree Tree { get; private set; } = SiteTree.Empty;

    public void Follow(SiteTree tree)
    {
        if (ReferenceEquals(tree, Tree))
        {
            return;
        }

        var changed = ChangeTrail.Between(Tree.Trail, tree.Trail);
        var rules = RulesOf(tree);
        if (rules != _rules)
        {
            _entries.Clear();
            _mentioners.Clear();
            changed = null;
        }

        if (changed is null || !HaveSameAddresses(Tree, tree, changed))
        {
            _targetsByNodeId = null;
        }

        foreach (var id in changed ?? [.. _entries.Keys, .. tree.Nodes.Select(node => node.Id)])
        {
            Update(id, tree);
        }

        Tree = tree;
        _rules = rules;
    }

    public IReadOnlyList<Mention> MentionsBy(SiteNode node)
    {
        var own = _entries.GetValueOrDefault(node.Id)?.Mentions ?? [];
        return node.ParentId is null ? [.. own, .. ReferenceReader.InSiteSettings(node, Tree).Select(OfSetting)] : own;

        static Mention OfSetting(Reference image) =>
            new(new(TargetKind.Node, image.Written), image.Kind, Versions.Published);
    }

    /// <summary>Those that are mentioned and lead to a node: its id, and any of its addresses.</summary>
    public IEnumerable<Target> TargetsOf(string nodeId)
    {
        if (_targetsByNodeId is null)
        {
            _targetsByNodeId = [];
            foreach (var target in _mentioners.Keys)
            {
                Resolve(target, Tree);
            }
        }

        return (_targetsByNodeId.GetValueOrDefault(nodeId) ?? []).Append(new(TargetKind.Node, nodeId));
    }

    public IEnumerable<string> MentionersOf(Target target) => _mentioners.GetValueOrDefault(target)?.Ids ?? [];

    /// <summary>What decides how any content is read.</summary>
    private static string RulesOf(SiteTree tree)
    {
        var fieldIds = tree.Resources.Of(ResourceKinds.MetadataFields).Select(field => field.Id);
        var referring = fieldIds.Where(id => WrittenReferences.HoldsReferences(tree, id)).Order(StringComparer.Ordinal);
        return $"{tree.Settings.Origin} {string.Join(' ', referring)}";
    }

    /// <summary>Whether every address leads where it did, as after most edits.</summary>
    private static bool HaveSameAddresses(SiteTree before, SiteTree after, HashSet<string> changedIds)
    {
        return ReferenceEquals(before.Redirects, after.Redirects)
            && ReferenceEquals(before.FormerUris, after.FormerUris)
            && changedIds.All(id => PlaceOf(before.Find(id)) == PlaceOf(after.Find(id)));

        // Whether a node is online decides between it and a redirect from its address.
        static (string? Uri, string? ParentId, bool IsOffline) PlaceOf(SiteNode? node) =>
            (node?.Uri, node?.ParentId, node is not { Published: not null, Trashed: null });
    }

    private static bool ReadsAlike(SiteNode one, SiteNode other) =>
        one.Uri == other.Uri
        && ReferenceEquals(one.Draft, other.Draft)
        && ReferenceEquals(one.Published, other.Published)
        && ReferenceEquals(one.PublishLater, other.PublishLater);

    private void Update(string id, SiteTree tree)
    {
        var node = tree.Find(id);
        var old = _entries.GetValueOrDefault(id);
        if (node is not null && old is not null && ReadsAlike(old.Node, node))
        {
            return;
        }

        Remove(id);
        if (node is not null)
        {
            _entries[id] = new(node, [.. Read(node, tree).Select(mention => Add(mention, node.Id, tree))]);
        }
    }

    private static IEnumerable<Mention> Read(SiteNode node, SiteTree tree)
    {
        Dictionary<(Target Target, ReferenceKind Kind), Versions> found = [];
        foreach (var (versions, reference) in ReferencesIn(node, tree))
        {
            if (Target.Of(reference, node, tree) is { } target)
            {
                found[(target, reference.Kind)] = found.GetValueOrDefault((target, reference.Kind)) | versions;
            }
        }

        return found.Select(each => new Mention(each.Key.Target, each.Key.Kind, each.Value));
    }

    /// <summary>A text that is the same in several versions is read once.</summary>
    private static IEnumerable<(Versions In, Reference Reference)> ReferencesIn(SiteNode node, SiteTree tree)
    {
        OrderedDictionary<Block, Versions> blocks = [];
        List<(Versions, Reference)> inProperties = [];
        foreach (var (versions, content) in node.ByVersion())
        {
            inProperties.AddRange(ReferenceReader.InProperties(content, tree).Select(each => (versions, each)));
            foreach (var block in content.Areas.AllBlocks())
            {
                blocks[block] = blocks.GetValueOrDefault(block) | versions;
            }
        }

        var inBlocks = blocks.SelectMany(block => ReferenceReader.In(block.Key).Select(each => (block.Value, each)));
        return inBlocks.Concat(inProperties);
    }

    /// <summary>Gives the mention with the one copy of its target that is kept.</summary>
    private Mention Add(Mention mention, string nodeId, SiteTree tree)
    {
        if (!_mentioners.TryGetValue(mention.Target, out var mentioners))
        {
            _mentioners[mention.Target] = mentioners = new(mention.Target, []);
            Resolve(mention.Target, tree);
        }

        mentioners.Ids.Add(nodeId);
        return mention with { Target = mentioners.Target };
    }

    private void Resolve(Target target, SiteTree tree)
    {
        if (_targetsByNodeId is not null && target.NodeIn(tree) is { } node)
        {
            _targetsByNodeId.TryAdd(node.Id, []);
            _targetsByNodeId[node.Id].Add(target);
        }
    }

    private void Remove(string id)
    {
        _entries.Remove(id, out var entry);
        foreach (var target in entry?.Mentions.Select(mention => mention.Target).Distinct() ?? [])
        {
            var ids = _mentioners[target].Ids;
            ids.Remove(id);
            if (ids.Count == 0)
            {
                _mentioners.Remove(target);
            }
        }
    }

    private sealed record Entry(SiteNode Node, Mention[] Mentions);

    private sealed record Mentioners(Target Target, HashSet<string> Ids);
}
