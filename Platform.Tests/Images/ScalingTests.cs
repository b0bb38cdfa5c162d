using Platform.Content.Images;
using SkiaSharp;

namespace Platform.Tests.Images;

[Collection(nameof(ImageSite))]
public sealed class ScalingTests(ImageSite site)
{
    [Theory]
    [InlineData(1, 400, 200, 0, 0)]
    [InlineData(2, 400, 200, 1, 0)]
    [InlineData(3, 400, 200, 1, 1)]
    [InlineData(4, 400, 200, 0, 1)]
    [InlineData(5, 200, 400, 0, 0)]
    [InlineData(6, 200, 400, 1, 0)]
    [InlineData(7, 200, 400, 1, 1)]
    [InlineData(8, 200, 400, 0, 1)]
    public async Task Photo_IsShownUpright(int orientation, int width, int height, int redColumn, int redRow)
    {
        var exif = Photos.Exif(orientation, littleEndian: orientation % 2 == 1);
        var image = await site.BlockOf(await site.UploadFile("a.jpg", Photos.WithExif(Photos.Jpeg(400, 200), exif)));

        using var shown = await site.PixelsAt(image.GetAttribute("src"));

        Assert.Equal($"{width} {height}", $"{image.GetAttribute("width")} {image.GetAttribute("height")}");
        Assert.Equal((width, height), (shown.Width, shown.Height));
        var quarter = shown.GetPixel(width * ((2 * redColumn) + 1) / 4, height * ((2 * redRow) + 1) / 4);
        Assert.Equal("red", ImageSite.NameOf(quarter));
    }

    [Fact]
    public async Task ImageScaler_FitsTheUprightPhoto_InItsOwnFormat()
    {
        var image = await site.UploadFile("a.jpg", Photos.WithExif(Photos.Jpeg(400, 200), Photos.Exif(6)));
        var app = await site.Install(Bundle.Rest("files"));

        var scaled = await site.Visitor.Get((await app.Get($"/scale?id={image["id"]}&side=100"))["uri"]);

        Assert.Equal("image/jpeg", scaled.Header("Content-Type"));
        Assert.Equal((50, 100), ImageHeader.SizeOf(scaled.Bytes));
    }

    [Fact]
    public async Task DisplayP3_BecomesSrgb()
    {
        using var space = SKColorSpace.CreateRgb(SKColorSpaceTransferFn.Srgb, SKColorSpaceXyz.DisplayP3);
        using var bitmap = new SKBitmap(40, 40);
        bitmap.Erase(new SKColor(200, 60, 60));
        using var jpeg = bitmap.PeekPixels().WithColorSpace(space).Encode(SKEncodedImageFormat.Jpeg, 100)!;

        var image = await site.BlockOf(await site.UploadFile("p3.jpg", jpeg.ToArray()));
        using var shown = await site.PixelsAt(image.GetAttribute("src"));

        var colour = shown.GetPixel(20, 20);
        Assert.InRange(colour.Red, 214, 220);
        Assert.InRange(colour.Green, 39, 45);
        Assert.InRange(colour.Blue, 49, 55);
    }

    [Fact]
    public async Task Animation_StaysAnimated_AndTransparencyStays()
    {
        using var first = Grain(400, 300, seed: 1);
        using var second = Grain(400, 300, seed: 2);
        SKWebpEncoderFrame[] frames = [new(first, TimeSpan.FromSeconds(0.2)), new(second, TimeSpan.FromSeconds(0.5))];
        using var webp = SKWebpEncoder.EncodeAnimated(frames, new(SKWebpEncoderCompression.Lossy, 80))!;
        using var clear = new SKBitmap(40, 40);
        clear.Erase(SKColors.Transparent);

        var animation = await site.BlockOf(await site.UploadFile("a.webp", webp.ToArray()));
        var logo = await site.UploadFile("a.png", clear.Encode(SKEncodedImageFormat.Png, 100).ToArray());

        var smallest = await site.Visitor.Get(animation.GetAttribute("srcset")!.Split(' ')[0]);
        using var codec = SKCodec.Create(SKData.CreateCopy(smallest.Bytes));
        Assert.Equal(160, codec.Info.Width);
        Assert.Equal([200, 500], codec.FrameInfo.Select(frame => frame.Duration));
        using var shown = await site.PixelsAt((await site.BlockOf(logo)).GetAttribute("src"));
        Assert.Equal(0, shown.GetPixel(20, 20).Alpha);
    }

    [Theory]
    [InlineData("0,0", "red")]
    [InlineData("100,0", "blue")]
    public async Task Crop_KeepsTheFocalPoint(string focalPoint, string upperHalf)
    {
        var photo = await site.UploadFile("a.jpg", Photos.Jpeg(400, 100));
        (await site.Edit(photo["id"], new { focalPoint })).Expect(200);

        using var shown = await site.PixelsAt((await site.BlockOf(photo, ratio: "1:1")).GetAttribute("src"));

        Assert.Equal((100, 100, upperHalf), (shown.Width, shown.Height, ImageSite.NameOf(shown.GetPixel(50, 25))));
    }

    [Fact]
    public async Task GrainyPhoto_CostsAPhoneLittle_AndNoOtherSizeIsMade()
    {
        using var grain = Grain(1200, 1600, seed: 3);
        var original = grain.Encode(SKEncodedImageFormat.Jpeg, 90).ToArray();
        var sources = (await site.BlockOf(await site.UploadFile("a.jpg", original)))
            .GetAttribute("srcset")!
            .Split(", ");
        var forPhone = sources.Single(source => source.EndsWith(" 800w", StringComparison.Ordinal)).Split(' ')[0];

        var copy = await site.Visitor.Get(forPhone);

        Assert.EndsWith(" 1200w", sources[^1]);
        Assert.Equal("image/webp", copy.Header("Content-Type"));
        Assert.InRange(copy.Bytes.Length, 1, 250_000);
        (await site.Visitor.Get(forPhone, $"If-None-Match: {copy.Header("ETag")}")).Expect(304);
        Assert.Equal(original, (await site.Visitor.Get(forPhone.Replace("=800x", "=801x"))).Bytes);
    }

    [Fact]
    public async Task Copies_OutliveARestart_WithinTheirLimit()
    {
        using var folder = new TempFolder();
        var copies = new ScaledCopies(folder.Path, maxBytes: 25_000, site.Clock);
        foreach (var name in new[] { "a", "b", "c" })
        {
            var file = copies.NewUnfinished();
            Assert.False(copies.TryOpen(name, out _));
            await File.WriteAllBytesAsync(file, new byte[10_000]);
            copies.Add(name, file);
            copies.TryOpen("a", out var used);
            await used!.DisposeAsync();
        }

        await File.WriteAllTextAsync(copies.NewUnfinished(), "left by a crash");
        Assert.True(new ScaledCopies(folder.Path, 25_000, site.Clock).TryOpen("c", out var kept));
        await kept!.DisposeAsync();
        Assert.Equal(["a", "c"], Directory.GetFiles(folder.Path).Select(Path.GetFileName).Order());
    }

    private static SKBitmap Grain(int width, int height, int seed)
    {
        var random = new Random(seed);
        return new(width, height)
        {
            Pixels =
            [
                .. Enumerable.Range(0, width * height).Select(_ => new SKColor((uint)random.Next() | 0xFF000000)),
            ],
        };
    }
}
