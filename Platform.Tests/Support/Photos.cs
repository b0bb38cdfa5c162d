using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using SkiaSharp;

namespace Platform.Tests.Support;

/// <summary>Pictures as cameras and photo apps write them.</summary>
public static class Photos
{
    /// <summary>The latitude's bytes in <see cref="Exif"/>, which no other part of a file has.</summary>
    public static byte[] Latitude { get; } = [.. "<the latitude, 3 ratios>"u8];

    public static byte[] Xmp { get; } =
        Encoding.ASCII.GetBytes(
            """
            <rdf:Description xmlns:rdf="r" xmlns:exif="e" xmlns:dc="d" dc:rights="Lindhamn" exif:GPSLatitude="59,19.75N">
            <exif:GPSLongitude>18,4.11E</exif:GPSLongitude></rdf:Description>
            """
        );

    public static byte[] Png(int width, int height) => Of(width, height, SKEncodedImageFormat.Png);

    public static byte[] Jpeg(int width, int height) => Of(width, height, SKEncodedImageFormat.Jpeg);

    /// <summary>Red in its upper left quarter, and otherwise blue.</summary>
    public static byte[] Of(int width, int height, SKEncodedImageFormat format)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(SKColors.Blue);
        bitmap.Erase(SKColors.Red, SKRectI.Create(width / 2, height / 2));
        using var encoded = bitmap.Encode(format, 90);
        return encoded.ToArray();
    }

    /// <summary>An orientation and a GPS directory with a latitude.</summary>
    public static byte[] Exif(int orientation, bool littleEndian = false)
    {
        return
        [
            .. littleEndian ? "II*\0"u8 : "MM\0*"u8,
            .. Number(8, 4),
            .. Number(2, 2),
            .. Entry(0x0112, type: 3, count: 1, [.. Number(orientation, 2), 0, 0]),
            .. Entry(0x8825, type: 4, count: 1, Number(38, 4)),
            .. Number(0, 4),
            .. Number(1, 2),
            .. Entry(0x0002, type: 5, count: 3, Number(56, 4)),
            .. Number(0, 4),
            .. Latitude,
        ];

        byte[] Entry(int tag, int type, int count, byte[] value) =>
            [.. Number(tag, 2), .. Number(type, 2), .. Number(count, 4), .. value];

        byte[] Number(int value, int length) =>
            littleEndian ? [.. BigEndian(value, length).AsEnumerable().Reverse()] : BigEndian(value, length);
    }

    public static byte[] WithExif(byte[] jpeg, byte[] exif) => WithSegment(jpeg, [.. "Exif\0\0"u8, .. exif]);

    public static byte[] WithSegment(byte[] jpeg, byte[] data) =>
        [0xFF, 0xD8, 0xFF, 0xE1, .. BigEndian(data.Length + 2, 2), .. data, .. jpeg[2..]];

    /// <summary>Straight after the header chunk.</summary>
    public static byte[] WithChunk(byte[] png, string type, byte[] data)
    {
        byte[] chunk = [.. Encoding.ASCII.GetBytes(type), .. data];
        var checksum = BigEndian((int)Crc32.HashToUInt32(chunk), 4);
        return [.. png[..33], .. BigEndian(data.Length, 4), .. chunk, .. checksum, .. png[33..]];
    }

    public static byte[] Deflated(byte[] bytes)
    {
        using var output = new MemoryStream();
        using (var zlib = new ZLibStream(output, CompressionLevel.NoCompression))
        {
            zlib.Write(bytes);
        }

        return output.ToArray();
    }

    /// <summary>The start of an iPhone's photo.</summary>
    public static byte[] Heic() => [.. "\0\0\0\u0018ftypheic\0\0\0\0mif1heic\0\0\0\0Exif\0\0"u8, .. Exif(1)];

    private static byte[] BigEndian(int value, int length)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes[^length..];
    }
}
