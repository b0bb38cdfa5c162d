using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Platform.Content.Files;

namespace Platform.Content.Images.Location;

/// <summary>A PNG can hold metadata in forms that a search does not find, and each chunk has a checksum.</summary>
internal static class PngLocation
{
    private const string Xmp = "XML:com.adobe.xmp\0";
    private const int MaxChunks = 100;

    /// <param name="patches">What a search of the file has found.</param>
    public static IReadOnlyList<Patch> Completed(Stream file, List<Patch> patches)
    {
        var metadata = ImageParts.OfPng(file).Where(chunk => chunk.Type != "IDAT" && chunk.Type != "fdAT").ToList();
        foreach (var chunk in metadata.Where(chunk => MayHidePosition(file, chunk)).Take(MaxChunks))
        {
            // Readers pass over a private chunk that is not critical, which its small letters say.
            patches.Add(Patch.Of(chunk.Start - 4, [.. "voId"u8]));
            patches.Add(new(chunk.Start, chunk.Length));
        }

        var changed = metadata.Where(chunk => patches.Exists(patch => patch.Overlaps(chunk.Start, chunk.Length)));
        return [.. patches, .. changed.Select(chunk => ChecksumOf(file, chunk, patches))];
    }

    // ImageMagick writes EXIF in hexadecimal, and also each of its values as a text of its own.
    private static bool MayHidePosition(Stream file, ImageChunk chunk)
    {
        if (chunk.Type is not ("tEXt" or "zTXt" or "iTXt"))
        {
            return false;
        }

        var start = Encoding.Latin1.GetString(file.BytesAt(chunk.Start, Math.Min(chunk.Length, 80)));
        if (start.StartsWith(Xmp, StringComparison.Ordinal))
        {
            return chunk.Type == "zTXt" || start.StartsWith($"{Xmp}\u0001", StringComparison.Ordinal);
        }

        var keyword = start.Split('\0')[0];
        var isRawProfile = keyword.StartsWith("Raw profile type", StringComparison.Ordinal);
        return isRawProfile || keyword.Contains("GPS", StringComparison.OrdinalIgnoreCase);
    }

    private static Patch ChecksumOf(Stream file, ImageChunk chunk, List<Patch> patches)
    {
        var checksum = new Crc32();
        var end = Math.Min(chunk.Start + chunk.Length, file.Length);
        for (var position = chunk.Start - 4; position < end; position += FileChunk.Size)
        {
            var bytes = file.BytesAt(position, Math.Min(FileChunk.Size, end - position));
            patches.ForEach(patch => patch.ApplyTo(bytes, position));
            checksum.Append(bytes);
        }

        var written = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(written, checksum.GetCurrentHashAsUInt32());
        return Patch.Of(end, written);
    }
}
