using System.Net;
using System.Text.RegularExpressions;
using Platform.Pages.Portlets;

namespace Platform.Pages.Heads;

/// <summary>A title that a hook adds as an element becomes the page's, or the template would write a second one.</summary>
internal static partial class HookTitles
{
    /// <summary>The last that the page's hooks have given, in either way. Null if they gave none.</summary>
    public static string? Of(IEnumerable<PortletOutput> portlets) =>
        portlets.Select(TitleOf).LastOrDefault(title => title is not null);

    public static string WithoutTitle(string element) => TitleElement().Replace(element, "");

    private static string? TitleOf(PortletOutput portlet)
    {
        if (portlet.Head.Title is not null || portlet.Head.Elements.Count == 0)
        {
            return portlet.Head.Title;
        }

        var found = portlet
            .Head.Elements.Select(each => TitleElement().Match(each))
            .LastOrDefault(each => each.Success);
        return found is null ? null : WebUtility.HtmlDecode(found.Groups[1].Value);
    }

    [GeneratedRegex(@"\A\s*<title>([^<]+)</title>", RegexOptions.IgnoreCase)]
    private static partial Regex TitleElement();
}
