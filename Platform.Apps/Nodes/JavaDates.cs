using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>Java's <c>Calendar</c>, <c>Date</c> and <c>Locale</c>, as far as apps read them.</summary>
public static class JavaDates
{
    private static readonly HostShape DateShape = new HostShape("Date").Method("getTime", call => TimeOf(call).ToUnixTimeMilliseconds());

    private static readonly HostShape CalendarShape = new HostShape("Calendar")
        .Method("getTimeInMillis", call => TimeOf(call).ToUnixTimeMilliseconds())
        .Method("getTime", call => Date(TimeOf(call)));

    private static readonly HostShape LocaleShape = new HostShape("Locale")
        .Method("getLanguage", call => HostShape.Self<string>(call).Split('-')[0].ToLowerInvariant())
        .Method("getCountry", call => HostShape.Self<string>(call).Split('-').Skip(1).FirstOrDefault(part => part.Length == 2)?.ToUpperInvariant() ?? "")
        .Method("toLanguageTag", call => HostShape.Self<string>(call))
        .Method("toString", call => HostShape.Self<string>(call).Replace('-', '_'), enumerable: false);

    public static JsValue Calendar(DateTimeOffset time) => CalendarShape.Create(Invocation.Current.Engine, time);

    public static JsValue Date(DateTimeOffset time) => DateShape.Create(Invocation.Current.Engine, time);

    public static JsValue Locale(string languageTag) => LocaleShape.Create(Invocation.Current.Engine, languageTag);

    private static DateTimeOffset TimeOf(HostCall call) => (DateTimeOffset)HostShape.Self<IComparable>(call);
}
