using Platform.Content.Blocks;

namespace Platform.Pages.Blocks;

/// <summary>Where on a page an image stands, which tells a browser how large a copy it needs, and when.</summary>
/// <param name="Twelfths">Of the page's width, on a wide screen.</param>
/// <param name="IsInView">Whether it is likely to be seen without scrolling.</param>
public sealed record ImagePlace(int Twelfths, bool IsInView)
{
    private const int PagePixels = 1152;
    private const int AsideTwelfths = 3;
    private const int BlocksInView = 2;

    public static ImagePlace Anywhere { get; } = new(RowBlock.FullWidth, IsInView: false);

    /// <param name="index">Among the area's top-level blocks.</param>
    internal static ImagePlace In(Area area, int index) =>
        new(
            area == Area.Aside ? AsideTwelfths : RowBlock.FullWidth,
            area == Area.Header || (area == Area.Main && index < BlocksInView)
        );

    internal ImagePlace InColumn(int twelfths) =>
        this with
        {
            Twelfths = Math.Max(AsideTwelfths, Twelfths * twelfths / RowBlock.FullWidth),
        };

    /// <summary>For the <c>sizes</c> attribute.</summary>
    /// <param name="maxWidth">What the image is never shown wider than.</param>
    internal string Sizes(int maxWidth)
    {
        var onWideScreen = Math.Min(maxWidth, PagePixels * Twelfths / RowBlock.FullWidth);

        // The eye cannot tell three pixels to the point from two, and they would cost a phone twice as much.
        return $"(min-width: 48rem) {onWideScreen}px, (min-resolution: 2.5dppx) min(62vw, {maxWidth}px), "
            + $"min(100vw - 2.5rem, {maxWidth}px)";
    }
}
