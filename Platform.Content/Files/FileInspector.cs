using System.Collections.Concurrent;
using Platform.Content.Images;
using Platform.Content.Images.Location;

namespace Platform.Content.Files;

/// <summary>Looks inside stored contents. That blocks a thread, so few are looked at together.</summary>
public sealed class FileInspector(BlobReader reader) : IDisposable
{
    private const int MaxRememberedPatches = 20_000;

    private readonly SemaphoreSlim _turns = new(2);
    private readonly ConcurrentDictionary<string, IReadOnlyList<Patch>> _patchesByHash = [];
    private int _rememberedPatches;

    public void Dispose() => _turns.Dispose();

    /// <param name="mayBeSvg">An SVG is also XML and text, so only the file's name tells what it is meant as.</param>
    internal async Task<(FileFormat? Format, ImageHeader? Image)> ReadHeaderAsync(
        string blobId,
        long length,
        bool mayBeSvg,
        CancellationToken cancellation
    )
    {
        var format = await FormatOfAsync(blobId, length, cancellation);
        var isImage = format is null ? mayBeSvg : FileService.IsImage(format.MimeType);
        if (!isImage)
        {
            return (format, null);
        }

        var image = await InTurnAsync(blobId, length, ImageHeader.Of, cancellation);
        return (image?.Format, image);
    }

    /// <summary>What must change in the contents for them to tell no position.</summary>
    internal async Task<IReadOnlyList<Patch>> LocationPatchesAsync(
        string blobId,
        long length,
        string hash,
        CancellationToken cancellation
    )
    {
        if (_patchesByHash.TryGetValue(hash, out var known))
        {
            return known;
        }

        if (await FormatOfAsync(blobId, length, cancellation) is not { IsPicture: true } format)
        {
            return Remembered(hash, []);
        }

        // Those who waited for the same file find it done.
        return await InTurnAsync(
            blobId,
            length,
            file => _patchesByHash.GetValueOrDefault(hash) ?? Remembered(hash, LocationPatches.For(file, format)),
            cancellation
        );
    }

    private IReadOnlyList<Patch> Remembered(string hash, IReadOnlyList<Patch> patches)
    {
        if (Interlocked.Add(ref _rememberedPatches, patches.Count + 1) > MaxRememberedPatches)
        {
            _patchesByHash.Clear();
            Interlocked.Exchange(ref _rememberedPatches, patches.Count + 1);
        }

        return _patchesByHash[hash] = patches;
    }

    private async Task<FileFormat?> FormatOfAsync(string blobId, long length, CancellationToken cancellation)
    {
        var head = new byte[Math.Min(length, FileFormat.HeadBytes)];
        await reader.ReadAsync(blobId, 0, head, cancellation);
        return FileFormat.Of(head);
    }

    private async Task<T> InTurnAsync<T>(
        string blobId,
        long length,
        Func<Stream, T> read,
        CancellationToken cancellation
    )
    {
        await _turns.WaitAsync(cancellation);
        try
        {
            await using var file = new BufferedStream(new BlobStream(reader, blobId, length), FileChunk.Size);
            return read(file);
        }
        finally
        {
            _turns.Release();
        }
    }
}
