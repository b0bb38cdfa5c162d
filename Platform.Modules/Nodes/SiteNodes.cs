using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;

namespace Platform.Modules.Nodes;

/// <summary>The site's pages as nodes. What the caller may not read does not exist.</summary>
internal static class SiteNodes
{
    public static NodeData? Find(AppRequest request, string id)
    {
        if (request.Site.Find(id) is not { Published: { } content } node || !request.Site.IsVisible(node, request.Caller))
        {
            return null;
        }

        var properties = new Dictionary<string, JsValue>
        {
            ["displayName"] = content.Name,
            ["URI"] = node.EncodedUri,
            ["URL"] = request.Origin + node.EncodedUri,
            ["creationDate"] = node.CreatedAt.ToUnixTimeMilliseconds(),
        };
        if (node.PublishedAt is { } publishedAt)
        {
            properties["published"] = true;
            properties["lastPublishDate"] = publishedAt.ToUnixTimeMilliseconds();
        }

        return node.ParentId is null
            ? new NodeData(node.Id, "sv:sitePage", "Site Page", properties)
            : new NodeData(node.Id, $"sv:{node.Type.ToString().ToLowerInvariant()}", content.Name, properties);
    }
}
