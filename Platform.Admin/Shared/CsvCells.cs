using System.Globalization;
using System.Text.RegularExpressions;

namespace Platform.Admin.Shared;

internal static partial class CsvCells
{
    /// <summary>Quotes text, with an apostrophe before whatever a spreadsheet could take for a formula.</summary>
    /// <param name="separator">The file's: a comma or a semicolon.</param>
    public static string Of(string text, char separator)
    {
        var formulaStart = separator == ',' ? FormulaStartInCommaFile() : FormulaStartInSemicolonFile();
        var escaped = formulaStart.Replace(text, "'").Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    /// <summary>A cell's text without the apostrophes that <see cref="Of"/> adds.</summary>
    public static string Unguarded(string cell) => Guard().Replace(cell, "");

    /// <summary>Excel splits on semicolons where numbers have a decimal comma.</summary>
    public static bool HasDecimalComma(string language)
    {
        try
        {
            return CultureInfo.GetCultureInfo(language).NumberFormat.NumberDecimalSeparator == ",";
        }
        catch (CultureNotFoundException)
        {
            return false;
        }
    }

    [GeneratedRegex("""(?<=^|[,;\t\r\n])'(?=[\s"]*[=+\-@＝＋－＠])""")]
    private static partial Regex Guard();

    // Also after the other separators and a line break: a spreadsheet set to split on those starts a new cell there.
    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])""")]
    private static partial Regex FormulaStartInCommaFile();

    [GeneratedRegex("""(?<=^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])""")]
    private static partial Regex FormulaStartInSemicolonFile();
}
