using System.Collections.Concurrent;
using System.Globalization;
using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Pages.Heads;

/// <summary>What social media and chats show of a page that someone shares.</summary>
internal sealed class OpenGraph(HeadTags tags, SiteNode page, PageContent content, AppRequest request)
{
    private const int ImageSide = 1200;

    private static readonly ConcurrentDictionary<string, string?> Locales = new();

    private readonly SiteTree _tree = request.Site;

    public void AddTexts(string title, string? description, string url)
    {
        tags.Meta("og:title", title);
        tags.Meta("og:description", description);
        tags.Meta("og:url", url);
        tags.Meta("og:type", page.Type == NodeType.Article ? "article" : "website");
        tags.Meta("og:site_name", _tree.Settings.Name);
        tags.Meta("og:locale", Locales.GetOrAdd(request.Language, LocaleOf));
        if (page.Type == NodeType.Article)
        {
            tags.Meta("article:published_time", TimeOf(page.DateOf(content)));
            tags.Meta("article:modified_time", page.LastPublished is { } latest ? TimeOf(latest.Time) : null);
        }
    }

    /// <summary>The list image, or else the first image block.</summary>
    public void AddImage(ScaledImages images)
    {
        // The size and the text would be taken for those of the other image.
        if (tags.Written.Has("og:image") || tags.Written.Has("og:image:url"))
        {
            return;
        }

        var blocks = content.Areas.Main.Flattened().OfType<ImageBlock>().Select(block => block.ImageId);
        var image = blocks.Prepend(content.ImageId).Select(_tree.Find).FirstOrDefault(CanBeShared);
        if (image?.Published is not { File: { Width: { } fullWidth, Height: { } fullHeight } } facts)
        {
            return;
        }

        var (width, height) = ScaledImages.Fit(fullWidth, fullHeight, ImageSide, ImageSide);
        var uri = images.UriOf(image, width, height);
        var isScaled = uri != image.EncodedUri;
        tags.Meta("og:image", request.PublicOrigin + uri);
        tags.Meta("og:image:width", (isScaled ? width : fullWidth).ToString(CultureInfo.InvariantCulture));
        tags.Meta("og:image:height", (isScaled ? height : fullHeight).ToString(CultureInfo.InvariantCulture));
        tags.Meta("og:image:alt", facts.AlternativeText() is { Length: > 0 } alt ? alt : null);
    }

    /// <summary>The protocol wants a language and a territory, as in sv_SE.</summary>
    private static string? LocaleOf(string language)
    {
        try
        {
            var parts = CultureInfo.CreateSpecificCulture(language).Name.Split('-');
            return parts is [var first, .., { Length: 2 } territory] ? $"{first}_{territory}" : null;
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    private static string TimeOf(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    // Whoever fetches it is not signed in, and shows no SVG.
    private bool CanBeShared(SiteNode? image) =>
        image is not null
        && _tree.ContentFor(image, caller: null)?.File
            is { MimeType: "image/jpeg" or "image/png" or "image/webp" or "image/gif", Width: not null };
}
