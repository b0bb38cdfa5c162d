using Platform.Content.Files;
using SkiaSharp;

namespace Platform.Content.Images;

/// <summary>
/// Makes an upright sRGB copy without metadata, from one file to another. Only pixels are in memory, and none on the
/// managed heap.
/// </summary>
internal static class ImageConversion
{
    /// <summary>Decoded, a pixel takes four bytes.</summary>
    private const long MaxDecodedPixels = 50_000_000;

    /// <summary>A JPEG is made smaller while it is decoded.</summary>
    private const long MaxJpegPixels = 120_000_000;

    private const int JpegQuality = 85;

    // Grain and foliage cost many times what a portrait does, and hide the loss best.
    private const double WantedBytesPerPixel = 0.2;
    private const int SmallEnoughBytes = 30_000;

    private static readonly int[] PhotoQualities = [78, 60, 40, 20];
    private static readonly int[] DrawingQualities = [90, 70, 40, 20];

    public static long MaxPixelsOf(string mimeType) =>
        mimeType == FileFormat.Jpeg.MimeType ? MaxJpegPixels : MaxDecodedPixels;

    /// <returns>False if the original is to be sent instead.</returns>
    public static bool TryConvert(string original, string copy, ImageVariant variant)
    {
        var header = HeaderOf(original);
        using var data = SKData.Create(original) ?? throw new IOException($"{original} cannot be read.");
        using var codec = SKCodec.Create(data);
        if (codec is null || header is null || header.IsAnimatedPng)
        {
            return false;
        }

        if (PixelsOf(codec.Info.Size) > (header.IsBaseline ? MaxJpegPixels : MaxDecodedPixels))
        {
            return false;
        }

        var framing = new Framing(codec.Info.Size, header.Orientation, variant);
        if (codec.FrameCount > 1)
        {
            return AnimationConversion.TryConvert(codec, framing, copy, maxBytes: data.Size);
        }

        using var scaled = Still(codec, framing);
        using var encoded = scaled is null ? null : Encode(scaled, codec.EncodedFormat, variant.IsWebp);
        if (encoded is null)
        {
            return false;
        }

        File.WriteAllBytes(copy, encoded.AsSpan());
        return true;
    }

    /// <summary>Decoding into this converts the colours from the image's own profile.</summary>
    public static SKImageInfo InSrgb(SKSizeI size, SKAlphaType alpha) =>
        new(size.Width, size.Height, SKImageInfo.PlatformColorType, alpha, SKColorSpace.CreateSrgb());

    public static long PixelsOf(SKSizeI size) => (long)size.Width * size.Height;

    private static ImageHeader? HeaderOf(string path)
    {
        using var file = File.OpenRead(path);
        return ImageHeader.Of(file);
    }

    private static SKBitmap? Still(SKCodec codec, Framing framing)
    {
        // A JPEG is decoded in eighths of its size.
        var size = codec.GetScaledDimensions(Math.Min(1, MathF.Ceiling(framing.Scale * 8) / 8));
        if (PixelsOf(size) > MaxDecodedPixels)
        {
            return null;
        }

        var alpha = codec.Info.AlphaType == SKAlphaType.Opaque ? SKAlphaType.Opaque : SKAlphaType.Premul;
        using var decoded = new SKBitmap(InSrgb(size, alpha));

        // Browsers also show as much as there is of a damaged image.
        var result = codec.GetPixels(decoded.Info, decoded.GetPixels());
        var isShown = result is SKCodecResult.Success or SKCodecResult.IncompleteInput or SKCodecResult.ErrorInInput;
        return isShown ? framing.Draw(decoded) : null;
    }

    private static SKData? Encode(SKBitmap image, SKEncodedImageFormat original, bool asWebp)
    {
        // No profile means sRGB.
        var untagged = new SKImageInfo(image.Width, image.Height, image.ColorType, image.AlphaType);
        using var pixels = new SKPixmap(untagged, image.GetPixels(), image.RowBytes);
        if (!asWebp)
        {
            return pixels.Encode(original, JpegQuality);
        }

        var wantedBytes = Math.Max(SmallEnoughBytes, PixelsOf(image.Info.Size) * WantedBytesPerPixel);
        SKData? encoded = null;
        foreach (var quality in original == SKEncodedImageFormat.Jpeg ? PhotoQualities : DrawingQualities)
        {
            encoded?.Dispose();
            encoded = pixels.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossy, quality));
            if (encoded is null || encoded.Size <= wantedBytes)
            {
                break;
            }
        }

        return encoded;
    }
}
