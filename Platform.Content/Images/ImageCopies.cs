using System.Threading.RateLimiting;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Content.Images;

public sealed class ScalingBusyException() : Exception("Too many images are waiting to be scaled. Try again shortly.");

/// <param name="Contents">The caller's to dispose.</param>
public sealed record ImageCopy(Stream Contents, string MimeType, string FileName);

/// <summary>Makes a copy of an image when it is first fetched, a few at a time.</summary>
public sealed class ImageCopies(
    FileService files,
    ScaledImages addresses,
    string folder,
    ImageOptions options,
    TimeProvider clock
) : IDisposable
{
    private const int MaxWaiting = 1024;

    private readonly ScaledCopies _copies = new(folder, options.CacheMegabytes * 1024L * 1024, clock);
    private readonly ConcurrencyLimiter _turns = new(
        new() { PermitLimit = options.Conversions, QueueLimit = MaxWaiting }
    );

    private readonly ConversionThreads _threads = new(options.Conversions);
    private readonly Dictionary<string, Task> _making = [];

    /// <summary>Null if the size has not been issued for this image, or the original is to be sent.</summary>
    /// <exception cref="ScalingBusyException">The queue is full.</exception>
    public async Task<ImageCopy?> OpenAsync(SiteNode image, string size, CancellationToken cancellation)
    {
        if (addresses.VariantOf(image, size) is not { } variant)
        {
            return null;
        }

        var file = image.Draft.File!;
        var name = addresses.Signed(file, variant);
        if (!_copies.TryOpen(name, out var copy))
        {
            copy = await MakeInTurnAsync(image, variant, name, cancellation);
        }

        if (copy is null)
        {
            return null;
        }

        return variant.IsWebp
            ? new(copy, FileFormat.Webp.MimeType, Path.ChangeExtension(image.Draft.Name, "webp"))
            : new(copy, file.MimeType, image.Draft.Name);
    }

    public void DeleteOld() => _copies.DeleteOld();

    public void Dispose()
    {
        _turns.Dispose();
        _threads.Dispose();
    }

    private async Task<Stream?> MakeInTurnAsync(
        SiteNode image,
        ImageVariant variant,
        string name,
        CancellationToken cancellation
    )
    {
        using var turn = await _turns.AcquireAsync(1, cancellation);
        if (!turn.IsAcquired)
        {
            throw new ScalingBusyException();
        }

        if (!_copies.TryOpen(name, out var copy))
        {
            await MakeOnceAsync(image, variant, name);
            _copies.TryOpen(name, out copy);
        }

        return copy;
    }

    // It is finished even if its visitor leaves, since the next in the queue often wants the same.
    private async Task MakeOnceAsync(SiteNode image, ImageVariant variant, string name)
    {
        Task? making;
        lock (_making)
        {
            if (!_making.TryGetValue(name, out making))
            {
                making = _making[name] = Task.Run(() => MakeAsync(image, variant, name));
            }
        }

        try
        {
            await making;
        }
        finally
        {
            lock (_making)
            {
                _making.Remove(name);
            }
        }
    }

    private async Task MakeAsync(SiteNode image, ImageVariant variant, string name)
    {
        var (original, copy) = (_copies.NewUnfinished(), _copies.NewUnfinished());
        try
        {
            await using (var source = await files.OpenAsStoredAsync(image.Id, image.Draft.File!))
            await using (var target = File.Create(original))
            {
                await source.CopyToAsync(target);
            }

            var isMade = await _threads.RunAsync(() => ImageConversion.TryConvert(original, copy, variant));
            _copies.Add(name, isMade ? copy : null);
        }
        finally
        {
            File.Delete(original);
            File.Delete(copy);
        }
    }
}
