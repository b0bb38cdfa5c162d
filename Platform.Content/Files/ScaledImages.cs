using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.Caching.Memory;
using Platform.Content.Site;
using SkiaSharp;

namespace Platform.Content.Files;

/// <summary>Smaller copies of images, made when they are first fetched. The address is signed, so only sizes that an app has asked for are ever made.</summary>
public sealed class ScaledImages(FileService files, byte[] key) : IDisposable
{
    public const string Parameter = "size";

    // Decoded, a pixel takes four bytes.
    private const long MaxPixels = 50_000_000;

    private readonly MemoryCache _made = new(new MemoryCacheOptions { SizeLimit = 32 * 1024 * 1024 });
    private readonly SemaphoreSlim _scaling = new(1);

    /// <summary>The size that fits within a box. Nothing is enlarged.</summary>
    public static (int Width, int Height) Fit(int width, int height, int maxWidth, int maxHeight)
    {
        var scale = Math.Min(1, Math.Min((double)maxWidth / width, (double)maxHeight / height));
        return (Math.Max(1, (int)Math.Round(width * scale)), Math.Max(1, (int)Math.Round(height * scale)));
    }

    /// <summary>The original's address if it is small enough, too large to decode, or of a kind that is not scaled. A GIF may be animated.</summary>
    public string UriOf(SiteNode image, int width, int height) =>
        image.Draft.File is { MimeType: "image/png" or "image/jpeg" or "image/webp", Width: { } wide, Height: { } high } && (width < wide || height < high) && (long)wide * high <= MaxPixels
            ? $"{image.EncodedUri}?{Parameter}={Signed(image, width, height)}"
            : image.EncodedUri;

    /// <summary>Null if the size is not one that <see cref="UriOf"/> has signed for these contents, or the image cannot be decoded.</summary>
    public async Task<byte[]?> ReadAsync(SiteNode image, string size)
    {
        if (size.Split('x', '-') is not [var wide, var high, _] || !int.TryParse(wide, out var width) || !int.TryParse(high, out var height) || size != Signed(image, width, height))
        {
            return null;
        }

        if (_made.TryGetValue(size, out byte[]? made))
        {
            return made;
        }

        await _scaling.WaitAsync();
        try
        {
            return _made.TryGetValue(size, out made) ? made : _made.Set(size, made = Scale(files.Read(image.Id), width, height), new MemoryCacheEntryOptions { Size = 1000 + (made?.Length ?? 0) });
        }
        finally
        {
            _scaling.Release();
        }
    }

    public void Dispose()
    {
        _made.Dispose();
        _scaling.Dispose();
    }

    private static byte[]? Scale(byte[] original, int width, int height)
    {
        using var data = SKData.CreateCopy(original);
        using var codec = SKCodec.Create(data);

        // Unlike a bitmap, an image is turned as the camera's orientation tag says.
        using var image = codec is not null && (long)codec.Info.Width * codec.Info.Height <= MaxPixels ? SKImage.FromEncodedData(data) : null;
        if (image is null)
        {
            return null;
        }

        (width, height) = image.Width == codec!.Info.Width ? (width, height) : Fit(image.Width, image.Height, Math.Max(width, height), Math.Max(width, height));
        using var scaled = new SKBitmap(width, height);
        using var pixels = scaled.PeekPixels();
        using var encoded = image.ScalePixels(pixels, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear), SKImageCachingHint.Disallow) ? scaled.Encode(codec.EncodedFormat, 85) : null;
        return encoded?.ToArray();
    }

    private string Signed(SiteNode image, int width, int height) =>
        $"{width}x{height}-{Convert.ToHexStringLower(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{image.Draft.File!.Hash} {width} {height}")), 0, 10)}";
}
