namespace Platform.Content.Images.Location;

/// <summary>Takes the GPS directory out of EXIF metadata. The orientation and the photographer stay.</summary>
internal static class ExifLocation
{
    private const int GpsTag = 0x8825;
    private const int MaxValueBytes = 4096;

    // By the number of an entry's type.
    private static readonly int[] BytesPerItem = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];

    public static IEnumerable<Patch> PatchesAt(Stream file, long offset)
    {
        if (ExifBlock.At(file, offset) is not { } exif)
        {
            return [];
        }

        var entries = exif.EntriesAt(exif.FirstDirectory);
        if (Array.Find(entries, entry => IsGpsPointer(exif, entry)) is not { } pointer)
        {
            return [];
        }

        var gps = exif.OffsetIn(pointer.AsSpan(8));
        return [.. Erased(exif, gps), WithoutEntry(file, exif, entries, pointer)];
    }

    private static bool IsGpsPointer(ExifBlock exif, byte[] entry) =>
        exif.Short(entry) == GpsTag && exif.Long(entry.AsSpan(4)) == 1;

    private static IEnumerable<Patch> Erased(ExifBlock exif, long directory)
    {
        var entries = exif.EntriesAt(directory);
        if (entries.Length > 0)
        {
            yield return new(directory, 2 + (entries.Length * ExifBlock.EntryBytes));
        }

        foreach (var entry in entries)
        {
            // A value of up to four bytes is in its entry.
            var length = BytesPerItem.ElementAtOrDefault(exif.Short(entry.AsSpan(2))) * exif.Long(entry.AsSpan(4));
            if (length is > 4 and <= MaxValueBytes)
            {
                yield return new(exif.OffsetIn(entry.AsSpan(8)), length);
            }
        }
    }

    /// <summary>The later entries, and the offset of the next directory, move up into its place.</summary>
    private static Patch WithoutEntry(Stream file, ExifBlock exif, byte[][] entries, byte[] removed)
    {
        var next = file.BytesAt(exif.FirstDirectory + 2 + (entries.Length * ExifBlock.EntryBytes), 4);
        var kept = entries.Where(entry => entry != removed).SelectMany(entry => entry);
        return Patch.Of(
            exif.FirstDirectory,
            [.. exif.BytesOfShort(entries.Length - 1), .. kept, .. next, .. new byte[ExifBlock.EntryBytes]]
        );
    }
}
