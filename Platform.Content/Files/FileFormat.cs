namespace Platform.Content.Files;

/// <summary>A format that a file's first bytes tell, whatever its name says.</summary>
internal sealed record FileFormat(string Name, string MimeType)
{
    public const int HeadBytes = 64;

    public static readonly FileFormat Jpeg = new("JPEG", "image/jpeg");
    public static readonly FileFormat Png = new("PNG", "image/png");
    public static readonly FileFormat Gif = new("GIF", "image/gif");
    public static readonly FileFormat Webp = new("WebP", "image/webp");
    public static readonly FileFormat Avif = new("AVIF", "image/avif");
    public static readonly FileFormat Svg = new("SVG", "image/svg+xml");
    public static readonly FileFormat Heic = new("HEIC", "image/heic");
    public static readonly FileFormat Tiff = new("TIFF", "image/tiff");
    public static readonly FileFormat CanonRaw = new("CR3", "image/x-canon-cr3");
    public static readonly FileFormat JpegXl = new("JPEG XL", "image/jxl");
    public static readonly FileFormat Photoshop = new("Photoshop", "image/vnd.adobe.photoshop");
    public static readonly FileFormat Bmp = new("BMP", "image/bmp");
    public static readonly FileFormat Pdf = new("PDF", "application/pdf");
    public static readonly FileFormat Zip = new("zip or Office", "application/zip");

    /// <summary>Pictures that pages do not show.</summary>
    public static IReadOnlyList<FileFormat> NotShown { get; } = [Heic, Tiff, CanonRaw, JpegXl, Photoshop, Bmp];

    public bool IsPicture => MimeType.StartsWith("image/", StringComparison.Ordinal);

    /// <summary>Null for any other format. An SVG has no signature, so it is not told here.</summary>
    public static FileFormat? Of(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xD8, 0xFF, ..] => Jpeg,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Png,
            _ when head.StartsWith("GIF87a"u8) || head.StartsWith("GIF89a"u8) => Gif,
            _ when head.StartsWith("RIFF"u8) && HasAt(head, 8, "WEBP"u8) => Webp,
            _ when HasAt(head, 4, "ftyp"u8) => OfBrands(head[8..]),
            _ when head.StartsWith("II*\0"u8) || head.StartsWith("MM\0*"u8) => Tiff,
            _ when head.StartsWith("\0\0\0\fJXL "u8) => JpegXl,
            _ when head.StartsWith("8BPS\0"u8) => Photoshop,
            _ when head.StartsWith("BM"u8) && HasAt(head, 6, "\0\0\0\0"u8) => Bmp,
            _ when head.StartsWith("%PDF-"u8) => Pdf,
            [(byte)'P', (byte)'K', 3, 4, ..] => Zip,
            _ => null,
        };

    private static bool HasAt(ReadOnlySpan<byte> head, int offset, ReadOnlySpan<byte> text) =>
        head.Length > offset && head[offset..].StartsWith(text);

    // Videos have the same container, with other brands.
    private static FileFormat? OfBrands(ReadOnlySpan<byte> brands)
    {
        if (brands.IndexOf("avif"u8) >= 0 || brands.IndexOf("avis"u8) >= 0)
        {
            return Avif;
        }

        if (brands.StartsWith("hei"u8) || brands.IndexOf("mif1"u8) >= 0 || brands.IndexOf("msf1"u8) >= 0)
        {
            return Heic;
        }

        return brands.StartsWith("crx "u8) ? CanonRaw : null;
    }
}
