using Platform.Content.Listings;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Content.Library;

/// <summary>A folder or a page, as a place where files are kept.</summary>
/// <param name="Files">How many there are in it and below it.</param>
/// <param name="IsMediaFolder">Whether it is a folder that holds nothing but files and such folders.</param>
public sealed record FileFolder(string Id, string Name, string Type, int Files, bool IsMediaFolder);

/// <summary>The site's tree as the media library and the pickers browse it.</summary>
public static class FileFolders
{
    /// <summary>A folder with pages in it belongs to the site's structure, and is not changed from the library.</summary>
    public static bool IsMediaFolder(SiteTree tree, SiteNode node) =>
        node.Type == NodeType.Folder && tree.ChildrenOf(node).All(child => IsMediaFolder(tree, child));

    /// <summary>The media folders just below a node, and then its other children that lead to files or to such folders.</summary>
    /// <param name="counts">Which files count.</param>
    public static List<FileFolder> Below(TreeScope scope, SiteNode parent, Func<SiteNode, bool> counts)
    {
        List<FileFolder> found = [];
        foreach (var child in scope.ChildrenOf(parent))
        {
            var (files, hasMediaFolder) = Survey(scope, child, counts);
            if (files > 0 || hasMediaFolder)
            {
                found.Add(FolderOf(scope, child, files));
            }
        }

        var byName = NameOrder(scope.Tree);
        return [.. found.OrderByDescending(each => each.IsMediaFolder).ThenBy(each => each.Name, byName)];
    }

    /// <summary>Those below the start page, and the editor's sections that it does not lead to, with files or not.</summary>
    public static List<FileFolder> AtTheTop(TreeScope scope, Func<SiteNode, bool> counts) =>
        [
            .. scope.Roots.SelectMany(root =>
                root.ParentId is null
                    ? Below(scope, root, counts)
                    : [FolderOf(scope, root, Survey(scope, root, counts).Files)]
            ),
        ];

    /// <summary>From the top down to the node, without the start page, and as the editor sees them.</summary>
    public static List<SiteNode> TrailTo(TreeScope scope, SiteNode node) =>
        [.. scope.PathTo(node).Where(step => step.ParentId is not null).Select(step => scope.View.AsSeen(step)!)];

    /// <summary>Whether a file is in a folder or page, or with <paramref name="deep"/> anywhere below it.</summary>
    public static Func<SiteNode, bool> Within(SiteTree tree, SiteNode folder, bool deep)
    {
        var holders = deep ? tree.SectionOf(folder).Where(node => !node.IsFile) : [folder];
        var ids = holders.Select(node => node.Id).ToHashSet();
        return file => ids.Contains(file.ParentId!);
    }

    public static StringComparer NameOrder(SiteTree tree) => ListEntry.Alphabet(tree.Settings.Language);

    private static FileFolder FolderOf(TreeScope scope, SiteNode node, int files) =>
        new(node.Id, scope.View.ContentOf(node)!.Name, node.JcrType, files, IsMediaFolder(scope.Tree, node));

    private static (int Files, bool HasMediaFolder) Survey(TreeScope scope, SiteNode node, Func<SiteNode, bool> counts)
    {
        var files = scope.FilesOf(node).Count(counts);
        var hasMediaFolder = IsMediaFolder(scope.Tree, node);
        foreach (var child in scope.ChildrenOf(node))
        {
            var below = Survey(scope, child, counts);
            files += below.Files;
            hasMediaFolder |= below.HasMediaFolder;
        }

        return (files, hasMediaFolder);
    }
}
