using Platform.Content.Redirects;
using Platform.Content.Site;

namespace Platform.Content.References;

public enum TargetKind
{
    Node,
    Path,
    Outside,
}

/// <summary>Where a reference points, in a form that stays true while other nodes come, move and go.</summary>
/// <param name="Key">A node's id, a decoded path on this site, or a URL without its fragment.</param>
/// <param name="Query">Of a path, without the question mark. A redirect can depend on it.</param>
/// <param name="Anchor">The fragment of an address on this site, without the number sign.</param>
/// <param name="IsGuess">Whether it only looks like a reference, and so is none unless it leads to a node.</param>
public sealed record Target(TargetKind Kind, string Key, string Query = "", string Anchor = "", bool IsGuess = false)
{
    // Stands in for the site's own while an address is worked out. It is never called.
    private const string AnyOrigin = "http://site.invalid";

    /// <summary>Null for what is neither on this site nor on the web, such as an e-mail address.</summary>
    public static Target? Of(Reference reference, SiteNode from, SiteTree tree)
    {
        var written = reference.Written.Trim();
        var isId = reference.Element is null && (IsId(written) || tree.Find(written) is not null);
        var target = isId ? new Target(TargetKind.Node, written) : OfAddress(written, from, tree);
        if (target is null || !reference.IsGuess)
        {
            return target;
        }

        // An app's URL can be a service that acts when it is called, so it is never taken for a link.
        return target.Kind == TargetKind.Outside ? null : target with { IsGuess = true };
    }

    /// <summary>It may be in the trashcan.</summary>
    public SiteNode? NodeIn(SiteTree tree) =>
        Kind switch
        {
            TargetKind.Node => tree.Find(Key),
            TargetKind.Path => RedirectIn(tree) is { } redirect ? redirect.Node : tree.Resolve(Key),
            _ => null,
        };

    /// <summary>Null unless a redirect that an editor has made answers it.</summary>
    public Destination? RedirectIn(SiteTree tree) =>
        Kind == TargetKind.Path ? new RedirectChain(tree).From(Key, Query) : null;

    /// <summary>Whether it is a node's id, or an address that is made from one.</summary>
    public bool NamesNode() =>
        Kind == TargetKind.Node
        || WrittenReferences.Id().Matches(Key).Any(id => WrittenReferences.CertainNodeId().IsMatch(id.Value));

    /// <summary>Whether it is below a path that the host answers itself, such as <c>/rest-api</c>.</summary>
    public bool IsReserved()
    {
        var area = Kind == TargetKind.Path ? $"/{Key.Split('/')[1]}" : "";
        return PageUris.Reserved.Contains(area) && area is not ("/images" or "/download");
    }

    private static bool IsId(string written) =>
        written is [>= '0' and <= '9', ..] && WrittenReferences.Id().Match(written).Length == written.Length;

    private static Target? OfAddress(string written, SiteNode from, SiteTree tree)
    {
        if (written is [] or ['#', ..])
        {
            return new(TargetKind.Node, from.Id, Anchor: written.TrimStart('#'));
        }

        if (SiteAddress.Of(written, tree) is { } address && !address.Path.Contains("/.", StringComparison.Ordinal))
        {
            return OfPath(address.Path, address.Suffix);
        }

        return AsBrowsersRead(written, from, tree);
    }

    private static Target OfPath(string path, string suffix)
    {
        var parts = suffix.Split('#', 2);
        return new(TargetKind.Path, path, parts[0].TrimStart('?'), parts.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>A relative address, or one on another site.</summary>
    private static Target? AsBrowsersRead(string written, SiteNode from, SiteTree tree)
    {
        var origin = new Uri(tree.Settings.Origin ?? AnyOrigin);
        var isAddress = Uri.TryCreate(new Uri(origin, from.EncodedUri), written, out var url);
        if (!isAddress || url!.Scheme is not ("http" or "https"))
        {
            return null;
        }

        if (url.Authority == origin.Authority)
        {
            return OfPath(Uri.UnescapeDataString(url.AbsolutePath).Composed(), url.Query + url.Fragment);
        }

        var withoutCredentials = UriComponents.SchemeAndServer | UriComponents.PathAndQuery;
        return new(TargetKind.Outside, url.GetComponents(withoutCredentials, UriFormat.UriEscaped));
    }
}
