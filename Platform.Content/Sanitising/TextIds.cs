using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Platform.Content.Sanitising;

/// <summary>
/// A browser makes each id a global variable, and finds the first element that has it. So an id that could stand in for
/// a script's variable or for a part of the page gets a prefix. An ordinary word stays, so that links from elsewhere work.
/// </summary>
internal static partial class TextIds
{
    private const string Prefix = "text-";

    // The built-in template's ids, and the globals in small letters that the runtime and common libraries look for.
    private static readonly HashSet<string> Reserved =
    [
        .. "content main app root sv envision define require requirejs module exports global process".Split(' '),
        .. "jquery react redux less bootstrap config ga gtag fbq analytics".Split(' '),
    ];

    /// <summary>The text's own references follow.</summary>
    public static void RenameThoseThatShadow(IElement body)
    {
        var renamed = new HashSet<string>();
        foreach (var element in body.QuerySelectorAll("[id]"))
        {
            if (element.Id is { } id && CouldShadow(id))
            {
                renamed.Add(id);
                element.Id = Prefix + id;
            }
        }

        foreach (var link in body.QuerySelectorAll("[href^='#']"))
        {
            var fragment = link.GetAttribute("href")![1..];
            if (renamed.Contains(Uri.UnescapeDataString(fragment)))
            {
                link.SetAttribute("href", $"#{Prefix}{fragment}");
            }
        }

        foreach (var cell in body.QuerySelectorAll("[headers]"))
        {
            var headers = cell.GetAttribute("headers")!.Split(' ');
            cell.SetAttribute(
                "headers",
                string.Join(' ', headers.Select(id => renamed.Contains(id) ? Prefix + id : id))
            );
        }
    }

    private static bool CouldShadow(string id) =>
        Reserved.Contains(id) || HostId().IsMatch(id) || VariableName().IsMatch(id);

    [GeneratedRegex("^(svid|(sv|platform|site|env)-)")]
    private static partial Regex HostId();

    /// <summary>As in <c>AppRegistry</c>, <c>dataLayer</c>, <c>_paq</c> and <c>$</c>.</summary>
    [GeneratedRegex("^(?=.*[A-Z_$])[A-Za-z_$][A-Za-z0-9_$]*$")]
    private static partial Regex VariableName();
}
