using Platform.Apps.Http;
using Platform.Apps.Views;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Pages.Blocks;

/// <summary>The markup of an image block.</summary>
internal static class ImageHtml
{
    /// <summary>Empty for an image that is gone, or that this caller may not see.</summary>
    public static string Of(ImageBlock block, AppRequest request)
    {
        var node = request.Site.Find(block.ImageId);
        if (node is null || request.Site.ContentFor(node, request.Caller, request.SeesDrafts) is not { } image)
        {
            return "";
        }

        var alt = Encoded(block.Alt ?? image.Description ?? "");
        var html = $"""<img src="{node.EncodedUri}" alt="{alt}"{Size(image.File!)}{Shape(block.Ratio)}>""";
        if (block.Link is not null && request.Site.AddressOf(block.Link, request.Caller, request.SeesDrafts) is { } url)
        {
            html = $"""<a href="{Encoded(url)}">{html}</a>""";
        }

        var caption = block.Caption is null ? "" : $"<figcaption>{Encoded(block.Caption)}</figcaption>";
        return $"""<figure class="sv-image-portlet">{html}{caption}</figure>""";
    }

    private static string Size(FileFacts file) =>
        file.Width is null ? "" : $" width=\"{file.Width}\" height=\"{file.Height}\"";

    private static string Shape(string? ratio) =>
        ratio is null ? "" : $" style=\"aspect-ratio:{ratio.Replace(':', '/')};object-fit:cover;width:100%\"";

    private static string Encoded(string text) => LiquidSyntax.Encoder.Encode(text);
}
