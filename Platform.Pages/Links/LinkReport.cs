using Platform.Apps.Addons;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Pages.Links;

/// <param name="Reference">The first place where the node has it.</param>
/// <param name="IsLive">Whether visitors meet it now.</param>
public sealed record BrokenLink(SiteNode Node, Reference Reference, Versions In, bool IsLive, LinkFault Fault);

public sealed record BrokenLinks(int Total, IReadOnlyList<BrokenLink> Items);

/// <summary>The site's broken links and images: first those that visitors meet, and then in the order of the tree.</summary>
public sealed class LinkReport(SiteReferences references, SiteStore site, OutsideChecks outside, AddonCatalog addons)
{
    public const int MaxCount = 200;

    private readonly Lock _lock = new();
    private Judged? _latest;

    /// <summary>Those in the editor's own sections.</summary>
    /// <param name="uncertain">Gives the outside links that could not be told to work or not, instead.</param>
    public BrokenLinks Read(EditorView view, bool uncertain, int skip, int count)
    {
        var (tree, all) = Current();
        var wanted = all.Where(entry => entry.Fault.IsCertain != uncertain && view.MayEdit(entry.Node)).ToList();
        var shown = wanted
            .Skip(skip)
            .Take(Math.Min(count, MaxCount))
            .Select(entry => entry with { Fault = entry.Fault.SeenIn(view) });
        var pages = shown.GroupBy(entry => (entry.Node.Id, entry.IsLive));
        return new(wanted.Count, [.. pages.SelectMany(entries => Located([.. entries], tree))]);
    }

    /// <summary>Reads the node once more, for the words and the places that the index does not keep.</summary>
    private static IEnumerable<BrokenLink> Located(List<Entry> entries, SiteTree tree)
    {
        var node = entries[0].Node;
        var firstPlaces = node.Contents()
            .SelectMany(content => ReferenceReader.In(content, tree))
            .Concat(ReferenceReader.InSiteSettings(node, tree))
            .ToLookup(reference => (Target.Of(reference, node, tree)!, reference.Kind));
        foreach (var (_, mention, isLive, fault) in entries)
        {
            yield return new(node, firstPlaces[(mention.Target, mention.Kind)].First(), mention.In, isLive, fault);
        }
    }

    private static IEnumerable<Entry> FaultsIn(
        SiteNode node,
        IReadOnlyList<Mention> mentions,
        LinkJudge judge,
        bool isOnline
    )
    {
        var contents = node.ByVersion().OrderByDescending(each => each.Versions.HasFlag(Versions.Published)).ToList();
        foreach (var mention in mentions)
        {
            var isLive = isOnline && mention.In.HasFlag(Versions.Published);
            var content = contents.Find(each => (each.Versions & mention.In) != 0).Content;
            var fault = judge.FaultOf(mention.Target, mention.Kind, node, content);

            // Drafts link to each other while a section is being built.
            if (fault is not null && (isLive || fault.Cause != LinkCause.Unpublished))
            {
                yield return new(node, mention, isLive, fault);
            }
        }
    }

    private Judged Current()
    {
        lock (_lock)
        {
            if (!ReferenceEquals(_latest?.Tree, site.Tree))
            {
                _latest = Judge(references.All());
            }

            return _latest!;
        }
    }

    private Judged Judge(SiteMentions all)
    {
        var tree = all.Tree;
        var judge = new LinkJudge(tree, addons, outside.LatestIn(tree));
        var entries = all
            .ByNode.Where(each => each.Mentions.Count > 0)
            .SelectMany(each => FaultsIn(each.Node, each.Mentions, judge, tree.IsOnline(each.Node)));
        return new(tree, [.. entries.OrderByDescending(entry => entry.IsLive)]);
    }

    private sealed record Judged(SiteTree Tree, List<Entry> Entries);

    private sealed record Entry(SiteNode Node, Mention Mention, bool IsLive, LinkFault Fault);
}
