using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using System.Xml.Linq;
using Platform.Content.Images;
using SkiaSharp;

namespace Platform.Tests.Images;

[Collection(nameof(ImageSite))]
public sealed class LocationTests(ImageSite site)
{
    private static readonly byte[] Jpeg = Photos.Jpeg(40, 20);
    private static readonly byte[] Png = Photos.Png(40, 20);

    private static readonly Dictionary<string, byte[]> Pictures = new()
    {
        ["big-endian.jpg"] = Photos.WithExif(Jpeg, Photos.Exif(1)),
        ["little-endian.jpg"] = Photos.WithExif(Jpeg, Photos.Exif(1, littleEndian: true)),
        ["xmp.jpg"] = Photos.WithSegment(Jpeg, Photos.Xmp),
        ["second-picture.jpg"] = [.. Jpeg, .. Photos.WithExif(Jpeg, Photos.Exif(1))],
        ["across-chunks.jpg"] = [.. Jpeg, .. new byte[65_534 - Jpeg.Length], .. Photos.Exif(1)],
        ["motion.jpg"] = [.. Jpeg, 0xA9, .. "xyz\0\u0012\u0015g+59.3293+018.0686/"u8],
        ["named-otherwise.txt"] = Photos.WithExif(Jpeg, Photos.Exif(1)),
        ["exif.png"] = Photos.WithChunk(Png, "eXIf", Photos.Exif(1)),
        ["xmp.png"] = Photos.WithChunk(Png, "iTXt", [.. "XML:com.adobe.xmp\0\0\0\0\0"u8, .. Photos.Xmp]),
        ["packed.png"] = Photos.WithChunk(
            Png,
            "zTXt",
            [.. "Raw profile type exif\0\0"u8, .. Photos.Deflated(Photos.Latitude)]
        ),
        ["exif.webp"] = [.. Photos.Of(40, 20, SKEncodedImageFormat.Webp), .. "EXIFP\0\0\0"u8, .. Photos.Exif(1)],
    };

    public static TheoryData<string> Names => [.. Pictures.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Original_IsServedWithoutItsPosition_AndWithTheSamePixels(string name)
    {
        var picture = Pictures[name];

        var served = (await site.Visitor.Get((await site.UploadFile(name, picture))["uri"])).Bytes;

        Assert.True(TellsPosition(picture));
        Assert.False(TellsPosition(served));
        Assert.Equal(picture.Length, served.Length);
        Assert.Equal(SKBitmap.Decode(picture).Pixels, SKBitmap.Decode(served).Pixels);
        AssertChecksums(served);
    }

    [Fact]
    public async Task OtherMetadata_Stays_AndNoWayToTheFileTellsThePosition()
    {
        var photo = Photos.WithExif(Photos.WithSegment(Jpeg, Photos.Xmp), Photos.Exif(6));
        var image = await site.UploadFile("a.jpg", photo);
        var app = await site.Install(Bundle.Rest("files"));

        var served = (await site.Visitor.Get(image["uri"])).Bytes;

        Assert.Equal((20, 40), ImageHeader.SizeOf(served));
        var xmp = XElement.Parse(
            Encoding.ASCII.GetString(served, photo.AsSpan().IndexOf(Photos.Xmp), Photos.Xmp.Length)
        );
        Assert.Equal("Lindhamn", xmp.Attribute("{d}rights")!.Value);
        Assert.Equal(served[70..90], (await site.Visitor.Get(image["uri"], "Range: bytes=70-89")).Bytes);
        Assert.Equal(served, (await app.Get($"/send?id={image["id"]}")).Bytes);
        Assert.False(TellsPosition((await site.Visitor.Get($"{image["uri"]}?size=preview")).Bytes));
        Assert.False(
            TellsPosition((await site.Visitor.Get((await site.UploadFile("a.heic", Photos.Heic()))["uri"])).Bytes)
        );
    }

    private static bool TellsPosition(byte[] bytes)
    {
        string[] signs = [Encoding.Latin1.GetString(Photos.Latitude), "59,19", "18,4.11", "+59.3293"];
        return signs.Any(Encoding.Latin1.GetString(bytes).Contains);
    }

    private static void AssertChecksums(byte[] file)
    {
        IEnumerable<ImageChunk> chunks = file[1] == 'P' ? ImageParts.OfPng(new MemoryStream(file)) : [];
        foreach (var chunk in chunks)
        {
            var covered = file.AsSpan((int)chunk.Start - 4, (int)chunk.Length + 4);
            var written = BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)(chunk.Start + chunk.Length)));
            Assert.Equal(Crc32.HashToUInt32(covered), written);
        }
    }
}
