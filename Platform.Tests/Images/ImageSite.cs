using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using SkiaSharp;

namespace Platform.Tests.Images;

public sealed class ImageSite : TestSite
{
    public Client Visitor => field ??= NewClient();

    /// <summary>Publishes a page, and gives its main content as a visitor gets it.</summary>
    public async Task<Func<Task<IElement>>> Showing(params object[] blocks)
    {
        var page = await Publish();
        (await SetArea(page.Id, "main", blocks)).Expect(200);
        (await Admin.Post($"{page.Api}/publish")).Expect(200);
        return () => MainOf(page.Uri);
    }

    public async Task<IElement> MainOf(string uri) =>
        new HtmlParser().ParseDocument((await Visitor.Get(uri)).Expect(200).Text).QuerySelector("main")!;

    public async Task<IElement> BlockOf(Reply image, string? ratio = null)
    {
        var main = await Showing(
            new
            {
                type = "image",
                image = image["id"],
                ratio,
            }
        );
        return (await main()).QuerySelector("img")!;
    }

    public async Task<SKBitmap> PixelsAt(string? url) => SKBitmap.Decode((await Visitor.Get(url!)).Expect(200).Bytes);

    public static string NameOf(SKColor colour) =>
        colour switch
        {
            { Red: > 200, Blue: < 60 } => "red",
            { Red: < 60, Blue: > 200 } => "blue",
            _ => $"{colour}",
        };
}

[CollectionDefinition(nameof(ImageSite))]
public sealed class SharedImageSite : ICollectionFixture<ImageSite>;
