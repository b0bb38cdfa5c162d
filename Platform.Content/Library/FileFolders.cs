using Platform.Content.Listings;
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
    public static List<FileFolder> Below(SiteTree tree, SiteNode parent, Func<SiteNode, bool> counts)
    {
        List<FileFolder> found = [];
        foreach (var child in tree.ChildrenOf(parent))
        {
            var (files, hasMediaFolder) = Survey(tree, child, counts);
            if (files > 0 || hasMediaFolder)
            {
                found.Add(new(child.Id, child.Draft.Name, child.JcrType, files, IsMediaFolder(tree, child)));
            }
        }

        return [.. found.OrderByDescending(each => each.IsMediaFolder).ThenBy(each => each.Name, NameOrder(tree))];
    }

    /// <summary>From the top down to the node, without the start page.</summary>
    public static List<SiteNode> TrailTo(SiteTree tree, SiteNode node) => [.. tree.Lineage(node).Reverse().Skip(1)];

    /// <summary>Whether a file is in a folder or page, or with <paramref name="deep"/> anywhere below it.</summary>
    public static Func<SiteNode, bool> Within(SiteTree tree, SiteNode folder, bool deep)
    {
        var holders = deep ? tree.SectionOf(folder).Where(node => !node.IsFile) : [folder];
        var ids = holders.Select(node => node.Id).ToHashSet();
        return file => ids.Contains(file.ParentId!);
    }

    public static StringComparer NameOrder(SiteTree tree) => ListEntry.Alphabet(tree.Settings.Language);

    private static (int Files, bool HasMediaFolder) Survey(SiteTree tree, SiteNode node, Func<SiteNode, bool> counts)
    {
        var files = tree.FilesOf(node).Count(counts);
        var hasMediaFolder = IsMediaFolder(tree, node);
        foreach (var child in tree.ChildrenOf(node))
        {
            var below = Survey(tree, child, counts);
            files += below.Files;
            hasMediaFolder |= below.HasMediaFolder;
        }

        return (files, hasMediaFolder);
    }
}
