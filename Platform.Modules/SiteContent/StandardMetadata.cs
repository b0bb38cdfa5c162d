using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Search.Text;

namespace Platform.Modules.SiteContent;

/// <summary>The metadata that Sitevision's sites start with. A field with the same identifier comes first.</summary>
internal static partial class StandardMetadata
{
    public const string Image = "SV.Image";

    // A list of pages with all their properties would otherwise parse each page for every request.
    private static readonly ConditionalWeakTable<PageContent, string> Texts = [];

    public static IReadOnlyList<string> Names { get; } = ["SV.Title", "SV.Description", "SV.Content", Image];

    public static object? ValueOf(ContentTree tree, PageContent content, string name) =>
        name switch
        {
            "SV.Title" => content.Title ?? content.Name,
            "SV.Description" => content.Description,
            "SV.Content" => Texts.GetValue(content, static page => BlockText.Of(page.Areas.Main).Text),
            Image => tree.Reference(content.ImageId ?? FirstImageIdOf(content)),
            _ => null,
        };

    private static string? FirstImageIdOf(PageContent content) =>
        content.Areas.Main.Flattened().Select(FirstImageIdOf).FirstOrDefault(id => id is not null);

    private static string? FirstImageIdOf(Block block) =>
        block switch
        {
            ImageBlock image => image.ImageId,
            TextBlock text when FirstImage().Match(text.Html) is { Success: true } image => image.Groups[1].Value,
            _ => null,
        };

    [GeneratedRegex("""<img [^>]*?src="/images/([^/"]+)/""")]
    private static partial Regex FirstImage();
}
