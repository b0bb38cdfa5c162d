using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>Knows what refers to what. It tells of drafts and restricted pages, so its answers are for editors.</summary>
public sealed class SiteReferences(SiteStore site)
{
    private readonly ReferenceIndex _index = new();

    /// <inheritdoc cref="To(IEnumerable{SiteNode})"/>
    public IReadOnlyList<Referrer> To(SiteNode node) => To([node]);

    /// <summary>
    /// The other nodes that refer to any of these, by name, without those in the trashcan. Give a section as
    /// <see cref="SiteTree.SectionOf"/>.
    /// </summary>
    public IReadOnlyList<Referrer> To(IEnumerable<SiteNode> nodes)
    {
        var ids = nodes.Select(node => node.Id).ToHashSet();
        return To(ids, ids);
    }

    /// <param name="ignoredIds">Of the nodes whose references do not count.</param>
    internal IReadOnlyList<Referrer> To(HashSet<string> ids, HashSet<string> ignoredIds) =>
        Read<IReadOnlyList<Referrer>>(index =>
        {
            var tree = index.Tree;
            var candidates = ids.SelectMany(index.MentionersOf).Append(tree.StartPage.Id).Distinct();
            return
            [
                .. candidates
                    .Where(id => !ignoredIds.Contains(id))
                    .Select(tree.Get)
                    .Where(node => !tree.IsInTrash(node))
                    .Select(node => AsReferrer(node, ids, index))
                    .OfType<Referrer>()
                    .OrderBy(referrer => referrer.Node.Draft.Name, StringComparer.InvariantCultureIgnoreCase)
                    .ThenBy(referrer => referrer.Node.Uri, StringComparer.Ordinal),
            ];
        });

    /// <summary>The index is made at the first question, and catches up with the site at each later one.</summary>
    internal T Read<T>(Func<ReferenceIndex, T> question)
    {
        lock (_index)
        {
            _index.Follow(site.Tree);
            return question(_index);
        }
    }

    private static Referrer? AsReferrer(SiteNode node, HashSet<string> ids, ReferenceIndex index)
    {
        var mentions = index
            .MentionsBy(node.Id)
            .Concat(SettingsMentions(node, index.Tree))
            .Where(mention => mention.Target.NodeIn(index.Tree) is { } target && ids.Contains(target.Id))
            .ToList();
        if (mentions.Count == 0)
        {
            return null;
        }

        var versions = mentions.Aggregate(Versions.None, (all, mention) => all | mention.In);
        return new(node, versions, [.. mentions.Select(mention => mention.Kind).Distinct().Order()]);
    }

    private static IEnumerable<Mention> SettingsMentions(SiteNode node, SiteTree tree) =>
        ReferenceReader
            .InSiteSettings(node, tree)
            .Select(each => new Mention(new(TargetKind.Node, each.Written), each.Kind, Versions.Published));
}
