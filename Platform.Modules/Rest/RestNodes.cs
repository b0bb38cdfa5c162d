using Platform.Apps.Addons;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.Rest;

internal sealed record PlacedApp(Portlet Portlet, AddonState Addon);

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

    /// <summary>Null for a node that is no page, folder or file.</summary>
    public PageContent? ContentOf(RestCall call, NodeData node) =>
        call.Request.Site.Find(node.Id) is { } page ? TreeOf(call).ContentOf(page) : null;

    /// <summary>Those whose addon has an active version.</summary>
    public IEnumerable<PlacedApp> PortletsOn(RestCall call, NodeData node)
    {
        foreach (var portlet in ContentOf(call, node)?.Portlets ?? [])
        {
            if (trees.Addons?.FindById(portlet.AddonId) is { Active: not null } addon)
            {
                yield return new PlacedApp(portlet, addon);
            }
        }
    }

    private ContentTree TreeOf(RestCall call) =>
        new(() => call.Request, trees) { EventNodeId = ContentTrees.EventNodeIdOf(call.Script) };

    private static NodeData? FindByPath(ContentTree tree, string path) =>
        path.Trim('/').Split('/', 2) switch
        {
            [var site, ..] when !site.Equals(tree.Site.Name, StringComparison.OrdinalIgnoreCase) => null,
            [_, "Index Repository/Online"] => tree.Find(IndexNodes.StandardId),
            [_, var below] => tree.Site.Find(below),
            _ => tree.Site,
        };
}
