using Platform.Content.Rights;

namespace Platform.Content.Site;

public enum NodeType
{
    Page,
    Folder,
    Archive,
    Article,
    Link,
    File,
    Image,
}

/// <summary>When something happened to a node, and by whose hand.</summary>
/// <param name="UserId">Null if it was the host's.</param>
public sealed record Stamp(DateTimeOffset Time, string Name, string? UserId);

/// <param name="Content">
/// The draft as it was when it was scheduled, so that later edits are not published unseen.
/// </param>
public sealed record ScheduledPublish(DateTimeOffset Time, PageContent Content, Stamp By)
{
    /// <summary>The waiting files that go out with it. Until then, only a publisher may change them.</summary>
    public IReadOnlyList<string> FileIds { get; init; } = [];
}

public sealed record SiteNode
{
    public required string Id { get; init; }

    /// <summary>Null for the start page.</summary>
    public required string? ParentId { get; init; }

    public required NodeType Type { get; init; }

    /// <summary>The address, not percent-encoded.</summary>
    public required string Uri { get; init; }

    /// <summary>What the address was last made from. The address itself may have a number added.</summary>
    public string Slug { get; init; } = "";

    /// <summary>The order among siblings.</summary>
    public required int Position { get; init; }

    public required PageContent Draft { get; init; }

    /// <summary>Counts changes of the draft. A save that names an older one is refused.</summary>
    public int Revision { get; init; } = 1;

    /// <summary>What visitors get. Nodes without drafts have it from the start, but for an author's files.</summary>
    public PageContent? Published { get; init; }

    /// <summary>The users and groups who may read this subtree. Null inherits.</summary>
    public string[]? ReaderIds { get; init; }

    /// <summary>Null if it names nobody. Those whom the nodes above name count too.</summary>
    public SectionEditors? Editors { get; init; }

    public Review? Review { get; init; }

    public required Stamp Created { get; init; }

    public required Stamp Modified { get; init; }

    public Stamp? FirstPublished { get; init; }

    public Stamp? LastPublished { get; init; }

    public ScheduledPublish? PublishLater { get; init; }

    public DateTimeOffset? UnpublishAt { get; init; }

    /// <summary>Set on the node that was deleted. Those below it follow.</summary>
    public Stamp? Trashed { get; init; }

    public bool IsContainer => Type is NodeType.Folder or NodeType.Archive;

    public bool IsFile => Type is NodeType.File or NodeType.Image;

    /// <summary>Whether editors fill its areas.</summary>
    public bool IsPage => Type is NodeType.Page or NodeType.Article;

    /// <summary>Whether its address answers in the site's template.</summary>
    public bool IsShownAsPage => IsPage || Type == NodeType.Archive;

    public bool HasDraft => !IsContainer && !IsFile;

    /// <summary>The address as it goes into links and headers.</summary>
    public string EncodedUri => string.Join('/', Uri.Split('/').Select(System.Uri.EscapeDataString));

    public string JcrType => ParentId is null ? "sv:sitePage" : $"sv:{Type.ToString().ToLowerInvariant()}";

    /// <summary>How the audit log names it.</summary>
    internal string Label => $"{Type.ToString().ToLowerInvariant()} '{Draft.Name}' ({Id})";

    /// <summary>The date that lists show for one of the node's contents, and sort it by.</summary>
    public DateTimeOffset DateOf(PageContent content) => content.Date ?? (FirstPublished ?? Created).Time;

    /// <summary>The draft, and what is published or scheduled if there is any.</summary>
    public IEnumerable<PageContent> Contents() =>
        new[] { Draft, Published, PublishLater?.Content }.OfType<PageContent>();

    internal static SiteNode StartPage(PageContent content, Stamp now) =>
        new()
        {
            Id = NodeId.New(NodeId.Page),
            ParentId = null,
            Type = NodeType.Page,
            Uri = "/",
            Position = 0,
            Draft = content,
            Published = content,
            Created = now,
            Modified = now,
            FirstPublished = now,
            LastPublished = now,
        };
}

/// <summary>A former address of a node.</summary>
internal sealed record Redirect(string Uri, string NodeId);
