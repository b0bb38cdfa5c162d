using System.Text.Json.Nodes;
using Platform.Apps.Http;
using Platform.Content.Blocks;

namespace Platform.Pages.Headless;

/// <summary>An image block as an <c>image</c> item.</summary>
public static class HeadlessImage
{
    /// <summary>Nothing for an image that is gone, or that this caller may not see.</summary>
    public static IReadOnlyList<JsonObject> ContentOf(ImageBlock block, AppRequest request)
    {
        var site = request.Site;
        var node = site.Find(block.ImageId);
        if (node is null || site.ContentFor(node, request.Caller, request.SeesDrafts) is not { } image)
        {
            return [];
        }

        var properties = new JsonObject
        {
            ["image"] = new JsonObject
            {
                ["id"] = node.Id,
                ["displayName"] = image.Name,
                ["mimeType"] = image.File!.MimeType,
                ["URI"] = node.EncodedUri,
                ["URL"] = request.Origin + node.EncodedUri,
                ["alt"] = block.Alt ?? image.AlternativeText(),
            },
        };
        if (block.Caption is not null)
        {
            properties["caption"] = block.Caption;
        }

        if (block.Link is not null && site.AddressOf(block.Link, request.Caller, request.SeesDrafts) is { } address)
        {
            properties["link"] = address;
        }

        return [new JsonObject { ["type"] = "image", ["properties"] = properties }];
    }
}
