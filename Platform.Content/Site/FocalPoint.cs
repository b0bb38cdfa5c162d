using System.Globalization;

namespace Platform.Content.Site;

/// <summary>The point of an image that a crop keeps in view, in per cent from the left and from the top.</summary>
public sealed record FocalPoint(int X, int Y)
{
    public static FocalPoint Centre { get; } = new(50, 50);

    /// <summary>As <see cref="Parse"/> reads it.</summary>
    public override string ToString() => $"{X},{Y}";

    /// <summary>Null for empty text.</summary>
    internal static FocalPoint? Parse(string text)
    {
        if (text.Trim().Length == 0)
        {
            return null;
        }

        if (text.Split(',').Select(PerCent).ToList() is [{ } x, { } y])
        {
            return new(x, y);
        }

        throw new RefusedException(
            Refusal.Invalid,
            "A focal point is two numbers from 0 to 100, from the left and from the top, such as 50,30."
        );
    }

    private static int? PerCent(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && number is >= 0 and <= 100 ? (int)Math.Round(number) : null;
    }
}
