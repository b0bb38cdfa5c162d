using Platform.Content.Listings;
using Platform.Content.Resources;
using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>That some of a node's contents refer to a target in one way, however many times.</summary>
internal readonly record struct Mention(Target Target, ReferenceKind Kind, Versions In);

/// <summary>
/// What every node mentions, and who mentions each target. It keeps no texts, and reads a node again only when that
/// has changed. Not safe across threads.
/// </summary>
internal sealed class ReferenceIndex
{
    private readonly Dictionary<string, Entry> _entries = [];
    private readonly Dictionary<(TargetKind Kind, string Key), Mentioners> _mentioners = [];
    private ILookup<string, string>? _pathsByNodeId;
    private string _rules = "";

    public SiteTree Tree { get; private set; } = SiteTree.Empty;

    /// <summary>Those that mention anything, with those in the trashcan.</summary>
    public IEnumerable<SiteNode> Nodes =>
        _entries.Values.Where(entry => entry.Mentions.Length > 0).Select(entry => entry.Node);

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

        foreach (var id in changed ?? [.. _entries.Keys, .. tree.Nodes.Select(node => node.Id)])
        {
            Update(id, tree);
        }

        Tree = tree;
        _rules = rules;
        _pathsByNodeId = null;
    }

    public IReadOnlyList<Mention> MentionsBy(string nodeId) => _entries.GetValueOrDefault(nodeId)?.Mentions ?? [];

    /// <summary>The ids of the nodes that mention a node, by its id or by any address that leads to it.</summary>
    public IEnumerable<string> MentionersOf(string nodeId)
    {
        _pathsByNodeId ??= PathsByNodeId();
        return _pathsByNodeId[nodeId]
            .Select(path => (TargetKind.Path, path))
            .Append((TargetKind.Node, nodeId))
            .SelectMany(key => _mentioners.GetValueOrDefault(key)?.Ids ?? []);
    }

    /// <summary>What decides how any content is read.</summary>
    private static string RulesOf(SiteTree tree)
    {
        var fieldIds = tree.Resources.Of(ResourceKinds.MetadataFields).Select(field => field.Id);
        var referring = fieldIds.Where(id => WrittenReferences.HoldsReferences(tree, id)).Order(StringComparer.Ordinal);
        return $"{tree.Settings.Origin} {string.Join(' ', referring)}";
    }

    private static bool ReadsAlike(SiteNode one, SiteNode other) =>
        one.Uri == other.Uri
        && ReferenceEquals(one.Draft, other.Draft)
        && ReferenceEquals(one.Published, other.Published)
        && ReferenceEquals(one.PublishLater, other.PublishLater);

    private ILookup<string, string> PathsByNodeId() =>
        _mentioners
            .Keys.Where(key => key.Kind == TargetKind.Path)
            .Select(key => (Path: key.Key, Node: new Target(key.Kind, key.Key).NodeIn(Tree)))
            .Where(each => each.Node is not null)
            .ToLookup(each => each.Node!.Id, each => each.Path);

    private void Update(string id, SiteTree tree)
    {
        var node = tree.Find(id);
        var old = _entries.GetValueOrDefault(id);
        if (node is not null && old is not null && ReadsAlike(old.Node, node))
        {
            _entries[id] = old with { Node = node };
            return;
        }

        Remove(id);
        if (node is not null)
        {
            _entries[id] = new(node, [.. Read(node, tree).Select(mention => Add(mention, node.Id))]);
        }
    }

    private static IEnumerable<Mention> Read(SiteNode node, SiteTree tree)
    {
        Dictionary<(Target Target, ReferenceKind Kind), Versions> found = [];
        foreach (var (versions, content) in node.ByVersion())
        {
            foreach (var reference in ReferenceReader.In(content, tree))
            {
                if (Target.Of(reference, node, tree) is { } target)
                {
                    found[(target, reference.Kind)] = found.GetValueOrDefault((target, reference.Kind)) | versions;
                }
            }
        }

        return found.Select(each => new Mention(each.Key.Target, each.Key.Kind, each.Value));
    }

    /// <summary>Gives the mention with a key that all who mention the target share.</summary>
    private Mention Add(Mention mention, string nodeId)
    {
        var target = mention.Target;
        if (!_mentioners.TryGetValue((target.Kind, target.Key), out var mentioners))
        {
            _mentioners[(target.Kind, target.Key)] = mentioners = new(target.Key, []);
        }

        mentioners.Ids.Add(nodeId);
        return mention with { Target = target with { Key = mentioners.Key } };
    }

    private void Remove(string id)
    {
        foreach (var mention in MentionsBy(id))
        {
            var key = (mention.Target.Kind, mention.Target.Key);
            if (
                _mentioners.TryGetValue(key, out var mentioners)
                && mentioners.Ids.Remove(id)
                && mentioners.Ids.Count == 0
            )
            {
                _mentioners.Remove(key);
            }
        }

        _entries.Remove(id);
    }

    private sealed record Entry(SiteNode Node, Mention[] Mentions);

    private sealed record Mentioners(string Key, HashSet<string> Ids);
}
