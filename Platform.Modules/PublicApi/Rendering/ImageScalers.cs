using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Inputs;
using Platform.Content.Images;
using Platform.Content.Site;
using Platform.Modules.Jcr;

namespace Platform.Modules.PublicApi.Rendering;

/// <summary>The box that an <c>ImageScaler</c> fits images into.</summary>
internal sealed record ImageBox(int Width, int Height);

/// <param name="images">Absent under <c>platform run</c>, whose site has no images.</param>
internal sealed class ImageScalers(ScaledImages? images = null)
{
    private const int MinPixels = 10;

    private HostShape Shape =>
        field ??= new HostShape("ImageScaler", Reads.Content)
            .Method("getMaxWidth", call => Self(call).Width)
            .Method("getMaxHeight", call => Self(call).Height)
            .Method("getScaledImage", ScaledImage);

    /// <summary><c>(maxWidth, maxHeight)</c>. Null if either is too small.</summary>
    public JsValue Create(HostCall call)
    {
        var box = new ImageBox((int)call[0].ToNumber(), (int)call[1].ToNumber());
        return Math.Min(box.Width, box.Height) < MinPixels ? JsValue.Null : Shape.Create(call.Invocation.Engine, box);
    }

    /// <summary>Null for what is no image, or has no size in pixels.</summary>
    public NodeData? Scale(AppRequest request, NodeData? image, ImageBox box)
    {
        if (images is null || image is null)
        {
            return null;
        }

        var stored = StoredImageOf(request, image);
        if (stored is not { Type: NodeType.Image, Draft.File: { Width: > 0, Height: > 0 } facts })
        {
            return null;
        }

        var (width, height) = ScaledImages.Fit(facts.Width.Value, facts.Height.Value, box.Width, box.Height);
        var uri = images.UriOf(stored, width, height);
        return new NodeData($"{stored.Id}_{width}x{height}", image.Type, image.Name)
        {
            Parent = image.Parent,
            Describe = () =>
                [
                    ("URI", uri),
                    ("URL", request.Origin + uri),
                    ("width", width),
                    ("height", height),
                    .. image.Properties.Select(property => (property.Key, (object?)property.Value)),
                ],
        };
    }

    /// <summary>The address of a narrower copy in WebP. Null if no copies are made of the image.</summary>
    public string? WebpOf(AppRequest request, NodeData image, int width)
    {
        var stored = StoredImageOf(request, image);
        var uri = stored is null ? null : images?.WebpOf(stored, width);
        return uri == stored?.EncodedUri ? null : uri;
    }

    // The id of a scaled image starts with that of its original.
    private static SiteNode? StoredImageOf(AppRequest request, NodeData image) =>
        request.Site.Find(image.Id.Split('_')[0]);

    private static ImageBox Self(HostCall call) => HostShape.Self<ImageBox>(call);

    private JsValue ScaledImage(HostCall call) =>
        NodeObject.Create(Scale(call.Invocation.Request, NodeObject.DataOf(call[0]), Self(call)));
}
