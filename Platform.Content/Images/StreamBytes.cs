namespace Platform.Content.Images;

internal static class StreamBytes
{
    /// <summary>Fewer than were asked for where the stream ends, and none from outside it.</summary>
    public static byte[] BytesAt(this Stream stream, long offset, long count)
    {
        if (offset < 0 || offset >= stream.Length)
        {
            return [];
        }

        var bytes = new byte[Math.Min(count, stream.Length - offset)];
        stream.Position = offset;
        stream.ReadExactly(bytes);
        return bytes;
    }
}
