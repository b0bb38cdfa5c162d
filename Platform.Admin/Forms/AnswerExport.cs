using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Platform.Admin.Shared;
using Platform.Admin.Wording;
using Platform.Content.Forms;
using Platform.Content.Site;

namespace Platform.Admin.Forms;

public enum CsvSeparator
{
    Comma,
    Semicolon,
}

/// <summary>A form's answers as a CSV download, with a column for each label that a field has had.</summary>
public sealed partial class AnswerExport(AnswerService answers, SiteStore site)
{
    /// <summary>Excel splits on semicolons where numbers have a decimal comma, as in Swedish.</summary>
    public CsvSeparator SeparatorFor(FormState form)
    {
        var tree = site.Tree;
        var language = tree.LanguageOf(form.Page, form.Page.Draft, tree.Settings.Language);
        return CsvCells.HasDecimalComma(language) ? CsvSeparator.Semicolon : CsvSeparator.Comma;
    }

    /// <param name="separator">Null goes by the page's language.</param>
    public async Task<IResult> OfAsync(FormState form, CsvSeparator? separator)
    {
        var exported = await answers.ExportAsync(form);
        var between = (separator ?? SeparatorFor(form)) == CsvSeparator.Comma ? ',' : ';';
        return Results.Stream(body => WriteAsync(body, exported, between), "text/csv; charset=utf-8", FileNameOf(form));
    }

    private static string FileNameOf(FormState form)
    {
        var name = string.Join('-', Word().Matches(form.Name).Take(8).Select(word => word.Value));
        return $"{(name.Length > 0 ? name : form.PortletId)}.csv";
    }

    private static string Row(IEnumerable<string> texts, char separator) =>
        $"{string.Join(separator, texts.Select(text => Cell(text, separator)))}\r\n";

    private static string Cell(string text, char separator)
    {
        if (DigitsThatAreNoNumber().IsMatch(text))
        {
            return $"\"'{text}\"";
        }

        return NegativeNumber().IsMatch(text) ? $"\"{text}\"" : CsvCells.Of(text, separator);
    }

    private async Task WriteAsync(Stream body, IAsyncEnumerable<Answer> exported, char separator)
    {
        var columns = await exported
            .SelectMany(answer => answer.Fields)
            .Select(field => (field.Id, field.Label))
            .Distinct()
            .ToListAsync();

        // Excel takes CSV for UTF-8 only if it has a byte-order mark.
        await using var writer = new StreamWriter(body, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true));
        string[] first = [Words.Of("Forms.Received"), Words.Of("Forms.SentFrom")];
        await writer.WriteAsync(Row(first.Concat(columns.Select(column => column.Label)), separator));
        await foreach (var answer in exported)
        {
            var values = answer.Fields.ToDictionary(field => (field.Id, field.Label), field => field.Value);
            var cells = columns.Select(column => values.GetValueOrDefault(column, ""));
            await writer.WriteAsync(Row([LocalTime(answer.Time), answer.SentFrom, .. cells], separator));
        }
    }

    private string LocalTime(DateTimeOffset time) =>
        TimeZoneInfo
            .ConvertTime(time, site.Tree.Settings.TimeZone)
            .ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    // Excel would drop a telephone number's first zero, and show a personal identity number as 1.99E+11.
    [GeneratedRegex(@"\A(0[0-9]+|[0-9]{12,})\z")]
    private static partial Regex DigitsThatAreNoNumber();

    [GeneratedRegex(@"\A-[0-9]+([.,][0-9]+)?\z")]
    private static partial Regex NegativeNumber();

    [GeneratedRegex(@"[\p{L}\p{N}]{1,24}")]
    private static partial Regex Word();
}
