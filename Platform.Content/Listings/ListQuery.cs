using Platform.Content.Site;

namespace Platform.Content.Listings;

/// <summary>What a list holds of the nodes below its source.</summary>
public enum ListKind
{
    /// <summary>Pages and articles, with those in folders and archives.</summary>
    All,

    /// <summary>Articles at any depth.</summary>
    Articles,

    /// <summary>Pages, with those in folders.</summary>
    Pages,

    /// <summary>The pages, archives and links that are shown in menus, with those in such folders.</summary>
    Menu,

    /// <summary>The source's own files and images.</summary>
    Files,
}

public enum ListOrder
{
    Newest,
    Oldest,
    Name,
    Tree,
}

/// <summary>A list, whoever reads it.</summary>
/// <param name="Language">Whose alphabet orders names.</param>
/// <param name="Drafts">Whether it is for an editor at work.</param>
public sealed record ListQuery(string SourceId, ListKind Kind, ListOrder Order, string Language, bool Drafts)
{
    internal PageContent? ContentOf(SiteNode node) => Drafts ? node.Draft : node.Published;

    internal bool Holds(SiteNode node) =>
        Kind switch
        {
            ListKind.All => node.IsPage,
            ListKind.Articles => node.Type == NodeType.Article,
            ListKind.Pages => node.Type == NodeType.Page,
            ListKind.Menu => node.Type is NodeType.Page or NodeType.Archive or NodeType.Link && IsInMenus(node),
            _ => node.IsFile,
        };

    /// <summary>Whether what is below a node counts as below the source.</summary>
    internal bool LooksInto(SiteNode node) =>
        Kind switch
        {
            ListKind.All => node.IsContainer,
            ListKind.Articles => true,
            ListKind.Pages => node.Type == NodeType.Folder,
            ListKind.Menu => node.Type == NodeType.Folder && IsInMenus(node),
            _ => false,
        };

    private bool IsInMenus(SiteNode node) => ContentOf(node)?.VisibleInMenus == true;
}

/// <summary>The part of a list that one reader asked for.</summary>
/// <param name="Total">Of all that the reader may see, with the tag if one was given.</param>
public sealed record ListSlice(IReadOnlyList<SiteNode> Nodes, int Total);
