using System.Text.RegularExpressions;
using Platform.Content.Blocks;

namespace Platform.Pages.Templates;

/// <summary>How a template is to show the page's name, so that the page ends up with one h1.</summary>
internal static partial class PageHeading
{
    /// <returns>One of the values of <c>page.heading</c> in docs/templates.md.</returns>
    public static string Of(PageView view)
    {
        if (HasH1(view.Areas.FirstOfMain))
        {
            return "none";
        }

        // A start page that opens with a hero or a picture is not to have its name above that.
        var hidesName = view.IsStartPage && view.Content.Areas.Main is [not TextBlock, ..];
        if (view.Areas.AllBlocks.Any(HasH1))
        {
            return hidesName ? "none" : "plain";
        }

        return hidesName ? "unseen" : "shown";
    }

    private static bool HasH1(string html) =>
        html.Contains("<h1", StringComparison.OrdinalIgnoreCase) && H1().IsMatch(NotShown().Replace(html, ""));

    [GeneratedRegex(@"<h1[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex H1();

    [GeneratedRegex(
        "<!--.*?-->|<script.*?</script>|<template.*?</template>",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex NotShown();
}
