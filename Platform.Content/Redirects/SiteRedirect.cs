using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <summary>A redirect that an editor has made, or a node's former address in the same shape.</summary>
public sealed class SiteRedirect
{
    /// <summary>Made from <see cref="From"/>, so an address has one redirect however it is spelled.</summary>
    public required string Id { get; init; }

    /// <summary>A path and perhaps a query, as they were given.</summary>
    public required string From { get; init; }

    /// <summary>The node may have been deleted since.</summary>
    public string? NodeId { get; init; }

    /// <summary>A URL or a path. With a node, the query and fragment that follow its address.</summary>
    public required string Url { get; init; }

    /// <summary>Null for a former address.</summary>
    public DateTimeOffset? Saved { get; init; }

    /// <summary>As the API takes it.</summary>
    public string To => NodeId + Url;

    internal LocalAddress Address => field ??= LocalAddress.Of(From);

    /// <summary>Null if its node has been deleted for good.</summary>
    public string? TargetIn(SiteTree tree)
    {
        if (NodeId is null)
        {
            return Url;
        }

        return tree.Find(NodeId) is { } node ? node.EncodedUri + Url : null;
    }

    /// <param name="path">Decoded.</param>
    internal static SiteRedirect OfFormer(string path, string nodeId)
    {
        var from = path.Replace("%", "%25").Replace("?", "%3F").Replace("#", "%23");
        return new()
        {
            Id = LocalAddress.Of(from).Id,
            From = from,
            NodeId = nodeId,
            Url = "",
        };
    }
}
