using Platform.Apps.Addons;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.Rest;

/// <summary>The nodes that a REST call may reach.</summary>
internal sealed class RestNodes(ContentTrees trees)
{
    /// <summary>What a client who is no editor gets to see. Users, groups and addons are not content.</summary>
    private static readonly HashSet<string> OpenTypes =
    [
        "sv:root",
        "sv:site",
        "sv:sitePage",
        "sv:page",
        "sv:article",
        "sv:folder",
        "sv:archive",
        "sv:link",
        "sv:file",
        "sv:image",
        "sv:tag",
        "sv:pageContent",
        "sv:layout",
        "sv:referenceLayout",
        "sv:portlet",
        "sv:nodeIndex",
        "sv:pageRepository",
        "sv:fileRepository",
        "sv:imageRepository",
        "sv:localFileRepository",
        "sv:localImageRepository",
        "sv:indexRepository",
    ];

    public static bool IsOpen(RestCall call, NodeData node) =>
        call.Script is not null || call.Request.Caller?.Role >= Role.Editor || OpenTypes.Contains(node.Type);

    /// <summary>The node that the call names.</summary>
    public NodeData? Find(RestCall call)
    {
        var tree = TreeOf(call);
        var node = tree.Find(call.Node) ?? FindByPath(tree, call.Node);
        return node is not null && IsOpen(call, node) ? node : null;
    }

    /// <summary>Null for a node that is no page, folder or file, nor a part of a page.</summary>
    public ShownContent? ContentOf(RestCall call, NodeData node)
    {
        var tree = TreeOf(call);
        var page = call.Request.Site.Find((ContentNodes.PageOf(node) ?? node).Id);
        if (page is null || tree.ContentOf(page) is not { } content)
        {
            return null;
        }

        var parts = new PageParts(tree, page, content).ShownBy(node.Id).SelectMany(part => part.AndBelow);
        return new(page, content, [.. parts.Where(part => part.Type == ContentNodes.PortletType)]);
    }

    /// <summary>Null unless the part is an app whose addon has an active version.</summary>
    public AddonState? AddonOf(PagePart part) =>
        part.Block is Portlet app && trees.Addons?.FindById(app.AddonId) is { Active: not null } addon ? addon : null;

    private ContentTree TreeOf(RestCall call) =>
        new(() => call.Request, trees) { EventNodeId = ContentTrees.EventNodeIdOf(call.Script) };

    // Naming the site must not break the paths that clients already use.
    private static bool NamesTheSite(string name, ContentTree tree) =>
        name.Equals(tree.Site.Name, StringComparison.OrdinalIgnoreCase)
        || name.Equals(SiteSettings.DefaultName, StringComparison.OrdinalIgnoreCase);

    private static NodeData? FindByPath(ContentTree tree, string path) =>
        path.Trim('/').Split('/', 2) switch
        {
            [var site, ..] when !NamesTheSite(site, tree) => null,
            [_, "Index Repository/Online"] => tree.Find(IndexNodes.StandardId),
            [_, var below] => tree.Site.Find(below),
            _ => tree.Site,
        };
}
