using System.Globalization;
using Platform.Content.Site;

namespace Platform.Admin.Wording;

/// <summary>The admin UI shows and takes every time in the site's time zone, whatever the browser's.</summary>
internal static class Times
{
    public static string Of(DateTimeOffset time, TimeZoneInfo zone) =>
        TimeZoneInfo.ConvertTime(time, zone).ToString(Words.Of("Common.TimeFormat"), Words.Culture);

    /// <summary>As the value of a <c>datetime-local</c> field.</summary>
    public static string InField(DateTimeOffset? time, TimeZoneInfo zone) =>
        time is null
            ? ""
            : TimeZoneInfo.ConvertTime(time.Value, zone).ToString("yyyy-MM-dd'T'HH:mm", CultureInfo.InvariantCulture);

    /// <summary>A field that is left as it was keeps the stored time, with the seconds that it could not show.</summary>
    public static DateTimeOffset? FromField(string? entered, DateTimeOffset? stored, TimeZoneInfo zone) =>
        entered == InField(stored, zone) ? stored : PageDates.Parse(entered ?? "", zone)?.ToUniversalTime();

    /// <summary>Browsers do not know Windows' names for zones.</summary>
    public static string BrowserName(TimeZoneInfo zone) =>
        !zone.HasIanaId && TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out var name) ? name : zone.Id;
}
