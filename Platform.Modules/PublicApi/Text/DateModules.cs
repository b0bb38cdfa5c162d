using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Nodes;

namespace Platform.Modules.PublicApi.Text;

/// <summary><c>DateUtil</c> and <c>TimestampUtil</c>. Wherever they take a time, they also take a JavaScript Date.</summary>
internal static class DateModules
{
    public static HostShape DeclareDateUtil() => new HostShape("DateUtil", Reads.Fixed)
        .With(AddFormatting)
        .Each(["Date", "Calendar"], (shape, type) => shape.Method($"get{type}AsISO8601String", call => Format(call, "yyyy-MM-dd'T'HH:mmXXX", JavaDates.TimeOf(call[0]), 1)))
        .Method("getEditorFormatPattern", EditorPattern)
        .Method("toCalendar", call => As(JavaDates.Calendar, JavaDates.TimeOf(call[0])))
        .Method("toDate", call => As(JavaDates.Date, JavaDates.TimeOf(call[0])))
        .Method("parseDate", call => As(JavaDates.Date, (call.OptionalText(0)?.Trim(), call.OptionalText(1)) is ([_, ..] text, [_, ..] pattern) ? JavaDateFormat.Parse(pattern, text, JavaLocale.TagIn(call, 2)) : null));

    public static HostShape DeclareTimestampUtil() => new HostShape("TimestampUtil", Reads.Fixed)
        .Method("getTimestamp", call => call.Invocation.Now.ToUnixTimeMilliseconds())
        .Method("formatCurrent", call => Format(call, call.OptionalText(0), call.Invocation.Now, 1))
        .Method("format", call => Format(call, call.OptionalText(1), Timestamp(call), 2))
        .Each<(string Type, Func<DateTimeOffset, JsValue> Create)>(
            [("Date", JavaDates.Date), ("Calendar", JavaDates.Calendar), ("Instant", JavaDates.Instant), ("LocalDateTime", JavaDates.LocalDateTime)],
            (shape, each) => shape
                .Method($"to{each.Type}", call => As(each.Create, Timestamp(call)))
                .Method($"from{each.Type}", call => JavaDates.TimeOf(call[0])?.ToUnixTimeMilliseconds() ?? -1));

    /// <summary><c>(pattern, time, locale?)</c>.</summary>
    public static HostShape AddFormatting(HostShape shape) =>
        shape.Each(["Date", "Calendar"], (each, type) => each.Method($"get{type}AsString", call => Format(call, call.OptionalText(0), JavaDates.TimeOf(call[1]), 2)));

    /// <summary>The editor here writes dates so in every language.</summary>
    public static JsValue EditorPattern(HostCall _) => "yyyy-MM-dd HH:mm";

    private static DateTimeOffset? Timestamp(HostCall call) =>
        JavaDates.TimeOf(call[0].IsString() ? call[0].ToNumber() : call[0]) is { } time && time >= DateTimeOffset.UnixEpoch ? time : null;

    private static JsValue As(Func<DateTimeOffset, JsValue> create, DateTimeOffset? time) => time is null ? JsValue.Null : create(time.Value);

    private static JsValue Format(HostCall call, string? pattern, DateTimeOffset? time, int localeArgument) =>
        Js.TextOrNull(pattern is null || time is null ? null : JavaDateFormat.Format(pattern, time.Value, JavaLocale.TagIn(call, localeArgument)));
}
