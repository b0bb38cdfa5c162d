using System.Security.Cryptography;
using System.Text;
using System.Threading.RateLimiting;
using Platform.Content.Site;

namespace Platform.Content.Files;

public sealed class ScalingBusyException() : Exception("Too many images are waiting to be scaled. Try again shortly.");

/// <summary>
/// Smaller copies of images, made one at a time when they are first fetched.
/// The address is signed, so only sizes that an app has asked for are ever made.
/// </summary>
/// <param name="folder">For the copies. It must be emptied at each start.</param>
public sealed class ScaledImages(FileService files, byte[] key, string folder) : IDisposable
{
    public const string Parameter = "size";

    private readonly ScaledCopies _copies = new(folder, maxBytes: 512 * 1024 * 1024);
    private readonly ConcurrencyLimiter _scaling = new(new() { PermitLimit = 1, QueueLimit = 1024 });

    /// <summary>The size that fits within a box. Nothing is enlarged.</summary>
    public static (int Width, int Height) Fit(int width, int height, int maxWidth, int maxHeight)
    {
        var scale = Math.Min(1, Math.Min((double)maxWidth / width, (double)maxHeight / height));
        return (Math.Max(1, (int)Math.Round(width * scale)), Math.Max(1, (int)Math.Round(height * scale)));
    }

    /// <summary>The address of a copy that fits within a square.</summary>
    public string ThumbnailOf(SiteNode image, int side)
    {
        if (image.Draft.File is not { Width: { } fullWidth, Height: { } fullHeight })
        {
            return image.EncodedUri;
        }

        var (width, height) = Fit(fullWidth, fullHeight, side, side);
        return UriOf(image, width, height);
    }

    /// <summary>The original's address if it is small enough, too large to decode, or of a kind not scaled.</summary>
    public string UriOf(SiteNode image, int width, int height)
    {
        // A GIF may be animated.
        if (
            image.Draft.File
            is not { MimeType: "image/png" or "image/jpeg" or "image/webp", Width: { } wide, Height: { } high }
        )
        {
            return image.EncodedUri;
        }

        var isScaled = (width < wide || height < high) && (long)wide * high <= ImageConversion.MaxPixels;
        return isScaled ? $"{image.EncodedUri}?{Parameter}={Signed(image, width, height)}" : image.EncodedUri;
    }

    /// <summary>Null if <see cref="UriOf"/> has not signed the size for this image, or it does not decode.</summary>
    /// <exception cref="ScalingBusyException">The queue is full.</exception>
    public async Task<Stream?> OpenAsync(SiteNode image, string size, CancellationToken cancellation)
    {
        if (
            size.Split('x', '-') is not [var wide, var high, _]
            || !int.TryParse(wide, out var width)
            || !int.TryParse(high, out var height)
            || size != Signed(image, width, height)
        )
        {
            return null;
        }

        if (_copies.TryOpen(size, out var copy))
        {
            return copy;
        }

        using var turn = await _scaling.AcquireAsync(1, cancellation);
        if (!turn.IsAcquired)
        {
            throw new ScalingBusyException();
        }

        if (!_copies.TryOpen(size, out copy))
        {
            await MakeAsync(image, size, width, height);
            _copies.TryOpen(size, out copy);
        }

        return copy;
    }

    public void Dispose() => _scaling.Dispose();

    // It is finished even if its visitor leaves, since the next in the queue often wants the same.
    private async Task MakeAsync(SiteNode image, string name, int width, int height)
    {
        var original = _copies.PathOf("original");
        var scaled = _copies.PathOf("scaled");
        try
        {
            await using (var source = await files.OpenAsync(image.Id, image.Draft.File!, CancellationToken.None))
            await using (var target = File.Create(original))
            {
                await source.CopyToAsync(target);
            }

            _copies.Add(name, ImageConversion.TryScale(original, scaled, width, height) ? scaled : null);
        }
        finally
        {
            File.Delete(original);
        }
    }

    private string Signed(SiteNode image, int width, int height)
    {
        var signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{image.Draft.File!.Hash} {width} {height}"));
        return $"{width}x{height}-{Convert.ToHexStringLower(signature, 0, 10)}";
    }
}
