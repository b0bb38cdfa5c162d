using System.Security.Cryptography;
using System.Text;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Content.Images;

/// <summary>
/// Issues the addresses of smaller copies of images. They are signed, so no other sizes are ever made.
/// </summary>
public sealed class ScaledImages(byte[] key)
{
    public const string Parameter = "size";

    /// <summary>The one size that needs no signature, for the editor, which has only the image's address.</summary>
    private const string Preview = "preview";
    private const int PreviewWidth = 1600;
    private const int FallbackWidth = 1024;

    // WebP's own limit is 16,383.
    private const int MaxHeight = 8000;

    private static readonly int[] Widths = [160, 320, 480, 640, 800, 1024, 1280, 1600, 2000, 2400];

    /// <summary>For a site that has no files.</summary>
    public static ScaledImages None { get; } = new([]);

    /// <summary>The size that fits within a box. Nothing is enlarged.</summary>
    public static (int Width, int Height) Fit(int width, int height, int maxWidth, int maxHeight)
    {
        var scale = Math.Min(1, Math.Min((double)maxWidth / width, (double)maxHeight / height));
        return (Math.Max(1, (int)Math.Round(width * scale)), Math.Max(1, (int)Math.Round(height * scale)));
    }

    /// <summary>A WebP copy that fits within a square.</summary>
    public string ThumbnailOf(SiteNode image, int side) => WebpOf(image, side, side);

    /// <summary>A WebP copy that fits within a box, or the original if no copies are made of it.</summary>
    public string WebpOf(SiteNode image, int maxWidth, int maxHeight = MaxHeight) =>
        ScalableSizeOf(image) is { } size ? AddressOf(image, Within(size, maxWidth, maxHeight)) : image.EncodedUri;

    /// <summary>A copy in the original's format, or the original if it is small enough or is not scaled.</summary>
    public string UriOf(SiteNode image, int width, int height)
    {
        // There is no encoder for GIF.
        if (ScalableSizeOf(image) is not { } size || image.Draft.File!.MimeType == FileFormat.Gif.MimeType)
        {
            return image.EncodedUri;
        }

        return width < size.Width || height < size.Height ? AddressOf(image, new(width, height)) : image.EncodedUri;
    }

    /// <param name="ratio">Width to height, to crop it to around its focal point. Null keeps its shape.</param>
    public ImageSources SourcesOf(SiteNode image, double? ratio = null)
    {
        var focus = image.Draft.FocalPoint ?? FocalPoint.Centre;
        var position = $"{focus.X}% {focus.Y}%";
        if (image.Draft.File is not { Width: { } fullWidth, Height: { } fullHeight })
        {
            return new(image.EncodedUri, null, null, null, position);
        }

        var size = Cropped(fullWidth, fullHeight, ratio);
        if (ScalableSizeOf(image) is null)
        {
            return new(image.EncodedUri, null, size.Width, size.Height, position);
        }

        var copies = Widths
            .Select(width => Within(size, width, MaxHeight) with { Focus = ratio is null ? null : focus })
            .DistinctBy(variant => variant.Width)
            .Select(variant => (variant.Width, Url: AddressOf(image, variant)))
            .ToList();
        var fallback = copies.Last(copy => copy.Width <= FallbackWidth).Url;
        var sourceSet = string.Join(", ", copies.Select(copy => $"{copy.Url} {copy.Width}w"));
        return new(fallback, sourceSet, size.Width, size.Height, position);
    }

    /// <summary>Null unless that value of <see cref="Parameter"/> has been issued for the image.</summary>
    internal ImageVariant? VariantOf(SiteNode image, string size)
    {
        if (size.Length == 0 || ScalableSizeOf(image) is not { } full)
        {
            return null;
        }

        if (size == Preview)
        {
            return Within(full, PreviewWidth, MaxHeight);
        }

        return ImageVariant.Parse(size) is { } variant && size == Signed(image.Draft.File!, variant) ? variant : null;
    }

    internal string Signed(FileFacts file, ImageVariant variant)
    {
        // Addresses that 0.1.0 issued were signed in this form.
        var signed = $"{file.Hash} {variant.ToString().Replace('x', ' ')}";
        var signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(signed));
        return $"{variant}-{Convert.ToHexStringLower(signature, 0, 10)}";
    }

    private static (int Width, int Height)? ScalableSizeOf(SiteNode image)
    {
        if (image.Draft.File is not { Width: { } width, Height: { } height } file)
        {
            return null;
        }

        var decodes = file.MimeType is "image/jpeg" or "image/png" or "image/webp" or "image/gif";
        return decodes && (long)width * height <= ImageConversion.MaxPixelsOf(file.MimeType) ? (width, height) : null;
    }

    private static (int Width, int Height) Cropped(int width, int height, double? ratio)
    {
        if (ratio is not { } shape)
        {
            return (width, height);
        }

        return width > height * shape
            ? (Math.Max(1, (int)Math.Round(height * shape)), height)
            : (width, Math.Max(1, (int)Math.Round(width / shape)));
    }

    private static ImageVariant Within((int Width, int Height) size, int maxWidth, int maxHeight)
    {
        var (width, height) = Fit(size.Width, size.Height, maxWidth, maxHeight);
        return new(width, height, IsWebp: true);
    }

    private string AddressOf(SiteNode image, ImageVariant variant) =>
        $"{image.EncodedUri}?{Parameter}={Signed(image.Draft.File!, variant)}";
}
