namespace Platform.Content.Images.Location;

/// <summary>Bytes that are read in place of those that are stored. A file keeps its length.</summary>
/// <param name="Bytes">Null repeats <paramref name="Fill"/>.</param>
internal sealed record Patch(long Start, long Length, byte[]? Bytes = null, byte Fill = 0)
{
    public long End => Start + Length;

    public static Patch Of(long start, byte[] bytes) => new(start, bytes.Length, bytes);

    public bool Overlaps(long start, long length) => Start < start + length && start < End;

    /// <param name="position">Where in the file the buffer was read from.</param>
    public void ApplyTo(Span<byte> buffer, long position)
    {
        if (!Overlaps(position, buffer.Length))
        {
            return;
        }

        var from = Math.Max(Start, position);
        var covered = buffer[(int)(from - position)..(int)Math.Min(End - position, buffer.Length)];
        if (Bytes is null)
        {
            covered.Fill(Fill);
            return;
        }

        Bytes.AsSpan((int)(from - Start), covered.Length).CopyTo(covered);
    }
}
