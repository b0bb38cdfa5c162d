using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Admin.Files;

/// <summary>The sizes that the admin UI shows images in. They are few, since each is a conversion and a copy on disk.</summary>
internal sealed class Thumbnails(ScaledImages images)
{
    private const int SmallSide = 240;
    private const int LargeSide = 1000;
    private const int MaxUnscaledBytes = 100 * 1024;

    /// <summary>For lists. Null for what is no image, and for a heavy one that cannot be scaled.</summary>
    public string? Small(SiteNode node)
    {
        if (node.Type != NodeType.Image)
        {
            return null;
        }

        var address = images.ThumbnailOf(node, SmallSide);
        var isHeavy = address == node.EncodedUri && node.Draft.File!.Length > MaxUnscaledBytes;
        return isHeavy ? null : address;
    }

    /// <summary>For one image by itself. Null for what is no image.</summary>
    public string? Large(SiteNode node) => node.Type == NodeType.Image ? images.ThumbnailOf(node, LargeSide) : null;
}
