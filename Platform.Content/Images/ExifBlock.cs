using static System.Buffers.Binary.BinaryPrimitives;

namespace Platform.Content.Images;

/// <summary>A camera's metadata, which has the layout of a TIFF file: directories of tagged entries.</summary>
internal sealed class ExifBlock
{
    public const int EntryBytes = 12;

    private const int OrientationTag = 0x0112;
    private const int MaxEntries = 256;

    private readonly Stream _file;
    private readonly long _start;
    private readonly bool _isLittleEndian;

    private ExifBlock(Stream file, long start, byte[] header)
    {
        _file = file;
        _start = start;
        _isLittleEndian = header[0] == 'I';
        FirstDirectory = OffsetIn(header.AsSpan(4));
    }

    /// <summary>From the start of the file, as all offsets here.</summary>
    public long FirstDirectory { get; }

    /// <summary>Null unless one starts there, with or without the name that JPEG puts before it.</summary>
    public static ExifBlock? At(Stream file, long start)
    {
        var header = file.BytesAt(start, 8);
        if (header.AsSpan().StartsWith("Exif\0"u8))
        {
            start += 6;
            header = file.BytesAt(start, 8);
        }

        var isTiff = header.AsSpan().StartsWith("II*\0"u8) || header.AsSpan().StartsWith("MM\0*"u8);
        return isTiff && header.Length == 8 ? new(file, start, header) : null;
    }

    /// <summary>From 1 to 8, where 1 is upright.</summary>
    public int Orientation()
    {
        var entry = EntriesAt(FirstDirectory).FirstOrDefault(each => Short(each) == OrientationTag);
        var orientation = entry is null ? 1 : Short(entry.AsSpan(8));
        return orientation is >= 1 and <= 8 ? orientation : 1;
    }

    /// <summary>Each is a tag, a type, a count, and a value or its offset.</summary>
    public byte[][] EntriesAt(long directory)
    {
        var count = _file.BytesAt(directory, 2) is [_, _] bytes ? Short(bytes) : 0;
        if (count > MaxEntries)
        {
            return [];
        }

        var entries = _file.BytesAt(directory + 2, count * EntryBytes).Chunk(EntryBytes);
        return [.. entries.Where(entry => entry.Length == EntryBytes)];
    }

    public int Short(ReadOnlySpan<byte> bytes) =>
        _isLittleEndian ? ReadUInt16LittleEndian(bytes) : ReadUInt16BigEndian(bytes);

    public long Long(ReadOnlySpan<byte> bytes) =>
        _isLittleEndian ? ReadUInt32LittleEndian(bytes) : ReadUInt32BigEndian(bytes);

    public long OffsetIn(ReadOnlySpan<byte> bytes) => _start + Long(bytes);

    public byte[] BytesOfShort(int value) =>
        _isLittleEndian ? [(byte)value, (byte)(value >> 8)] : [(byte)(value >> 8), (byte)value];
}
