using Platform.Content.Site;

namespace Platform.Content.References;

internal enum TargetKind
{
    Node,
    Path,
    Outside,
}

/// <summary>Where a reference points, in a form that stays true while other nodes move.</summary>
/// <param name="Key">A node's id, a decoded path on this site, or a URL without its fragment.</param>
/// <param name="Suffix">The query and the fragment of an address on this site.</param>
/// <param name="IsGuess">See <see cref="Reference.IsGuess"/>.</param>
internal readonly record struct Target(TargetKind Kind, string Key, string Suffix = "", bool IsGuess = false)
{
    private const string AnyOrigin = "http://site.invalid";

    /// <summary>Null for what is neither on this site nor on the web, such as an e-mail address.</summary>
    public static Target? Of(Reference reference, SiteNode from, SiteTree tree)
    {
        var target = Of(reference.Written.Trim(), from, tree);
        if (target is null || !reference.IsGuess)
        {
            return target;
        }

        // An app's URL can be a service that acts when it is called, so it is never taken for a link.
        return target.Value.Kind == TargetKind.Outside ? null : target.Value with { IsGuess = true };
    }

    /// <summary>It may be in the trashcan.</summary>
    public SiteNode? NodeIn(SiteTree tree) =>
        Kind switch
        {
            TargetKind.Node => tree.Find(Key),
            TargetKind.Path => tree.Resolve(Key),
            _ => null,
        };

    private static Target? Of(string written, SiteNode from, SiteTree tree)
    {
        if (IsId(written))
        {
            return new(TargetKind.Node, tree.Find(written)?.Id ?? written);
        }

        if (written is [] or ['#' or '?', ..])
        {
            return new(TargetKind.Node, from.Id, written);
        }

        if (SiteAddress.Of(written, tree) is { } address && !address.Path.Contains("/.", StringComparison.Ordinal))
        {
            return OnSite(address, tree);
        }

        return AsBrowsersRead(written, from, tree);
    }

    private static bool IsId(string written) =>
        written is [>= '0' and <= '9', ..] && WrittenReferences.Id().Match(written).Length == written.Length;

    /// <summary>A relative address, or one on another site.</summary>
    private static Target? AsBrowsersRead(string written, SiteNode from, SiteTree tree)
    {
        var origin = new Uri(tree.Settings.Origin ?? AnyOrigin);
        if (
            !Uri.TryCreate(new Uri(origin, from.EncodedUri), written, out var url)
            || url.Scheme is not ("http" or "https")
        )
        {
            return null;
        }

        if (url.Authority != origin.Authority)
        {
            return new(TargetKind.Outside, url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped));
        }

        var path = Uri.UnescapeDataString(url.AbsolutePath).Composed();
        return OnSite(new(path, url.Query + url.Fragment), tree);
    }

    // An address with an id in it leads to that node for good.
    private static Target OnSite(SiteAddress address, SiteTree tree) =>
        tree.Resolve(address.Path) is { } node && address.Path.Contains(node.Id, StringComparison.Ordinal)
            ? new(TargetKind.Node, node.Id, address.Suffix)
            : new(TargetKind.Path, address.Path, address.Suffix);
}
