using System.Globalization;

namespace Platform.Content.Site;

public static class PageDates
{
    private const int FirstYear = 1000;
    private const int LastYear = 9000;

    private static readonly string[] LocalForms = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss.FFFFFFF"];
    private static readonly string[] OffsetForms = ["yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    /// <summary>Reads ISO 8601. Null for empty text.</summary>
    /// <param name="zone">Where a time without an offset is.</param>
    public static DateTimeOffset? Parse(string text, TimeZoneInfo zone)
    {
        text = text.Trim();
        if (text.Length == 0)
        {
            return null;
        }

        return Local(text, zone)
            ?? WithOffset(text)
            ?? throw new RefusedException(
                Refusal.Invalid,
                $"'{text[..Math.Min(text.Length, 80)]}' is not a date such as 2026-03-05 or 2026-03-05T14:30:00+01:00."
            );
    }

    private static DateTimeOffset? Local(string text, TimeZoneInfo zone)
    {
        var isRead = DateTime.TryParseExact(text, LocalForms, CultureInfo.InvariantCulture, default, out var time);
        return isRead && time.Year is >= FirstYear and <= LastYear ? new(time, zone.GetUtcOffset(time)) : null;
    }

    private static DateTimeOffset? WithOffset(string text)
    {
        var isRead = DateTimeOffset.TryParseExact(
            text,
            OffsetForms,
            CultureInfo.InvariantCulture,
            default,
            out var time
        );
        return isRead && time.Year is >= FirstYear and <= LastYear ? time : null;
    }
}
