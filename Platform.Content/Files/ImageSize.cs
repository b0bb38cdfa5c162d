using static System.Buffers.Binary.BinaryPrimitives;

namespace Platform.Content.Files;

/// <summary>Reads an image's size from its header. Nothing is decoded, so an upload cannot exhaust memory here.</summary>
internal static class ImageSize
{
    /// <summary>Null unless it is a PNG, GIF, WebP or JPEG.</summary>
    public static (int Width, int Height)? Of(ReadOnlySpan<byte> bytes) => bytes switch
    {
        { Length: < 30 } => null,
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => (ReadInt32BigEndian(bytes[16..]), ReadInt32BigEndian(bytes[20..])),
        [(byte)'G', (byte)'I', (byte)'F', ..] => (ReadUInt16LittleEndian(bytes[6..]), ReadUInt16LittleEndian(bytes[8..])),
        [0xFF, 0xD8, ..] => OfJpeg(bytes[2..]),
        _ when bytes[8..].StartsWith("WEBPVP8 "u8) => (ReadUInt16LittleEndian(bytes[26..]) & 0x3FFF, ReadUInt16LittleEndian(bytes[28..]) & 0x3FFF),
        _ when bytes[8..].StartsWith("WEBPVP8L"u8) => ((ReadInt32LittleEndian(bytes[21..]) & 0x3FFF) + 1, ((ReadInt32LittleEndian(bytes[21..]) >> 14) & 0x3FFF) + 1),
        _ when bytes[8..].StartsWith("WEBPVP8X"u8) => ((ReadInt32LittleEndian(bytes[23..]) >>> 8) + 1, (ReadInt32LittleEndian(bytes[26..]) >>> 8) + 1),
        _ => null,
    };

    private static (int, int)? OfJpeg(ReadOnlySpan<byte> segments)
    {
        while (segments is [0xFF, var marker, _, _, _, _, _, _, _, ..])
        {
            // The start-of-frame markers. The three exceptions in their range are tables.
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                return (ReadUInt16BigEndian(segments[7..]), ReadUInt16BigEndian(segments[5..]));
            }

            segments = segments[Math.Min(segments.Length, marker == 0xFF ? 1 : 2 + ReadUInt16BigEndian(segments[2..]))..];
        }

        return null;
    }
}
