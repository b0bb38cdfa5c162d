using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <summary>All of a site's redirects as editors see them: those they have made, and the former addresses of nodes.</summary>
/// <param name="host">That of the request.</param>
public sealed class RedirectList(SiteTree tree, string? host)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly RedirectChain _chain = new(tree, host);

    public SiteTree Tree => tree;

    public SiteRedirect Get(string id) =>
        tree.Redirects.Find(id)
        ?? FormerAddresses().FirstOrDefault(former => former.Id == id)
        ?? throw new RefusedException(Refusal.NotFound, $"There is no redirect with the id '{id}'.");

    /// <summary>The latest saved first, and former addresses last.</summary>
    /// <param name="text">A part of either address, or of the page's name. Null finds all.</param>
    public List<SiteRedirect> Search(string? text)
    {
        var all = tree.Redirects.All.Concat(FormerAddresses().Where(former => tree.Redirects.Find(former.Id) is null));
        var typed = text?.Trim().Composed() ?? "";
        string[] spellings = [.. SpellingsOf(typed).Distinct()];
        var found = typed.Length == 0 ? all : all.Where(redirect => Mentions(redirect, spellings));
        return [.. found.OrderByDescending(each => each.Saved).ThenBy(each => each.From, StringComparer.Ordinal)];
    }

    public RedirectState StateOf(SiteRedirect redirect)
    {
        if (_chain.InForceAt(redirect.Address) is null && _chain.HolderOf(redirect.Address.Path) is not null)
        {
            return RedirectState.Covered;
        }

        var end = _chain.From(redirect.Address) ?? new(redirect.TargetIn(tree), tree.Find(redirect.NodeId));
        return end switch
        {
            { Loop: not null } => RedirectState.Loop,
            { Url: null } => RedirectState.Deleted,
            { Node: { } node } => StateOf(node),
            _ when IsMissing(end.Url) => RedirectState.Missing,
            _ => RedirectState.Works,
        };
    }

    /// <summary>What an editor has made for that very address, or else the node that has had it.</summary>
    internal SiteRedirect? At(LocalAddress address)
    {
        var nodeId = address.Parameters.Count == 0 ? tree.FormerUris.GetValueOrDefault(address.Path) : null;
        return tree.Redirects.Find(address.Id) ?? FormerAddress(address.Path, nodeId);
    }

    private static IEnumerable<string> SpellingsOf(string typed)
    {
        yield return LocalAddress.Readable(typed);

        // A pasted URL has an origin, which is not kept with the address.
        if (RedirectReader.WithoutOrigin(typed) is { Length: > 1 } path)
        {
            yield return LocalAddress.Readable(path).TrimEnd('/');
        }
    }

    private IEnumerable<SiteRedirect> FormerAddresses() =>
        tree.FormerUris.Select(former => FormerAddress(former.Key, former.Value)).OfType<SiteRedirect>();

    private SiteRedirect? FormerAddress(string path, string? nodeId) =>
        tree.Find(nodeId) is { } node && node.Uri != path ? SiteRedirect.OfFormer(path, node.Id) : null;

    private bool Mentions(SiteRedirect redirect, string[] spellings)
    {
        var node = tree.Find(redirect.NodeId);
        string?[] texts =
        [
            LocalAddress.Readable(redirect.From),
            LocalAddress.Readable(redirect.To),
            node?.Uri,
            node?.Draft.Name,
        ];
        return texts.Any(text => spellings.Any(spelling => text?.Contains(spelling, AnyCase) == true));
    }

    private RedirectState StateOf(SiteNode node)
    {
        if (tree.IsInTrash(node))
        {
            return RedirectState.Deleted;
        }

        if (!tree.IsOnline(node))
        {
            return RedirectState.Unpublished;
        }

        if (node.Type == NodeType.Folder)
        {
            return RedirectState.Missing;
        }

        return tree.CanRead(node, caller: null) ? RedirectState.Works : RedirectState.Restricted;
    }

    private bool IsMissing(string url)
    {
        var path = LocalAddress.OnSite(url, tree, host) is { } local ? LocalAddress.Of(local).Path : null;
        return path is not null && _chain.HolderOf(path) is null && !HostAddresses.Includes(path);
    }
}
