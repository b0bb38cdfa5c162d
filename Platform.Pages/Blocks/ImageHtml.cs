using System.Globalization;
using Platform.Apps.Http;
using Platform.Apps.Views;
using Platform.Content.Blocks;
using Platform.Content.Images;

namespace Platform.Pages.Blocks;

/// <summary>The markup of an image block.</summary>
internal sealed class ImageHtml(AppRequest request, ScaledImages images)
{
    /// <summary>Empty for an image that is gone, or that this caller may not see.</summary>
    public string Of(ImageBlock block, ImagePlace place)
    {
        var node = request.Site.Find(block.ImageId);
        if (node is null || request.Site.ContentFor(node, request.Caller, request.SeesDrafts) is not { } image)
        {
            return "";
        }

        var sources = images.SourcesOf(node, RatioOf(block));
        var alt = Encoded(block.Alt ?? image.AlternativeText());
        var loading = place.IsInView ? "fetchpriority=\"high\"" : "loading=\"lazy\"";
        var layout = Size(sources) + Shape(block.Ratio, sources) + SourceSet(sources, place);
        var html = $"""<img src="{sources.Url}" alt="{alt}"{layout} {loading}>""";
        if (block.Link is not null && request.Site.AddressOf(block.Link, request.Caller, request.SeesDrafts) is { } url)
        {
            html = $"""<a href="{Encoded(url)}">{html}</a>""";
        }

        return $"""<figure class="sv-image-portlet">{html}{Caption(block.Caption, image.Source)}</figure>""";
    }

    private static string Caption(string? caption, string? credit)
    {
        if (caption is null && credit is null)
        {
            return "";
        }

        var credited = credit is null ? "" : $" <small>{Encoded(credit)}</small>";
        return $"<figcaption>{Encoded(caption ?? "")}{credited}</figcaption>";
    }

    private static double? RatioOf(ImageBlock block) =>
        block.Ratio?.Split(':') is [var wide, var high]
            ? double.Parse(wide, CultureInfo.InvariantCulture) / double.Parse(high, CultureInfo.InvariantCulture)
            : null;

    private static string Size(ImageSources sources) =>
        sources.Width is null ? "" : $" width=\"{sources.Width}\" height=\"{sources.Height}\"";

    // The browser crops what the host makes no copies of.
    private static string Shape(string? ratio, ImageSources sources)
    {
        if (ratio is null)
        {
            return "";
        }

        var shape = $"aspect-ratio:{ratio.Replace(':', '/')}";
        return $" style=\"{shape};object-fit:cover;object-position:{sources.Position};width:100%\"";
    }

    private static string SourceSet(ImageSources sources, ImagePlace place) =>
        sources is { SourceSet: { } set, Width: { } width } ? $" srcset=\"{set}\" sizes=\"{place.Sizes(width)}\"" : "";

    private static string Encoded(string text) => LiquidSyntax.Encoder.Encode(text);
}
