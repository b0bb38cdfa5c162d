using System.Globalization;
using System.Text.RegularExpressions;
using Platform.Apps.Sandbox;

namespace Platform.Apps.Nodes;

/// <summary>The patterns of <c>java.text.SimpleDateFormat</c>, whose letters differ from .NET's.</summary>
public static partial class JavaDateFormat
{
    /// <summary>Null if the pattern is not valid.</summary>
    public static string? Format(string pattern, DateTimeOffset time, string languageTag)
    {
        var (local, culture) = (JavaDates.Local(time), JavaLocale.CultureOf(languageTag));
        var parts = Token().Matches(pattern).Select(token => Literal(token) ?? Field(token.Value, local, culture, alone: token.Length == pattern.Length)).ToList();
        return parts.Contains(null) ? null : string.Concat(parts);
    }

    /// <summary>As in Java, text after the date is ignored, and a field beyond its range carries over. Null if the text does not fit.</summary>
    public static DateTimeOffset? Parse(string pattern, string text, string languageTag)
    {
        var (names, tokens, rest) = (JavaLocale.CultureOf(languageTag).DateTimeFormat, Token().Matches(pattern), text);
        Dictionary<char, int> fields = [];
        for (var index = 0; index < tokens.Count; index++)
        {
            var (token, literal) = (tokens[index].Value, Literal(tokens[index]));
            var abutting = index + 1 < tokens.Count && Literal(tokens[index + 1]) is null && IsNumeric(tokens[index + 1].Value);
            var read = literal is not null ? (rest.StartsWith(literal, StringComparison.Ordinal) ? (0, literal.Length) : null) : Read(token, rest = rest.TrimStart(' '), names, abutting);
            if (read is not var (value, length))
            {
                return null;
            }

            // A year of two digits is the one from 80 years ago to 20 years ahead.
            fields[literal is null ? token[0] : ' '] = token is "y" or "yy" && length == 2 && Invocation.Current.Now.Year - 80 is var first ? first + ((value - first) % 100 + 100) % 100 : value;
            rest = rest[length..];
        }

        return Assemble(fields);
    }

    /// <summary>Week 1 is the first with as many days in the year as the culture asks for.</summary>
    internal static (int Year, int Week) WeekOf(DateTimeOffset time, CultureInfo culture)
    {
        var start = time.Date.AddDays(-(((int)time.DayOfWeek - (int)culture.DateTimeFormat.FirstDayOfWeek + 7) % 7));
        var deciding = start.AddDays(culture.DateTimeFormat.CalendarWeekRule == CalendarWeekRule.FirstFourDayWeek ? 3 : 6);
        return (deciding.Year, (deciding.DayOfYear + 6) / 7);
    }

    private static string? Literal(Match token) =>
        token.Value == "''" ? "'" : token.Groups["quoted"].Success ? token.Groups["quoted"].Value.Replace("''", "'", StringComparison.Ordinal) : token.Groups["plain"].Success ? token.Value : null;

    private static bool IsNumeric(string token) => token is ['M' or 'L'] or ['M' or 'L', _] || "yYwWDdFuHkKhmsS".Contains(token[0]);

    private static string? Field(string token, DateTimeOffset time, CultureInfo culture, bool alone)
    {
        var names = culture.DateTimeFormat;
        return (token[0], token.Length) switch
        {
            ('G', _) => names.GetAbbreviatedEraName(1),
            ('y', var length) => Digits(length == 2 ? time.Year % 100 : time.Year),
            ('Y', var length) => Digits(WeekOf(time, culture).Year % (length == 2 ? 100 : 10_000)),
            ('M', 3) when !alone => names.AbbreviatedMonthGenitiveNames[time.Month - 1],
            ('M', > 3) when !alone => names.MonthGenitiveNames[time.Month - 1],
            ('M' or 'L', var length) => length < 3 ? Digits(time.Month) : length == 3 ? names.GetAbbreviatedMonthName(time.Month) : names.GetMonthName(time.Month),
            ('w', _) => Digits(WeekOf(time, culture).Week),
            ('W', _) => Digits((time.Day + (names.CalendarWeekRule == CalendarWeekRule.FirstFourDayWeek ? 9 : 12) - (((int)time.DayOfWeek - (int)names.FirstDayOfWeek + 7) % 7)) / 7),
            ('D', _) => Digits(time.DayOfYear),
            ('d', _) => Digits(time.Day),
            ('F', _) => Digits((time.Day + 6) / 7),
            ('E', var length) => length < 4 ? names.GetAbbreviatedDayName(time.DayOfWeek) : names.GetDayName(time.DayOfWeek),
            ('u', _) => Digits(((int)time.DayOfWeek + 6) % 7 + 1),
            ('a', _) => time.Hour < 12 ? names.AMDesignator : names.PMDesignator,
            ('H', _) => Digits(time.Hour),
            ('k', _) => Digits((time.Hour + 23) % 24 + 1),
            ('K', _) => Digits(time.Hour % 12),
            ('h', _) => Digits((time.Hour + 11) % 12 + 1),
            ('m', _) => Digits(time.Minute),
            ('s', _) => Digits(time.Second),
            ('S', _) => Digits(time.Millisecond),
            ('z', _) => time.Offset == TimeSpan.Zero ? "UTC" : $"GMT{Offset(":")}",
            ('Z', _) => Offset(""),
            ('X', <= 3 and var length) => time.Offset == TimeSpan.Zero ? "Z" : length == 1 ? Offset("")[..3] : Offset(length == 2 ? "" : ":"),
            _ => null,
        };

        string Digits(int number) => number.ToString(CultureInfo.InvariantCulture).PadLeft(token.Length, '0');

        string Offset(string separator) => time.ToString("zzz", CultureInfo.InvariantCulture).Replace(":", separator, StringComparison.Ordinal);
    }

    private static (int Value, int Length)? Read(string token, string text, DateTimeFormatInfo names, bool abutting)
    {
        if (IsNumeric(token))
        {
            var digits = string.Concat(text.Take(abutting ? Math.Min(token.Length, 9) : 9).TakeWhile(char.IsAsciiDigit));
            return digits.Length > 0 ? (int.Parse(digits, CultureInfo.InvariantCulture), digits.Length) : null;
        }

        if (token[0] is 'z' or 'Z' or 'X')
        {
            return Zone().Match(text) is { Length: > 0 } zone ? ((zone.Groups["sign"].Value == "-" ? -1 : 1) * (Number(zone, "hours") * 60 + Number(zone, "minutes")), zone.Length) : null;
        }

        string[][] spellings = token[0] switch
        {
            'M' or 'L' => [names.MonthNames, names.MonthGenitiveNames, names.AbbreviatedMonthNames, names.AbbreviatedMonthGenitiveNames],
            'E' => [names.DayNames, names.AbbreviatedDayNames],
            'a' => [[names.AMDesignator, names.PMDesignator]],
            'G' => [[names.GetAbbreviatedEraName(1)]],
            _ => [],
        };
        return spellings.SelectMany(list => list.Index()).Where(name => name.Item.Length > 0 && text.StartsWith(name.Item, StringComparison.OrdinalIgnoreCase))
            .Select(name => ((int, int)?)(name.Index + 1, name.Item.Length)).MaxBy(found => found!.Value.Item2);

        static int Number(Match zone, string group) => int.Parse($"0{zone.Groups[group].Value}", CultureInfo.InvariantCulture);
    }

    private static DateTimeOffset? Assemble(Dictionary<char, int> fields)
    {
        try
        {
            var hour = Any("H") ?? Any("k") % 24 ?? (Any("hK") ?? 0) % 12 + (Any("a") == 2 ? 12 : 0);
            var time = new DateTime(Any("yY") ?? 1970, 1, 1, 0, 0, 0, DateTimeKind.Unspecified).AddMonths((Any("ML") ?? 1) - 1).AddDays((Any("dD") ?? 1) - 1)
                .AddHours(hour).AddMinutes(Any("m") ?? 0).AddSeconds(Any("s") ?? 0).AddMilliseconds(Any("S") ?? 0);
            return Any("zZX") is { } offset ? new DateTimeOffset(time, TimeSpan.FromMinutes(offset)) : JavaDates.FromWallClock(time);
        }
        catch (ArgumentException)
        {
            return null;
        }

        int? Any(string letters) => letters.Where(fields.ContainsKey).Select(letter => (int?)fields[letter]).FirstOrDefault();
    }

    [GeneratedRegex("''|'(?<quoted>(?:[^']|'')*)'|([A-Za-z])\\1*|(?<plain>[^A-Za-z']+)|'")]
    private static partial Regex Token();

    [GeneratedRegex("^(?:Z|GMT|UTC)?(?:(?<sign>[+-])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?)?")]
    private static partial Regex Zone();
}
