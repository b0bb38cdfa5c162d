using System.Globalization;
using System.Text;
using Platform.Content.Images;
using SkiaSharp;

namespace Platform.Content.Users;

/// <summary>The image that stands for a user: their picture, or else their initials.</summary>
public static class ProfilePictures
{
    public const string Folder = "/images/people/";
    public const string PictureExtension = ".jpg";
    public const string InitialsExtension = ".svg";

    private const int MaxSize = 512;

    // Decoded, a pixel takes four bytes.
    private const int MaxMegapixels = 25;

    // White text has enough contrast on each.
    private static readonly string[] Colors = ["#14568c", "#1d6b3d", "#7a4b00", "#a3261d", "#5b3f94", "#0f6670"];

    private static readonly Lock Decoding = new();

    public static string UriOf(Account account) =>
        account.Profile.Picture is { } picture
            ? Folder + picture.Key + PictureExtension
            : Folder + Uri.EscapeDataString(InitialsOf(account)) + InitialsExtension;

    /// <summary>An SVG that depends on the letters alone, so it tells nothing about who exists.</summary>
    /// <returns>Null if there are more than two, or any is not a letter or a digit.</returns>
    public static string? DrawInitials(string initials)
    {
        var letters = initials.EnumerateRunes().ToList();
        if (letters.Count > 2 || !letters.TrueForAll(Rune.IsLetterOrDigit))
        {
            return null;
        }

        var color = Colors[letters.Sum(letter => letter.Value) % Colors.Length];
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 100 100">
            <rect width="100" height="100" fill="{color}"/>
            <text x="50" y="64" text-anchor="middle" font-family="sans-serif" font-size="40"
              fill="#fff">{initials}</text>
            </svg>
            """;
    }

    /// <summary>The middle square of an upload, encoded anew so that nothing else in the file is kept.</summary>
    /// <exception cref="RefusedException">It is no image, or too large to decode.</exception>
    internal static (byte[] Jpeg, int Size) Crop(byte[] upload)
    {
        var (width, height) = ImageHeader.SizeOf(upload) ?? throw NoImage();
        using var data = SKData.CreateCopy(upload);
        using var codec = SKCodec.Create(data);
        var pixels = Math.Max((long)width * height, (long)(codec?.Info.Width ?? 0) * (codec?.Info.Height ?? 0));
        if (pixels > MaxMegapixels * 1_000_000L)
        {
            throw new RefusedException(Refusal.TooLarge, $"The picture has more than {MaxMegapixels} megapixels.");
        }

        lock (Decoding)
        {
            // Unlike a bitmap, an image is turned as the camera's orientation tag says.
            using var encoded = SKImage.FromEncodedData(data) ?? throw NoImage();
            using var image = encoded.ToRasterImage(ensurePixelData: true) ?? throw NoImage();
            return Square(image);
        }
    }

    private static (byte[] Jpeg, int Size) Square(SKImage image)
    {
        var side = Math.Min(image.Width, image.Height);
        var size = Math.Min(side, MaxSize);
        var middle = SKRect.Create((image.Width - side) / 2, (image.Height - side) / 2, side, side);
        var sampling = new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);

        using var square = new SKBitmap(ImageConversion.InSrgb(new(size, size), SKAlphaType.Premul));
        using var canvas = new SKCanvas(square);
        canvas.Clear(SKColors.White);
        canvas.DrawImage(image, middle, SKRect.Create(size, size), sampling);
        using var jpeg = square.Encode(SKEncodedImageFormat.Jpeg, 88);
        return (jpeg.ToArray(), size);
    }

    private static string InitialsOf(Account account)
    {
        string?[] names = [account.Profile.GivenName, account.Profile.Surname];
        var initials = string.Concat(names.Select(FirstLetter));
        return initials.Length > 0 ? initials : FirstLetter(account.Name);
    }

    private static string FirstLetter(string? name) =>
        string.Concat(
            (name ?? "")
                .EnumerateRunes()
                .Where(Rune.IsLetterOrDigit)
                .Take(1)
                .Select(letter => Rune.ToUpper(letter, CultureInfo.InvariantCulture))
        );

    private static RefusedException NoImage() =>
        new(Refusal.Invalid, "The picture must be a whole PNG, JPEG, WebP or GIF image.");
}
