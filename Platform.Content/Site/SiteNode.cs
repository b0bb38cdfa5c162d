namespace Platform.Content.Site;

public enum NodeType
{
    Page,
    Folder,
    Archive,
    Article,
}

/// <summary>An addon placed on a page.</summary>
public sealed record Portlet(string Id, string AddonId, AppSettings Settings);

/// <summary>Everything about a page that publishing makes public at once.</summary>
/// <param name="Html">Already sanitised.</param>
/// <param name="Language">Null inherits.</param>
public sealed record PageContent(string Name, string Html, string? Language, IReadOnlyList<Portlet> Portlets);

public sealed record SiteNode
{
    public required string Id { get; init; }

    /// <summary>Null for the start page.</summary>
    public required string? ParentId { get; init; }

    public required NodeType Type { get; init; }

    /// <summary>The address, not percent-encoded.</summary>
    public required string Uri { get; init; }

    /// <summary>The order among siblings.</summary>
    public required int Position { get; init; }

    public required PageContent Draft { get; init; }

    /// <summary>What visitors get. Folders and archives have it from the start.</summary>
    public PageContent? Published { get; init; }

    /// <summary>The users who may read this subtree. Null inherits.</summary>
    public string[]? ReaderIds { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset? PublishedAt { get; init; }

    internal static SiteNode StartPage(PageContent content, DateTimeOffset now) => new()
    {
        Id = NodeId.New(NodeId.Page),
        ParentId = null,
        Type = NodeType.Page,
        Uri = "/",
        Position = 0,
        Draft = content,
        Published = content,
        CreatedAt = now,
        PublishedAt = now,
    };

    public bool IsContainer => Type is NodeType.Folder or NodeType.Archive;

    /// <summary>The address as it goes into links and headers.</summary>
    public string EncodedUri => string.Join('/', Uri.Split('/').Select(System.Uri.EscapeDataString));
}
