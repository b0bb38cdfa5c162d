using System.Globalization;
using System.Text.RegularExpressions;
using Platform.Content.Site;

namespace Platform.Content.Images;

/// <summary>A copy to make of an image. What does not fit its shape is cut away.</summary>
/// <param name="IsWebp">Otherwise it has the original's format.</param>
/// <param name="Focus">Null is the centre.</param>
internal sealed partial record ImageVariant(int Width, int Height, bool IsWebp = false, FocalPoint? Focus = null)
{
    /// <summary>As it stands in an address, such as <c>800x450-webp-50.30</c>.</summary>
    public override string ToString()
    {
        var format = IsWebp ? "-webp" : "";
        var focus = Focus is null ? "" : $"-{Focus.X}.{Focus.Y}";
        return $"{Width}x{Height}{format}{focus}";
    }

    /// <summary>Reads the start of a text. Null if that is none.</summary>
    public static ImageVariant? Parse(string text)
    {
        if (Written().Match(text) is not { Success: true } found)
        {
            return null;
        }

        var focus = found.Groups["x"].Success ? new FocalPoint(Number("x"), Number("y")) : null;
        return new(Number("width"), Number("height"), found.Groups["webp"].Success, focus);

        int Number(string name) => int.Parse(found.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"\A(?<width>[0-9]{1,6})x(?<height>[0-9]{1,6})(?<webp>-webp)?(-(?<x>[0-9]{1,3})\.(?<y>[0-9]{1,3}))?"
    )]
    private static partial Regex Written();
}
