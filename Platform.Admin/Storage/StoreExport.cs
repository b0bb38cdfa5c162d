using System.Text;
using System.Text.Json;
using Platform.Admin.Shared;
using Platform.Content.Storage;

namespace Platform.Admin.Storage;

public enum ExportFormat
{
    Json,
    Csv,
}

/// <summary>A whole data store as a download, straight from the database.</summary>
public static class StoreExport
{
    public static IResult Of(RecordStore records, string store, ExportFormat format)
    {
        var isCsv = format == ExportFormat.Csv;
        return Results.Stream(
            async body =>
            {
                // Excel takes CSV for UTF-8 only if it has a byte-order mark.
                await using var writer = new StreamWriter(
                    body,
                    new UTF8Encoding(encoderShouldEmitUTF8Identifier: isCsv)
                );
                foreach (var part in isCsv ? Csv(records, store) : Json(records, store))
                {
                    await writer.WriteAsync(part);
                }
            },
            isCsv ? "text/csv; charset=utf-8" : "application/json",
            $"{store.Split('/')[^1]}.{(isCsv ? "csv" : "json")}"
        );
    }

    public static bool HasKeys(string store) => store.StartsWith(RecordStore.KeyValue, StringComparison.Ordinal);

    public static string TextOf(JsonElement record, string member)
    {
        if (!record.TryGetProperty(member, out var value))
        {
            return "";
        }

        return value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
    }

    /// <summary>An array, or an object by key.</summary>
    private static IEnumerable<string> Json(RecordStore records, string store)
    {
        var hasKeys = HasKeys(store);
        yield return hasKeys ? "{" : "[";

        var separator = "";
        foreach (var record in records.All(store))
        {
            var key = hasKeys ? $"{JsonSerializer.Serialize(record.Id)}: " : "";
            yield return $"{separator}\n{key}{record.Json}";
            separator = ",";
        }

        yield return hasKeys ? "\n}\n" : "\n]\n";
    }

    private static IEnumerable<string> Csv(RecordStore records, string store)
    {
        var members = records
            .All(store)
            .SelectMany(record => JsonElement.Parse(record.Json).EnumerateObject().Select(member => member.Name))
            .Distinct()
            .ToList();
        yield return Row(Cell("key"), members.Select(Cell));
        foreach (var record in records.All(store))
        {
            var json = JsonElement.Parse(record.Json);
            yield return Row(Cell(record.Id), members.Select(member => CellOf(json, member)));
        }

        string Row(string key, IEnumerable<string> cells) =>
            $"{string.Join(',', HasKeys(store) ? cells.Prepend(key) : cells)}\r\n";
    }

    private static string CellOf(JsonElement record, string member) =>
        record.TryGetProperty(member, out var value) && value.ValueKind == JsonValueKind.Number
            ? value.GetRawText()
            : Cell(TextOf(record, member));

    private static string Cell(string text) => CsvCells.Of(text, ',');
}
