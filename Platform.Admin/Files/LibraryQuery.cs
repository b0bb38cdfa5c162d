using Platform.Admin.PageTree;
using Platform.Content.Library;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Files;

internal enum FileOrder
{
    Newest,
    Oldest,
    Changed,
    Name,
    Largest,
}

/// <summary>What a screen of the library asks for. It is all in the screen's address.</summary>
/// <param name="Folder">Null is all files.</param>
/// <param name="Screen">From 1.</param>
internal sealed record LibraryQuery(
    SiteNode? Folder,
    string Text,
    FileKind? Kind,
    bool LacksAlt,
    FileOrder Order,
    int Screen
)
{
    public const int PerScreen = 48;

    /// <summary>Then the folders below are searched too.</summary>
    public bool IsSearch => Text.Length > 0 || Kind is not null || LacksAlt;

    public string Url
    {
        get
        {
            Dictionary<string, string?> values = new()
            {
                ["folder"] = Folder?.Id,
                ["q"] = Text.Length > 0 ? Text : null,
                ["kind"] = Kind?.ToString(),
                ["lacksAlt"] = LacksAlt ? "true" : null,
                ["sort"] = Order == FileOrder.Newest ? null : Order.ToString(),
                ["screen"] = Screen > 1 ? $"{Screen}" : null,
            };
            return $"/admin/files{QueryString.Create(values.Where(each => each.Value is not null))}";
        }
    }

    public static string UrlOf(string folderId) => $"/admin/files?folder={Uri.EscapeDataString(folderId)}";

    /// <summary>What cannot be read is as if it had been left out.</summary>
    public static LibraryQuery Of(IQueryCollection query, SiteTree tree)
    {
        var folder = tree.Find(query["folder"]);
        var holdsFiles = folder is { IsFile: false, Type: not NodeType.Link } && !tree.IsInTrash(folder);
        return new(
            holdsFiles ? folder : null,
            query["q"].ToString().Trim(),
            Named<FileKind>(query["kind"]),
            query["lacksAlt"] == "true",
            Named<FileOrder>(query["sort"]) ?? FileOrder.Newest,
            int.TryParse(query["screen"], out var screen) ? Math.Max(screen, 1) : 1
        );
    }

    /// <summary>In no order.</summary>
    public List<SiteNode> Find(TreeScope scope)
    {
        var isInPlace = Folder is null ? _ => true : FileFolders.Within(scope.Tree, Folder, deep: IsSearch);
        return new NodeSearch(scope, Text).Find(node => node.IsFile && isInPlace(node) && PassesFilters(node));
    }

    /// <summary>Equal files are ordered by id, so that none is on two screens.</summary>
    public IEnumerable<SiteNode> Sorted(List<SiteNode> files, SiteTree tree)
    {
        var sorted = Order switch
        {
            FileOrder.Oldest => files.OrderBy(file => file.Created.Time),
            FileOrder.Changed => files.OrderByDescending(file => file.Modified.Time),
            FileOrder.Name => files.OrderBy(file => file.Draft.Name, FileFolders.NameOrder(tree)),
            FileOrder.Largest => files.OrderByDescending(file => file.Draft.File!.Length),
            _ => files.OrderByDescending(file => file.Created.Time),
        };
        return sorted.ThenBy(file => file.Id, StringComparer.Ordinal);
    }

    private static T? Named<T>(string? name)
        where T : struct, Enum =>
        Enum.TryParse<T>(name, ignoreCase: true, out var value) && Enum.IsDefined(value) ? value : null;

    private bool PassesFilters(SiteNode file) =>
        (Kind is null || FileKinds.Of(file) == Kind) && (!LacksAlt || FileKinds.LacksAlternativeText(file));
}
