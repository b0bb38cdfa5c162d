using System.Globalization;
using System.Xml;
using Platform.Content.Files;

namespace Platform.Content.Images;

/// <summary>Reads the size from an SVG's outermost element.</summary>
internal static class SvgHeader
{
    private const int MaxSide = 100_000;

    // Illustrator declares entities that it uses in that element.
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = 10_000,
    };

    private static readonly (string Unit, double Pixels)[] Units =
    [
        ("px", 1),
        ("pt", 96.0 / 72),
        ("mm", 96 / 25.4),
        ("cm", 96 / 2.54),
        ("in", 96),
        ("", 1),
    ];

    /// <summary>Null if it is no SVG.</summary>
    public static ImageHeader? Of(Stream file)
    {
        using var start = new MemoryStream(file.BytesAt(0, FileChunk.Size));

        // Only ASCII matters here, so the declared encoding need not be one that is known.
        using var text = new StreamReader(start);
        try
        {
            using var xml = XmlReader.Create(text, Settings);
            xml.MoveToContent();
            return xml.LocalName == "svg" ? new(FileFormat.Svg, SizeOf(xml)) : null;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static (int, int)? SizeOf(XmlReader svg)
    {
        var (width, height) = (PixelsOf(svg["width"]), PixelsOf(svg["height"]));
        var box = svg["viewBox"]?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(PixelsOf).ToList();
        if (box is [_, _, { } boxWidth, { } boxHeight])
        {
            width ??= height * boxWidth / boxHeight ?? boxWidth;
            height ??= width * boxHeight / boxWidth;
        }

        return width is >= 1 and <= MaxSide && height is >= 1 and <= MaxSide
            ? ((int)Math.Round(width.Value), (int)Math.Round(height.Value))
            : null;
    }

    /// <summary>Null for a share, such as 100%, and for what is not above zero.</summary>
    private static double? PixelsOf(string? length)
    {
        var text = length?.Trim() ?? "";
        var (unit, pixels) = Array.Find(Units, each => text.EndsWith(each.Unit, StringComparison.Ordinal));
        var digits = text[..^unit.Length];
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && number > 0 ? number * pixels : null;
    }
}
