using System.Text;
using Platform.Admin.Shared;
using Platform.Admin.Wording;
using Platform.Content.Redirects;
using Platform.Content.Site;

namespace Platform.Admin.Redirects;

/// <summary>All redirects as a CSV download, which can be imported again.</summary>
public static class RedirectExport
{
    public static IResult Of(SiteTree tree) =>
        Results.Stream(body => WriteAsync(body, tree), "text/csv; charset=utf-8", "redirects.csv");

    /// <summary>A node by its path, unless only its id is sure to lead to it.</summary>
    private static string TargetOf(SiteRedirect redirect, SiteTree tree) =>
        tree.Find(redirect.NodeId) is { } node && tree.IsOnline(node)
            ? LocalAddress.Readable(node.EncodedUri) + redirect.Url
            : redirect.To;

    private static async Task WriteAsync(Stream body, SiteTree tree)
    {
        var separator = CsvCells.HasDecimalComma(tree.Settings.Language) ? ';' : ',';

        // Excel takes CSV for UTF-8 only if it has a byte-order mark.
        await using var writer = new StreamWriter(body, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true));
        await WriteRowAsync(Words.Of("Redirects.From"), Words.Of("Redirects.To"), Words.Of("Redirects.Page"));
        foreach (var redirect in new RedirectList(tree, host: null).Search(text: null))
        {
            var name = tree.Find(redirect.NodeId)?.Draft.Name ?? "";
            await WriteRowAsync(redirect.From, TargetOf(redirect, tree), name);
        }

        Task WriteRowAsync(params string[] texts) =>
            writer.WriteAsync($"{string.Join(separator, texts.Select(text => CsvCells.Of(text, separator)))}\r\n");
    }
}
