using Platform.Content.Site;
using SkiaSharp;

namespace Platform.Content.Images;

/// <summary>Turns, crops and shrinks an image's pixels to those of a copy.</summary>
internal sealed class Framing
{
    private static readonly SKSamplingOptions Averaging = new(SKFilterMode.Linear);
    private static readonly SKSamplingOptions Sharp = new(SKCubicResampler.CatmullRom);

    private readonly SKSizeI _stored;
    private readonly SKMatrix _storedToCopy;

    /// <param name="orientation">As in EXIF.</param>
    public Framing(SKSizeI stored, int orientation, ImageVariant variant)
    {
        _stored = stored;
        Size = new(variant.Width, variant.Height);
        var upright = orientation >= 5 ? new SKSizeI(stored.Height, stored.Width) : stored;
        Scale = Math.Max((float)Size.Width / upright.Width, (float)Size.Height / upright.Height);

        // The same part stays as with object-position in CSS.
        var focus = variant.Focus ?? FocalPoint.Centre;
        var left = ((upright.Width * Scale) - Size.Width) * focus.X / 100;
        var top = ((upright.Height * Scale) - Size.Height) * focus.Y / 100;
        _storedToCopy = Turning(stored, orientation)
            .PostConcat(SKMatrix.CreateScale(Scale, Scale))
            .PostConcat(SKMatrix.CreateTranslation(-left, -top));
    }

    public SKSizeI Size { get; }

    public float Scale { get; }

    /// <param name="decoded">The whole image, at any size.</param>
    public SKBitmap Draw(SKBitmap decoded)
    {
        // A filter reads only the nearest pixels, so a greater step would turn fine patterns into moiré.
        if (decoded.Width > 2 * Scale * _stored.Width && Math.Min(decoded.Width, decoded.Height) > 1)
        {
            using var half = Halved(decoded);
            return Draw(half);
        }

        var copy = new SKBitmap(decoded.Info.WithSize(Size));
        using var canvas = new SKCanvas(copy);
        using var pixels = decoded.PeekPixels();
        using var image = SKImage.FromPixels(pixels);
        canvas.Clear(SKColors.Transparent);
        canvas.SetMatrix(_storedToCopy);
        canvas.DrawImage(image, SKRect.Create(_stored.Width, _stored.Height), Sharp);
        return copy;
    }

    private static SKBitmap Halved(SKBitmap image) =>
        image.Resize(image.Info.WithSize((image.Width + 1) / 2, (image.Height + 1) / 2), Averaging);

    private static SKMatrix Turning(SKSizeI stored, int orientation)
    {
        var (wide, high) = (stored.Width, stored.Height);
        return orientation switch
        {
            2 => new(-1, 0, wide, 0, 1, 0, 0, 0, 1),
            3 => new(-1, 0, wide, 0, -1, high, 0, 0, 1),
            4 => new(1, 0, 0, 0, -1, high, 0, 0, 1),
            5 => new(0, 1, 0, 1, 0, 0, 0, 0, 1),
            6 => new(0, -1, high, 1, 0, 0, 0, 0, 1),
            7 => new(0, -1, high, -1, 0, wide, 0, 0, 1),
            8 => new(0, 1, 0, -1, 0, wide, 0, 0, 1),
            _ => SKMatrix.Identity,
        };
    }
}
