using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>The box that an <c>ImageScaler</c> fits images into.</summary>
internal sealed record ImageBox(int Width, int Height);

/// <param name="images">Absent under <c>platform run</c>, whose site has no images.</param>
internal sealed class ImageScalers(ScaledImages? images = null)
{
    private HostShape Shape => field ??= new HostShape("ImageScaler", Reads.Content)
        .Method("getMaxWidth", call => HostShape.Self<ImageBox>(call).Width)
        .Method("getMaxHeight", call => HostShape.Self<ImageBox>(call).Height)
        .Method("getScaledImage", call => NodeObject.Create(Scale(call.Invocation.Request, NodeObject.DataOf(call[0]), HostShape.Self<ImageBox>(call))));

    /// <summary><c>(maxWidth, maxHeight)</c>. Null unless both are at least 1.</summary>
    public JsValue Create(HostCall call) =>
        ((int)call[0].ToNumber(), (int)call[1].ToNumber()) is ( > 0, > 0) and var (width, height) ? Shape.Create(call.Invocation.Engine, new ImageBox(width, height)) : JsValue.Null;

    /// <summary>Null for what is no image, or has no size in pixels.</summary>
    public NodeData? Scale(AppRequest request, NodeData? image, ImageBox box)
    {
        if (images is null || request.Site.Find(image?.Id.Split('_')[0]) is not { Type: NodeType.Image, Draft.File: { Width: > 0 and { } wide, Height: > 0 and { } high } } stored)
        {
            return null;
        }

        var (width, height) = ScaledImages.Fit(wide, high, box.Width, box.Height);
        var uri = images.UriOf(stored, width, height);
        return new NodeData($"{stored.Id}_{width}x{height}", image!.Type, image.Name)
        {
            Parent = image.Parent,
            Describe = () => [("URI", uri), ("URL", request.Origin + uri), ("width", width), ("height", height), .. image.Properties.Select(property => (property.Key, (object?)property.Value))],
        };
    }
}
