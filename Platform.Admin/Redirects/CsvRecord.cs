namespace Platform.Admin.Redirects;

/// <param name="Line">Where it starts in its file, from 1.</param>
internal sealed record CsvRecord(int Line, string[] Cells)
{
    public string this[int column] => Cells.ElementAtOrDefault(column) ?? "";
}
