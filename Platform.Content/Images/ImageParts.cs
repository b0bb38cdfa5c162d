using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Platform.Content.Images;

/// <summary>A chunk of a PNG or a WebP.</summary>
/// <param name="Start">Of its data, after the type and the length.</param>
internal sealed record ImageChunk(string Type, long Start, long Length);

/// <summary>A segment of a JPEG.</summary>
/// <param name="Start">Of its data, after the marker and the length.</param>
internal sealed record JpegSegment(byte Marker, long Start)
{
    // The three exceptions in their range are tables.
    public bool StartsFrame => Marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);
}

/// <summary>Walks the parts that an image file is made of, up to where it ends or is damaged.</summary>
internal static class ImageParts
{
    private const int MaxParts = 100_000;

    public static IEnumerable<JpegSegment> OfJpeg(Stream file) => Segments(file).Take(MaxParts);

    public static IEnumerable<ImageChunk> OfPng(Stream file)
    {
        var start = 8L;
        for (var count = 0; count < MaxParts && file.BytesAt(start, 8) is { Length: 8 } head; count++)
        {
            var chunk = new ImageChunk(Encoding.ASCII.GetString(head, 4, 4), start + 8, ReadUInt32BigEndian(head));
            yield return chunk;

            // A checksum follows the data.
            start = chunk.Start + chunk.Length + 4;
        }
    }

    public static IEnumerable<ImageChunk> OfWebp(Stream file)
    {
        var start = 12L;
        for (var count = 0; count < MaxParts && file.BytesAt(start, 8) is { Length: 8 } head; count++)
        {
            var length = ReadUInt32LittleEndian(head.AsSpan(4));
            yield return new(Encoding.ASCII.GetString(head, 0, 4), start + 8, length);

            // Each starts at an even offset.
            start += 8L + length + (length % 2);
        }
    }

    private static IEnumerable<JpegSegment> Segments(Stream file)
    {
        var start = 2L;
        var skipped = 0;
        while (skipped < MaxParts && file.BytesAt(start, 4) is [var first, var marker, _, _] head)
        {
            // Decoders pass over fill bytes and rubbish between segments.
            if (first != 0xFF || marker is 0xFF or 0)
            {
                start++;
                skipped++;
                continue;
            }

            yield return new(marker, start + 4);
            start += 2 + ReadUInt16BigEndian(head.AsSpan(2));
        }
    }
}
