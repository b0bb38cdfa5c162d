using System.Globalization;
using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>Java's <c>Date</c>, <c>Calendar</c>, <c>Instant</c> and <c>LocalDateTime</c>, in the host's time zone.</summary>
public static class JavaDates
{
    // A day within .NET's range at either end, so that any time zone can be applied.
    private const double EarliestMilliseconds = -62_135_510_400_000;
    private const double LatestMilliseconds = 253_402_214_400_000;

    private static readonly HostShape DateShape = Comparable("Date", "before", "after")
        .Method("getTime", call => Time(call).ToUnixTimeMilliseconds())
        .Command("setTime", call => Self(call).Time = Required(call, 0))
        .Method("toInstant", call => Instant(Time(call)))
        .Method("toString", call => JavaDateFormat.Format("EEE MMM dd HH:mm:ss zzz yyyy", Time(call), "en"), enumerable: false);

    private static readonly HostShape CalendarShape = Comparable("Calendar", "before", "after")
        .Each(Enum.GetValues<CalendarField>(), (shape, field) => shape.Value(System.Text.Json.JsonNamingPolicy.SnakeCaseUpper.ConvertName(field.ToString()), _ => (int)field))
        .Value("DATE", _ => (int)CalendarField.DayOfMonth)
        .Method("getTimeInMillis", call => Time(call).ToUnixTimeMilliseconds())
        .Method("getTime", call => Date(Time(call)))
        .Command("setTimeInMillis", call => Self(call).Time = Required(call, 0))
        .Command("setTime", call => Self(call).Time = Required(call, 0))
        .Method("get", call => Field(call, Time(call), FieldIn(call)))
        .Command("add", call => Self(call).Time = Add(call, Time(call), FieldIn(call), call[1].ToNumber()))
        .Command("set", Set)
        .Method("clone", call => Calendar(Time(call)))
        .Method("toInstant", call => Instant(Time(call)));

    private static readonly HostShape InstantShape = Comparable("Instant", "isBefore", "isAfter")
        .Method("toEpochMilli", call => Time(call).ToUnixTimeMilliseconds())
        .Method("getEpochSecond", call => Time(call).ToUnixTimeSeconds())
        .With(shape => Arithmetic(shape, Instant, ("Seconds", CalendarField.Second), ("Millis", CalendarField.Millisecond)))
        .Method("toString", call => Time(call).UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture).Replace(".000Z", "Z", StringComparison.Ordinal), enumerable: false);

    private static readonly HostShape LocalShape = Comparable("LocalDateTime", "isBefore", "isAfter")
        .Method("getYear", call => Time(call).Year)
        .Method("getMonthValue", call => Time(call).Month)
        .Method("getDayOfMonth", call => Time(call).Day)
        .Method("getDayOfYear", call => Time(call).DayOfYear)
        .Method("getDayOfWeek", call => Time(call).DayOfWeek.ToString().ToUpperInvariant())
        .Method("getHour", call => Time(call).Hour)
        .Method("getMinute", call => Time(call).Minute)
        .Method("getSecond", call => Time(call).Second)
        .With(shape => Arithmetic(
            shape,
            LocalDateTime,
            ("Years", CalendarField.Year), ("Months", CalendarField.Month), ("Weeks", CalendarField.WeekOfYear), ("Days", CalendarField.DayOfMonth),
            ("Hours", CalendarField.Hour), ("Minutes", CalendarField.Minute), ("Seconds", CalendarField.Second)))
        .Method("toString", call => Time(call).ToString(Time(call) switch { { Millisecond: > 0 } => "yyyy-MM-dd'T'HH:mm:ss.fff", { Second: > 0 } => "s", _ => "yyyy-MM-dd'T'HH:mm" }, CultureInfo.InvariantCulture), enumerable: false);

    /// <summary>The constants of <c>java.util.Calendar</c>.</summary>
    private enum CalendarField
    {
        Year = 1,
        Month = 2,
        WeekOfYear = 3,
        DayOfMonth = 5,
        DayOfYear = 6,
        DayOfWeek = 7,
        AmPm = 9,
        Hour = 10,
        HourOfDay = 11,
        Minute = 12,
        Second = 13,
        Millisecond = 14,
    }

    public static JsValue Calendar(DateTimeOffset time) => Create(CalendarShape, "Calendar", time);

    public static JsValue Date(DateTimeOffset time) => Create(DateShape, "Date", time);

    public static JsValue Instant(DateTimeOffset time) => Create(InstantShape, "Instant", time);

    public static JsValue LocalDateTime(DateTimeOffset time) => Create(LocalShape, "LocalDateTime", time);

    /// <summary>The Java class of one of these, or null.</summary>
    public static string? ClassOf(JsValue value) => HostShape.StateOf<Moment>(value)?.Class;

    /// <summary>Takes any of these, a JavaScript Date, or epoch milliseconds. Null for other values.</summary>
    public static DateTimeOffset? TimeOf(JsValue value) =>
        HostShape.StateOf<Moment>(value)?.Time
        ?? ((value is JsDate date ? date.DateValue : value.IsNumber() ? value.AsNumber() : double.NaN) is >= EarliestMilliseconds and <= LatestMilliseconds and var milliseconds
            ? DateTimeOffset.FromUnixTimeMilliseconds((long)milliseconds)
            : null);

    internal static DateTimeOffset Local(DateTimeOffset time) => TimeZoneInfo.ConvertTime(time, Invocation.Current.TimeZone);

    internal static DateTimeOffset FromWallClock(DateTime time) => new(time, Invocation.Current.TimeZone.GetUtcOffset(time));

    private static JsValue Create(HostShape shape, string name, DateTimeOffset time) =>
        shape.Create(Invocation.Current.Engine, new Moment(name) { Time = DateTimeOffset.FromUnixTimeMilliseconds(time.ToUnixTimeMilliseconds()) });

    private static Moment Self(HostCall call) => HostShape.Self<Moment>(call);

    private static DateTimeOffset Time(HostCall call) => Local(Self(call).Time);

    private static DateTimeOffset Required(HostCall call, int argument) => TimeOf(call[argument]) ?? throw call.Mistake("it takes a date");

    private static HostShape Comparable(string name, string before, string after) => new HostShape(name, Reads.Fixed)
        .Method(before, call => Time(call) < Required(call, 0))
        .Method(after, call => Time(call) > Required(call, 0))
        .Method("compareTo", call => Time(call).CompareTo(Required(call, 0)))
        .Method("equals", call => Time(call) == TimeOf(call[0]))
        .Method("toJSON", call => Time(call).ToUnixTimeMilliseconds(), enumerable: false);

    private static HostShape Arithmetic(HostShape shape, Func<DateTimeOffset, JsValue> create, params (string Name, CalendarField Field)[] units) => shape.Each(units, (each, unit) => each
        .Method($"plus{unit.Name}", call => create(Add(call, Time(call), unit.Field, call[0].ToNumber())))
        .Method($"minus{unit.Name}", call => create(Add(call, Time(call), unit.Field, -call[0].ToNumber()))));

    private static CalendarField FieldIn(HostCall call) =>
        (CalendarField)call[0].ToNumber() is var field && Enum.IsDefined(field) ? field : throw call.Mistake($"the field {Inspector.Show(call[0])} is not supported");

    private static int Field(HostCall call, DateTimeOffset time, CalendarField field) => field switch
    {
        CalendarField.Year => time.Year,
        CalendarField.Month => time.Month - 1,
        CalendarField.WeekOfYear => JavaDateFormat.WeekOf(time, JavaLocale.CultureOf(call.Invocation.Request.Language)).Week,
        CalendarField.DayOfMonth => time.Day,
        CalendarField.DayOfYear => time.DayOfYear,
        CalendarField.DayOfWeek => (int)time.DayOfWeek + 1,
        CalendarField.AmPm => time.Hour / 12,
        CalendarField.Hour => time.Hour % 12,
        CalendarField.HourOfDay => time.Hour,
        CalendarField.Minute => time.Minute,
        CalendarField.Second => time.Second,
        _ => time.Millisecond,
    };

    /// <summary>Days and longer keep the time of day through a change to or from summer time.</summary>
    private static DateTimeOffset Add(HostCall call, DateTimeOffset time, CalendarField field, double amount)
    {
        try
        {
            return field switch
            {
                CalendarField.Year => FromWallClock(time.DateTime.AddYears((int)amount)),
                CalendarField.Month => FromWallClock(time.DateTime.AddMonths((int)amount)),
                CalendarField.WeekOfYear => FromWallClock(time.DateTime.AddDays(7.0 * (int)amount)),
                <= CalendarField.DayOfWeek => FromWallClock(time.DateTime.AddDays((int)amount)),
                CalendarField.AmPm => time.AddHours(12 * amount),
                <= CalendarField.HourOfDay => time.AddHours(amount),
                CalendarField.Minute => time.AddMinutes(amount),
                CalendarField.Second => time.AddSeconds(amount),
                _ => time.AddMilliseconds(amount),
            };
        }
        catch (ArgumentException)
        {
            throw call.Mistake("the result is not within the years 1 to 9999");
        }
    }

    /// <summary><c>set(field, value)</c>, or <c>set(year, month, day, hour?, minute?, second?)</c>.</summary>
    private static void Set(HostCall call)
    {
        CalendarField[] inOrder = [CalendarField.Year, CalendarField.Month, CalendarField.DayOfMonth, CalendarField.HourOfDay, CalendarField.Minute, CalendarField.Second];
        foreach (var (field, value) in call.Arguments.Length > 2 ? inOrder.Zip(call.Arguments) : [(FieldIn(call), call[1])])
        {
            var changed = Add(call, Time(call), field, value.ToNumber() - Field(call, Time(call), field));
            Self(call).Time = field >= CalendarField.AmPm ? FromWallClock(changed.DateTime) : changed;
        }
    }

    private sealed class Moment(string name)
    {
        public string Class => name;

        public required DateTimeOffset Time { get; set; }
    }
}
