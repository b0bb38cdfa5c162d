using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>Knows what refers to what. It tells of drafts and restricted pages, so its answers are for editors.</summary>
public sealed class SiteReferences(SiteStore site)
{
    private readonly ReferenceIndex _index = new();
    private bool _isPrepared;

    /// <summary>Begins to read the site in the background, which takes seconds if it is large. Only once.</summary>
    public void Prepare()
    {
        if (!Interlocked.Exchange(ref _isPrepared, true))
        {
            _ = Task.Factory.StartNew(
                () => Ask(index => index.Tree),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    /// <inheritdoc cref="To(IEnumerable{SiteNode})"/>
    public IReadOnlyList<Referrer> To(SiteNode node) => To([node]);

    /// <summary>
    /// The other nodes that refer to any of these, by name, without those in the trashcan. Give a section as
    /// <see cref="SiteTree.SectionOf"/>.
    /// </summary>
    public IReadOnlyList<Referrer> To(IEnumerable<SiteNode> nodes)
    {
        var ids = nodes.Select(node => node.Id).ToHashSet();
        return
        [
            .. Ask(index => ReferrersOf(ids, index).ToList())
                .OrderBy(referrer => referrer.Node.Draft.Name, StringComparer.InvariantCultureIgnoreCase)
                .ThenBy(referrer => referrer.Node.Uri, StringComparer.Ordinal),
        ];
    }

    /// <summary>In the order of the tree.</summary>
    public SiteMentions All() =>
        Ask(index =>
        {
            var tree = index.Tree;
            return new SiteMentions(
                tree,
                [.. tree.SectionOf(tree.StartPage).Select(node => (node, index.MentionsBy(node)))]
            );
        });

    private static IEnumerable<Referrer> ReferrersOf(HashSet<string> ids, ReferenceIndex index)
    {
        var tree = index.Tree;
        var targets = ids.SelectMany(index.TargetsOf).ToHashSet();
        var candidateIds = targets.SelectMany(index.MentionersOf).Append(tree.StartPage.Id).Except(ids);
        foreach (var node in candidateIds.Select(tree.Get).Where(node => !tree.IsInTrash(node)))
        {
            var mentions = index.MentionsBy(node).Where(mention => targets.Contains(mention.Target)).ToList();
            if (mentions.Count > 0)
            {
                var versions = mentions.Aggregate(Versions.None, (all, mention) => all | mention.In);
                yield return new(node, versions, [.. mentions.Select(mention => mention.Kind).Distinct().Order()]);
            }
        }
    }

    /// <summary>The index is made at the first question, and catches up with the site at each later one.</summary>
    private T Ask<T>(Func<ReferenceIndex, T> question)
    {
        lock (_index)
        {
            _index.Follow(site.Tree);
            return question(_index);
        }
    }
}
