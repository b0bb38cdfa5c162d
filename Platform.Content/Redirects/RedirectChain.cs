using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <summary>Where redirects lead in the end.</summary>
/// <param name="Url">Null if they lead to a node that is deleted for good, or in a loop.</param>
/// <param name="Node">What is at that URL, if it is a node. The visitor may have no access to it.</param>
public sealed record Destination(string? Url, SiteNode? Node = null)
{
    /// <summary>The redirects that never come to an end, if that is so.</summary>
    public IReadOnlyList<SiteRedirect>? Loop { get; init; }
}

/// <summary>
/// Follows an address as a browser would: through redirects, former addresses and links. It is done for each request
/// too, since a loop can arise later, as when a link is changed or the site gets another origin.
/// </summary>
/// <param name="host">That of the request, if there is one.</param>
public sealed class RedirectChain(SiteTree tree, string? host = null)
{
    internal const int MaxSteps = 100;

    private const string FeedSuffix = "/feed.xml";

    /// <summary>Null if no redirect that an editor has made is in force there. See also <see cref="SiteTree.Resolve"/>.</summary>
    public Destination? From(LocalAddress asked)
    {
        if (InForceAt(asked) is null)
        {
            return null;
        }

        List<SiteRedirect> passed = [];
        var end = Follow(asked, passed);
        return end is { Url: not null, Node: null } ? end with { Node = NodeAt(end.Url) } : end;
    }

    /// <summary>The same for a request, whose address is not even read on a site without redirects.</summary>
    public Destination? From(string path, string query) =>
        tree.Redirects.Count == 0 ? null : From(LocalAddress.Of(path, query));

    /// <summary>A page comes first, unless the redirect is for a certain query, as in <c>/?p=17</c>.</summary>
    internal SiteRedirect? InForceAt(LocalAddress address)
    {
        var match = tree.Redirects.Match(address);
        if (match is null && tree.FindByIdIn(address.Path) is { IsFile: false } page && tree.IsInTrash(page))
        {
            // Texts link by id, and those links are to follow a redirect from the address that the page had.
            return InForceAt(LocalAddress.Of(LastPathOf(page), ""));
        }

        return match is { Address.Parameters.Count: 0 } && HolderOf(address.Path) is not null ? null : match;
    }

    /// <summary>The node that is online at a path of its own, or has its feed there.</summary>
    internal SiteNode? HolderOf(string path)
    {
        var node = tree.FindByUri(path) ?? tree.FindByIdIn(path) ?? ArchiveWithFeedAt(path);
        return node is { Type: not NodeType.Folder } && tree.IsOnline(node) ? node : null;
    }

    private string LastPathOf(SiteNode page)
    {
        var deleted = tree.Lineage(page).Last(step => step.Trashed is not null);
        var slugs = tree.Lineage(page).TakeWhile(step => step.Id != deleted.ParentId).Select(step => step.Slug);
        return string.Join('/', slugs.Append(tree.Get(deleted.ParentId!).Uri.TrimEnd('/')).Reverse());
    }

    private Destination Follow(LocalAddress address, List<SiteRedirect> passed)
    {
        Destination end = new(null);

        // A link is followed only to see that it ends. Visitors are sent to it, since it may change.
        var isPastLink = false;
        for (var step = 0; step < MaxSteps; step++)
        {
            var redirect = InForceAt(address);
            if (redirect is not null && passed.Contains(redirect))
            {
                return new(null) { Loop = passed[passed.IndexOf(redirect)..] };
            }

            var next = redirect is null ? ByFormerAddress(address) : By(redirect, address, passed);
            isPastLink |= next is null;
            next ??= ByLink(address);
            if (next is null)
            {
                return end;
            }

            end = isPastLink ? end : next;
            if (Onward(next) is not { } onward)
            {
                return end;
            }

            address = onward;
        }

        return new(null) { Loop = passed };
    }

    private Destination By(SiteRedirect redirect, LocalAddress address, List<SiteRedirect> passed)
    {
        passed.Add(redirect);
        return redirect.TargetIn(tree) is { } target
            ? new(address.ForwardedTo(target, redirect.Address), tree.Find(redirect.NodeId))
            : new(null);
    }

    private Destination? ByFormerAddress(LocalAddress address)
    {
        var node = tree.Resolve(address.Path);
        var isElsewhere =
            node is { IsFile: false } && !node.Uri.Equals(address.Path, StringComparison.OrdinalIgnoreCase);
        return isElsewhere ? new(address.ForwardedTo(node!.EncodedUri, matched: null), node) : null;
    }

    private Destination? ByLink(LocalAddress address)
    {
        if (HolderOf(address.Path) is not { Type: NodeType.Link, Published.LinkTarget: { } target })
        {
            return null;
        }

        var node = tree.Find(target);
        return new(PageEdit.IsLinkUrl(target) ? target : node?.EncodedUri, node);
    }

    /// <summary>Null where the way ends: at another site, or at something that is gone or offline.</summary>
    private LocalAddress? Onward(Destination reached)
    {
        if (reached.Url is null || (reached.Node is { } node && !tree.IsOnline(node)))
        {
            return null;
        }

        return LocalAddress.OnSite(reached.Url, tree, host) is { } local ? LocalAddress.Of(local) : null;
    }

    private SiteNode? NodeAt(string url) =>
        LocalAddress.OnSite(url, tree, host) is { } local ? tree.Resolve(LocalAddress.Of(local).Path) : null;

    private SiteNode? ArchiveWithFeedAt(string path)
    {
        var isFeed = path.EndsWith(FeedSuffix, StringComparison.OrdinalIgnoreCase);
        var node = isFeed ? tree.FindByUri(path[..^FeedSuffix.Length]) : null;
        return node?.Type == NodeType.Archive ? node : null;
    }
}
