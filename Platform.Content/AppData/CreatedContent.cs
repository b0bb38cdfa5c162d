using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.AppData;

/// <summary>The size of what an addon has created in the site tree, the trashcan included.</summary>
/// <param name="PageBytes">The memory that its nodes take, those of files too.</param>
public readonly record struct CreatedContent(long FileBytes, long PageBytes)
{
    private const int NodeBytes = 2000;
    private const int BlockBytes = 200;
    private const string MarkStart = " (through ";

    /// <summary>Ends the name in the stamp of each change that the addon makes.</summary>
    public static string MarkOf(string addonName) => $"{MarkStart}{addonName})";

    /// <summary>Empty for a change that no addon made.</summary>
    public static string MarkIn(Stamp stamp)
    {
        var start = stamp.Name.LastIndexOf(MarkStart, StringComparison.Ordinal);
        return start < 0 ? "" : stamp.Name[start..];
    }

    public static CreatedContent OfNode(long fileBytes, PageAreas? areas = null) =>
        new(fileBytes, NodeBytes + SizeOf(areas));

    public static long SizeOf(PageAreas? areas) =>
        areas?.AllBlocks().Sum(block => BlockBytes + CharactersIn(block) * sizeof(char)) ?? 0;

    /// <summary>The nodes that any addon has created, so that a large tree is searched once for them all.</summary>
    public static List<SiteNode> NodesByAddons(SiteTree tree) =>
        [.. tree.Nodes.Where(node => node.Created.Name.Contains(MarkStart, StringComparison.Ordinal))];

    public static CreatedContent By(string addonName, IEnumerable<SiteNode> nodes)
    {
        var mark = MarkOf(addonName);
        long fileBytes = 0;
        long pageBytes = 0;
        foreach (var node in nodes.Where(node => node.Created.Name.EndsWith(mark, StringComparison.Ordinal)))
        {
            fileBytes += node.Draft.File?.Length ?? 0;
            pageBytes += NodeBytes + node.Contents().Max(content => SizeOf(content.Areas));
        }

        return new(fileBytes, pageBytes);
    }

    private static long CharactersIn(Block block) =>
        block switch
        {
            TextBlock text => text.Html.Length + (text.Name?.Length ?? 0),
            ImageBlock image => $"{image.Alt}{image.Caption}{image.Link}".Length,
            _ => 0,
        };
}
