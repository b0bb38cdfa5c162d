using System.Runtime.CompilerServices;
using System.Text;
using Platform.Content;
using Platform.Content.Resources;
using Platform.Content.Site;

namespace Platform.Pages.Templates;

/// <summary>The CSS that a site has of its own: its colours and fonts as one file, and then each stylesheet.</summary>
public sealed record SiteStyles(string Name, string Hash, byte[] Bytes)
{
    private static readonly ConditionalWeakTable<SiteResources, SiteStyles[]> Made = [];

    public static IReadOnlyList<SiteStyles> Of(SiteResources resources) =>
        Made.GetValue(resources, static all =>
            [
                .. all.Of(ResourceKinds.Stylesheets)
                    .Select(sheet => (Name: sheet.Id, Css: sheet["source"]))
                    .Prepend(
                        (
                            Name: "palette",
                            Css: string.Concat(
                                all.Of(ResourceKinds.Colors)
                                    .Select(ColorRule)
                                    .Concat(all.Of(ResourceKinds.Fonts).Select(FontRule))
                                    .Append(AccentRule(SiteSettings.AccentIn(all)))
                            )
                        )
                    )
                    .Where(file => file.Css.Length > 0)
                    .Select(file => (file.Name, Bytes: Encoding.UTF8.GetBytes(file.Css)))
                    .Select(file => new SiteStyles(
                        $"site/{file.Name}.css",
                        ContentHash.Of(file.Bytes, length: 8),
                        file.Bytes
                    )),
            ]
        );

    private static string AccentRule(string? hex) => hex is null ? "" : $":root {{ --site-accent: {hex}; }}\n";

    private static string ColorRule(SiteResource color) =>
        $":root {{ --{ResourceKinds.CssName(color)}: {color["hex"]}; }}\n";

    private static string FontRule(SiteResource font)
    {
        // Generic families are keywords. Any other name is safest in quotes.
        var families = font["family"]
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(name => name.All(letter => char.IsAsciiLetter(letter) || letter == '-') ? name : $"\"{name}\"");
        (string Name, string Value)[] declarations =
        [
            ("font-family", string.Join(", ", families)),
            ("font-size", font["size"]),
            ("font-weight", font["weight"]),
        ];
        var given = declarations.Where(each => each.Value.Length > 0).Select(each => $"{each.Name}: {each.Value}; ");
        return $".{ResourceKinds.CssName(font)} {{ {string.Concat(given)}}}\n";
    }
}
