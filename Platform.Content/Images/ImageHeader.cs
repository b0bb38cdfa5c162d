using Platform.Content.Files;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Platform.Content.Images;

/// <summary>What an image says of itself. Nothing is decoded, so an upload cannot exhaust memory.</summary>
/// <param name="Stored">Before it is turned upright. Null for an SVG that does not say.</param>
internal sealed record ImageHeader(FileFormat Format, (int Width, int Height)? Stored)
{
    private const int FourteenBits = 0x3FFF;

    /// <summary>As in EXIF: from 1 to 8, where 1 is upright and 5 and above lie on their side.</summary>
    public int Orientation { get; private init; } = 1;

    /// <summary>A JPEG that is decoded row by row, and so takes memory only for the size that is asked for.</summary>
    public bool IsBaseline { get; private init; }

    public bool IsAnimatedPng { get; private init; }

    /// <summary>As it is shown.</summary>
    public (int Width, int Height)? Size => Orientation >= 5 && Stored is var (wide, high) ? (high, wide) : Stored;

    /// <summary>Null unless it is an image of a format that pages show. The stream must be able to seek.</summary>
    public static ImageHeader? Of(Stream file)
    {
        var head = file.BytesAt(0, FileFormat.HeadBytes);
        var header = FileFormat.Of(head)?.Name switch
        {
            "JPEG" => OfJpeg(file),
            "PNG" when head.Length >= 24 => OfPng(file, head),
            "GIF" when head.Length >= 10 => OfGif(head),
            "WebP" when head.Length >= 30 => OfWebp(file, head),
            "AVIF" => OfAvif(file),
            null => SvgHeader.Of(file),
            _ => null,
        };
        return header?.Stored is { Width: <= 0 } or { Height: <= 0 } ? null : header;
    }

    public static (int Width, int Height)? SizeOf(byte[] bytes)
    {
        using var file = new MemoryStream(bytes, writable: false);
        return Of(file)?.Size;
    }

    // Any amount of metadata can come before the size.
    private static ImageHeader? OfJpeg(Stream file)
    {
        int? orientation = null;
        foreach (var segment in ImageParts.OfJpeg(file))
        {
            if (segment.Marker == 0xE1)
            {
                orientation ??= ExifBlock.At(file, segment.Start)?.Orientation();
            }

            if (segment.StartsFrame && file.BytesAt(segment.Start, 5) is { Length: 5 } frame)
            {
                var size = (ReadUInt16BigEndian(frame.AsSpan(3)), ReadUInt16BigEndian(frame.AsSpan(1)));
                return new(FileFormat.Jpeg, size)
                {
                    Orientation = orientation ?? 1,
                    IsBaseline = segment.Marker is 0xC0 or 0xC1,
                };
            }
        }

        return null;
    }

    private static ImageHeader OfPng(Stream file, ReadOnlySpan<byte> head)
    {
        var beforePixels = ImageParts.OfPng(file).TakeWhile(chunk => chunk.Type != "IDAT").ToList();
        return new(FileFormat.Png, (ReadInt32BigEndian(head[16..]), ReadInt32BigEndian(head[20..])))
        {
            Orientation = OrientationIn(file, beforePixels.Find(chunk => chunk.Type == "eXIf")),
            IsAnimatedPng = beforePixels.Exists(chunk => chunk.Type == "acTL"),
        };
    }

    private static ImageHeader OfGif(ReadOnlySpan<byte> head) =>
        new(FileFormat.Gif, (ReadUInt16LittleEndian(head[6..]), ReadUInt16LittleEndian(head[8..])));

    private static ImageHeader? OfWebp(Stream file, ReadOnlySpan<byte> head)
    {
        if (head[12..].StartsWith("VP8 "u8))
        {
            var (wide, high) = (ReadUInt16LittleEndian(head[26..]), ReadUInt16LittleEndian(head[28..]));
            return new(FileFormat.Webp, (wide & FourteenBits, high & FourteenBits));
        }

        if (head[12..].StartsWith("VP8L"u8))
        {
            var bits = ReadInt32LittleEndian(head[21..]);
            return new(FileFormat.Webp, ((bits & FourteenBits) + 1, ((bits >> 14) & FourteenBits) + 1));
        }

        if (!head[12..].StartsWith("VP8X"u8))
        {
            return null;
        }

        var size = ((ReadInt32LittleEndian(head[23..]) >>> 8) + 1, (ReadInt32LittleEndian(head[26..]) >>> 8) + 1);
        var hasExif = (head[20] & 0x08) != 0;
        var exif = hasExif ? ImageParts.OfWebp(file).FirstOrDefault(chunk => chunk.Type == "EXIF") : null;
        return new(FileFormat.Webp, size) { Orientation = OrientationIn(file, exif) };
    }

    // Tiles and thumbnails have a size too, so the largest is the image's.
    private static ImageHeader OfAvif(Stream file)
    {
        ReadOnlySpan<byte> boxes = file.BytesAt(0, FileChunk.Size);
        List<(int Width, int Height)> sizes = [];
        foreach (var after in boxes.Split("\0\0\0\u0014ispe\0\0\0\0"u8))
        {
            if (after.Start.Value > 0 && boxes[after.Start..] is { Length: >= 8 } size)
            {
                sizes.Add((ReadInt32BigEndian(size), ReadInt32BigEndian(size[4..])));
            }
        }

        var isOnItsSide = boxes.IndexOf("\tirot\u0001"u8) >= 0 || boxes.IndexOf("\tirot\u0003"u8) >= 0;
        var largest = sizes.Count == 0 ? default((int, int)?) : sizes.MaxBy(size => (long)size.Width * size.Height);
        return new(FileFormat.Avif, largest) { Orientation = isOnItsSide ? 6 : 1 };
    }

    private static int OrientationIn(Stream file, ImageChunk? exif) =>
        exif is null ? 1 : ExifBlock.At(file, exif.Start)?.Orientation() ?? 1;
}
