using System.Text.RegularExpressions;
using CsvHelper;
using Microsoft.Net.Http.Headers;
using Platform.Admin.Shared;
using Platform.Apps;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Redirects;

namespace Platform.Admin.Redirects;

/// <summary>A CSV file of redirects, as spreadsheets save it.</summary>
/// <param name="IsEncodingGuessed">Whether it was no Unicode, and was taken for Windows-1252.</param>
public sealed partial record RedirectFile(IReadOnlyList<RedirectRow> Rows, bool IsEncodingGuessed)
{
    public const long MaxBytes = 20L * AppLimits.Megabyte;
    public const string TooLarge = "The file is larger than 20 MB.";

    private const int MaxRows = 200_000;
    private const int RowsToJudgeBy = 100;

    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    /// <param name="contentType">It may name the charset.</param>
    /// <exception cref="RefusedException">It is no such file.</exception>
    public static RedirectFile Read(byte[] bytes, string? contentType)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new RefusedException(Refusal.Invalid, "That is a workbook. Save it as CSV, and import that file.");
        }

        var (text, isGuessed) = Decoded(bytes, contentType);

        // The line that names the separator is emptied, so the others keep their numbers. Old tools end with Ctrl+Z.
        var named = SeparatorLine().Match(text);
        text = text[named.Length..].TrimEnd('\u001A', '\0');
        var separator = named.Success ? named.Groups[1].Value[0] : Separators.MaxBy(each => Fitness(text, each));
        var records = RecordsIn(text, separator).Take(MaxRows + 1).ToList();
        if (records.Count > MaxRows)
        {
            throw new RefusedException(Refusal.TooLarge, $"The file has more than {MaxRows} rows.");
        }

        records.ForEach(record => CheckHoldsNoRows(record, separator));
        var rows = RedirectColumns.RowsOf(records);
        return rows.Count > 0
            ? new(rows, isGuessed)
            : throw new RefusedException(
                Refusal.Invalid,
                "The file has no redirects. It needs two columns: from and to."
            );
    }

    private static (string Text, bool IsGuessed) Decoded(byte[] bytes, string? contentType)
    {
        var charset = MediaTypeHeaderValue.TryParse(contentType, out var type) ? type.Charset.Value : null;
        try
        {
            return (TextDecoding.Decode(bytes, charset is null ? null : TextDecoding.EncodingNamed(charset)), false);
        }
        catch (TextException invalid)
        {
            // Excel on a Western Windows saves "CSV" so, with nothing to mark it.
            var text = TextDecoding.EncodingNamed("windows-1252")!.GetString(bytes);
            return MisreadUtf8().IsMatch(text)
                ? throw new RefusedException(Refusal.Invalid, $"Nothing was imported, because of {invalid.Detail}")
                : (text, true);
        }
    }

    /// <summary>Addresses may hold commas and semicolons, so the separator is the one that leaves whole addresses.</summary>
    private static (int Pairs, int Split) Fitness(string text, char separator)
    {
        var first = RecordsIn(text, separator).Take(RowsToJudgeBy).ToList();
        var pairs = first.Count(record => record.Cells.Count(RedirectReader.LooksLikeAddress) >= 2);
        return (pairs, first.Count(record => record.Cells.Length >= 2));
    }

    /// <summary>Without blank rows and comments.</summary>
    private static IEnumerable<CsvRecord> RecordsIn(string text, char separator)
    {
        var format = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
        };
        using var reader = CsvReader.FromText(text, format);
        while (reader.Read())
        {
            string[] cells =
            [
                .. Enumerable.Range(0, reader.FieldCount).Select(index => Tidied(reader.GetString(index))),
            ];
            var isComment = cells is [['#', ..], ..] && !RedirectColumns.IsHeader(cells);
            if (!isComment && Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return new((int)reader.LineNumber, cells);
            }
        }
    }

    private static string Tidied(string cell) => CsvCells.Unguarded(cell).Trim().TrimStart('\uFEFF');

    /// <summary>A quote that is left open, even in a column that is not used, takes the rows below into its cell.</summary>
    private static void CheckHoldsNoRows(CsvRecord record, char separator)
    {
        var innerLines = record.Cells.SelectMany(cell => cell.Split('\n', '\r').Skip(1));
        if (innerLines.Any(line => line.Split(separator).Count(RedirectReader.LooksLikeAddress) >= 2))
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"Nothing was imported, because of line {record.Line}: it has a quote that is not closed."
            );
        }
    }

    [GeneratedRegex("""\A"?sep=([\t;,|:])"?[^\r\n]*""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    // UTF-8's mark, or its å, ä, ö or é, read as Windows-1252. Such a file has been put together from both.
    [GeneratedRegex(@"\Aï»¿|Ã[¥¤¶©…„–]")]
    private static partial Regex MisreadUtf8();
}
