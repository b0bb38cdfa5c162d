using System.Globalization;
using Platform.Apps.Http;
using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Pages.Blocks;

/// <summary>
/// Brings a text's links and images up to date. One that leads to something that the caller may not see stays as it was
/// written, since the present address would tell its name.
/// </summary>
public sealed class TextHtml(AppRequest request)
{
    /// <summary>With present addresses and alternative texts.</summary>
    public string Of(string html) => TextTag.ChangeLinksAndImages(html, tag => Update(tag) is not null);

    /// <summary>As <see cref="Of"/>, with images in the sizes that a page needs.</summary>
    internal string OnPage(string html, ScaledImages images, ImagePlace place)
    {
        return TextTag.ChangeLinksAndImages(html, Change);

        bool Change(TextTag tag)
        {
            var target = Update(tag);
            if (target is not null && tag.Name == "img")
            {
                AddSources(tag, images.SourcesOf(target), place);
                place = place with { IsInView = false };
            }

            return target is not null;
        }
    }

    private static void AddSources(TextTag image, ImageSources sources, ImagePlace place)
    {
        image["src"] = sources.Url;
        image["loading"] = place.IsInView ? null : "lazy";
        if (sources is not { Width: { } width, Height: { } height })
        {
            return;
        }

        var shownWidth = ReserveRoom(image, width, height);
        image["srcset"] = sources.SourceSet;
        image["sizes"] = sources.SourceSet is null ? null : place.Sizes(shownWidth);
    }

    /// <summary>Keeps the width or height that the writer chose, in the image's present shape.</summary>
    /// <returns>The width in pixels that it is shown at, at most.</returns>
    private static int ReserveRoom(TextTag image, int width, int height)
    {
        if (image["width"]?.EndsWith('%') == true)
        {
            image["style"] = $"aspect-ratio: auto {width} / {height}; {image["style"]}";
            return width;
        }

        var ratio = (double)width / height;
        var shownWidth = PixelsOf(image["width"]) ?? PixelsOf(image["height"]) * ratio ?? width;
        image["width"] = Whole(shownWidth);
        image["height"] = Whole(shownWidth / ratio);
        return (int)Math.Ceiling(shownWidth);
    }

    private static double? PixelsOf(string? length) =>
        ushort.TryParse(length?.Replace("px", ""), CultureInfo.InvariantCulture, out var pixels) && pixels > 0
            ? pixels
            : null;

    private static string Whole(double pixels) => Math.Max(1, pixels).ToString("F0", CultureInfo.InvariantCulture);

    /// <returns>What it leads to or shows. Null if it is left alone.</returns>
    private SiteNode? Update(TextTag tag)
    {
        var site = request.Site;
        var attribute = tag.Name == "img" ? "src" : "href";
        if (tag[attribute] is not { } written || SiteAddress.Of(written, site) is not { } address)
        {
            return null;
        }

        var target = site.Resolve(address.Path);
        var content = target is null ? null : site.ContentFor(target, request.Caller, request.SeesDrafts);
        if (target is null || content is null || (tag.Name == "img" && !target.IsFile))
        {
            return null;
        }

        var origin = written.TrimStart().StartsWith('/') ? "" : site.Settings.Origin;
        tag[attribute] = origin + target.EncodedUri + address.Suffix;
        if (tag.Name == "img" && string.IsNullOrWhiteSpace(tag["alt"]))
        {
            tag["alt"] = tag["role"] == "presentation" ? "" : content.AlternativeText();
        }

        return target;
    }
}
