using System.Text.RegularExpressions;
using Platform.Content;
using Platform.Content.Redirects;

namespace Platform.Admin.Redirects;

/// <summary>Finds from and to among a file's columns: by its header, or else as the first two that hold addresses.</summary>
internal static partial class RedirectColumns
{
    public static List<RedirectRow> RowsOf(List<CsvRecord> records)
    {
        // Above a header there may be a title. Without a header, every row must be a redirect.
        var above = records.TakeWhile(record => !HasAddress(record.Cells));
        var header = above.Where(record => IsHeader(record.Cells)).MaxBy(NamesIn);
        var data = header is null ? records : records.FindAll(record => IsData(record, header));
        if (data.Count == 0)
        {
            return [];
        }

        var (from, to) = header is null ? Unnamed(data[0]) : Named(header, data[0]);
        return data.ConvertAll(record => new RedirectRow(record.Line, record[from], record[to]));
    }

    /// <summary>One name is enough, as in "Address" and "New address".</summary>
    public static bool IsHeader(string[] cells) =>
        !HasAddress(cells) && cells.Count(cell => cell.Length > 0) >= 2 && (cells.Any(NamesFrom) || cells.Any(NamesTo));

    private static int NamesIn(CsvRecord header) =>
        (header.Cells.Any(NamesFrom) ? 1 : 0) + (header.Cells.Any(NamesTo) ? 1 : 0);

    // Files that have been joined repeat their header.
    private static bool IsData(CsvRecord record, CsvRecord header) =>
        record.Line > header.Line && !record.Cells.SequenceEqual(header.Cells);

    private static bool HasAddress(string[] cells) => cells.Any(RedirectReader.LooksLikeAddress);

    private static bool NamesFrom(string cell) => FromWord().IsMatch(WordsIn(cell));

    private static bool NamesTo(string cell) => ToWord().IsMatch(WordsIn(cell)) && !NamesFrom(cell);

    /// <summary>"OldUrl" and "old_url" both become "old url".</summary>
    private static string WordsIn(string cell) => WordBreak().Replace(cell.Composed(), " ").ToLowerInvariant();

    private static (int From, int To) Named(CsvRecord header, CsvRecord first)
    {
        var from = Best(column => NamesFrom(header[column]));
        var to = Best(column => NamesTo(header[column]));
        return (from ?? Best(column => column != to)!.Value, to ?? Best(column => column != from)!.Value);

        // "Old title" may stand before "Old address".
        int? Best(Func<int, bool> isCandidate) =>
            Enumerable
                .Range(0, header.Cells.Length)
                .Where(isCandidate)
                .OrderByDescending(column => RedirectReader.LooksLikeAddress(first[column]))
                .Cast<int?>()
                .FirstOrDefault();
    }

    private static (int From, int To) Unnamed(CsvRecord first)
    {
        var columns = Enumerable.Range(0, first.Cells.Length);
        return columns.Where(column => RedirectReader.LooksLikeAddress(first[column])).ToList() switch
        {
            [] => throw new RefusedException(
                Refusal.Invalid,
                $"Nothing was imported, because of line {first.Line}: it has no address such as /old/page.html. "
                    + "If it is a header, name the columns from and to."
            ),
            [var from, var to, ..] => (from, to),
            _ => (0, 1),
        };
    }

    [GeneratedRegex(@"[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"\b(from|old|source|original|fr[åa]n|gammal|gamla|tidigare|k[äa]lla|källadress)(url)?\b")]
    private static partial Regex FromWord();

    [GeneratedRegex(@"\b(to|new|target|destination|till|ny|nya|m[åa]l|måladress)(url)?\b")]
    private static partial Regex ToWord();
}
