using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.Resources;

namespace Platform.Pages.Templates;

/// <summary>Which areas a template shows. Apps in the others are not run, since they would have no element.</summary>
public static partial class TemplateAreas
{
    private static readonly ConditionalWeakTable<SiteResource, IReadOnlyCollection<Area>> Found = [];

    /// <param name="template">Null for the built-in one.</param>
    public static IReadOnlyCollection<Area> Of(SiteResource? template) =>
        template is null ? Areas.All : Found.GetValue(template, static stored => NamedIn(stored["source"]));

    // Main is always run: a template may show it as page.html and page.portlets.
    private static IReadOnlyCollection<Area> NamedIn(string source)
    {
        var names = Markup()
            .Matches(source)
            .SelectMany(markup => Mention().Matches(markup.Value))
            .Select(mention => mention.Groups["name"].Value)
            .ToHashSet();
        var mayShowAny = names.Contains("");
        return [.. Areas.All.Where(area => mayShowAny || area == Area.Main || names.Contains(area.Name()))];
    }

    [GeneratedRegex(@"\{\{.*?\}\}|\{%.*?%\}", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Markup();

    [GeneratedRegex(@"(?<![\w.])areas\b(\.(?<name>\w+)|\[\s*['""](?<name>\w+))?")]
    private static partial Regex Mention();
}
