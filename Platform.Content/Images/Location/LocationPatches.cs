using System.Text;
using System.Text.RegularExpressions;
using Platform.Content.Files;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Platform.Content.Images.Location;

/// <summary>
/// Finds the positions in a picture. The whole file is searched, since phones put further pictures and a video after
/// the first, each with its own metadata.
/// </summary>
internal static partial class LocationPatches
{
    // No camera's file comes near it.
    private const int MaxSignatures = 1000;
    private const int XmpReach = 300;
    private const byte Space = (byte)' ';

    private static readonly Signature[] Signatures =
    [
        new([.. "II*\0"u8], ExifLocation.PatchesAt),
        new([.. "MM\0*"u8], ExifLocation.PatchesAt),
        new([.. "itude"u8], InXmp),
        new([0xA9, .. "xyz"u8], InVideo),
    ];

    public static IReadOnlyList<Patch> For(Stream file, FileFormat format)
    {
        var found = SignaturesIn(file).Take(MaxSignatures).ToList();
        var patches = found.SelectMany(each => each.Signature.PatchesAt(file, each.Offset)).Take(MaxSignatures);
        return format == FileFormat.Png ? PngLocation.Completed(file, [.. patches]) : [.. patches.Distinct()];
    }

    private static IEnumerable<(Signature Signature, long Offset)> SignaturesIn(Stream file)
    {
        // The end of each block is kept before the next, for a signature that lies across them.
        const int kept = 8;
        var window = new byte[kept + FileChunk.Size];
        file.Position = 0;
        for (var start = 0L; start < file.Length; start += FileChunk.Size)
        {
            window.AsSpan(FileChunk.Size).CopyTo(window);
            var end = kept + file.ReadAtLeast(window.AsSpan(kept), FileChunk.Size, throwOnEndOfStream: false);
            foreach (var signature in Signatures)
            {
                foreach (var index in IndexesOf(signature.Bytes, window, kept - signature.Bytes.Length + 1, end))
                {
                    yield return (signature, start - kept + index);
                }
            }
        }
    }

    private static IEnumerable<int> IndexesOf(byte[] wanted, byte[] window, int from, int end)
    {
        while (window.AsSpan(from, end - from).IndexOf(wanted) is >= 0 and var ahead)
        {
            yield return from + ahead;
            from += ahead + 1;
        }
    }

    /// <summary>Spaces in place of a property leave the XML well formed.</summary>
    private static IEnumerable<Patch> InXmp(Stream file, long offset)
    {
        var start = Math.Max(0, offset - XmpReach);
        return XmpCoordinate()
            .Matches(Encoding.Latin1.GetString(file.BytesAt(start, 2 * XmpReach)))
            .Select(property => new Patch(start + property.Index, property.Length, Fill: Space))
            .Where(patch => patch.Overlaps(offset, 1));
    }

    /// <summary>The name is followed by a length, a language, and a text such as +59.3293+018.0686/.</summary>
    private static IEnumerable<Patch> InVideo(Stream file, long offset)
    {
        var value = file.BytesAt(offset + 4, 5);
        var isPosition = value is [0, _, _, _, (byte)'+' or (byte)'-'];
        return isPosition ? [new(offset + 8, ReadUInt16BigEndian(value), Fill: Space)] : [];
    }

    // Such as exif:GPSLatitude, and a drone's drone-dji:GpsLongtitude.
    [GeneratedRegex(
        """<([\w-]+:\w*itude\w*)(?:\s[^<>]*)?>[^<]*</\1>|(?<=\s)[\w-]+:\w*itude\w*\s*=\s*(?:"[^"]*"|'[^']*')"""
    )]
    private static partial Regex XmpCoordinate();

    private sealed record Signature(byte[] Bytes, Func<Stream, long, IEnumerable<Patch>> PatchesAt);
}
