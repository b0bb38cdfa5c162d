using System.Globalization;
using Fluid;
using Fluid.Filters;
using Fluid.Values;
using Platform.Apps.Http;

namespace Platform.Apps.Views;

/// <summary>Dates in the request's language and the site's time zone.</summary>
internal static class LiquidDates
{
    private const string LanguageKey = "language";

    public static void Localise(TemplateContext context, AppRequest request)
    {
        context.TimeZone = request.Site.Settings.TimeZone;
        context.AmbientValues[LanguageKey] = request.Language;
    }

    public static void AddTo(TemplateOptionsBuilder options)
    {
        options.AddFilter("date", Localised(MiscFilters.Date));
        options.AddFilter("format_date", Localised(MiscFilters.FormatDate));
    }

    /// <summary>Only these filters get the culture. Numbers keep their decimal point, since CSS and scripts need it.</summary>
    private static FilterDelegate Localised(FilterDelegate filter) =>
        async (input, arguments, context) =>
        {
            var time = InSiteZone(input, context);
            var ordinary = context.CultureInfo;
            context.CultureInfo = CultureOf(context.AmbientValues[LanguageKey] as string);
            try
            {
                return await filter(time, arguments, context);
            }
            finally
            {
                context.CultureInfo = ordinary;
            }
        };

    private static FluidValue InSiteZone(FluidValue input, TemplateContext context)
    {
        // What already is a time has its zone, which the time_zone filter may have chosen.
        if (input.Type == FluidValues.DateTime || !input.TryGetDateTimeInput(context, out var time))
        {
            return input;
        }

        return DateTimeValue.Create(TimeZoneInfo.ConvertTime(time, context.TimeZone));
    }

    private static CultureInfo CultureOf(string? language)
    {
        try
        {
            var culture = CultureInfo.GetCultureInfo(language ?? "", predefinedOnly: true);
            return culture.Calendar is GregorianCalendar ? culture : WithGregorianMonths(culture);
        }
        catch (CultureNotFoundException)
        {
            return CultureInfo.InvariantCulture;
        }
    }

    // Fluid looks up names by the Gregorian month's number, whatever the culture's calendar is.
    private static CultureInfo WithGregorianMonths(CultureInfo culture)
    {
        if (culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() is not { } gregorian)
        {
            return CultureInfo.InvariantCulture;
        }

        var copy = (CultureInfo)culture.Clone();
        copy.DateTimeFormat.Calendar = gregorian;
        return copy;
    }
}
