using Platform.Content.Images.Location;

namespace Platform.Content.Files;

/// <summary>One version of a file. Between reads it holds neither bytes nor a connection.</summary>
internal sealed class BlobStream(BlobReader reader, string blobId, long length) : Stream
{
    /// <summary>What is read in place of the stored bytes.</summary>
    public IReadOnlyList<Patch> Patches { get; init; } = [];

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        var leftOfChunk = Math.Min(FileChunk.Size - (Position % FileChunk.Size), length - Position);
        var count = (int)Math.Min(buffer.Length, leftOfChunk);
        if (count <= 0)
        {
            return 0;
        }

        await reader.ReadAsync(blobId, Position, buffer[..count], cancellationToken);
        foreach (var patch in Patches)
        {
            patch.ApplyTo(buffer.Span[..count], Position);
        }

        Position += count;
        return count;
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) =>
        ReadAsync(buffer, offset, count, CancellationToken.None).GetAwaiter().GetResult();

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => length + offset,
        };

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
