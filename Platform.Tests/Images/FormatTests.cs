using System.Text;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Tests.Images;

[Collection(nameof(ImageSite))]
public sealed class FormatTests(ImageSite site)
{
    private static readonly byte[] Pdf = [.. "%PDF-1.7\n"u8];

    [Theory]
    [InlineData("foto.jfif")]
    [InlineData("FOTO.JPE")]
    [InlineData("foto.png")]
    [InlineData("foto.heic")]
    [InlineData("foto")]
    public async Task Jpeg_IsAnImage_WhateverItsName(string name)
    {
        var image = await site.UploadFile(name, Photos.Jpeg(40, 20));

        Assert.Equal("image", image["type"]);
        Assert.Equal("image/jpeg", (await site.Visitor.Get(image["uri"])).Header("Content-Type"));
    }

    [Theory]
    [InlineData("IMG_0001.HEIC")]
    [InlineData("renamed.jpg")]
    public async Task Heic_IsKeptAsAFile_AndSaysWhatToDo(string name)
    {
        var file = await site.UploadFile(name, Photos.Heic());
        var page = await site.Publish();

        object[] blocks = [new { type = "image", image = file["id"] }];
        var block = await site.Admin.Put($"{page.Api}/areas/main", new { blocks });

        Assert.Equal("file", file["type"]);
        Assert.Contains("export it as JPEG", file["warning"]);
        Assert.Contains("export it as JPEG", block.Expect(400).Text);
    }

    [Fact]
    public async Task Replacement_OfAnotherKind_IsRefused_AndAnotherImageFormatRetypes()
    {
        var image = await site.UploadFile("b.png", Samples.Png);
        var report = await site.UploadFile("report.docx", [.. "PK\u0003\u0004"u8]);

        Assert.Contains("is not an image", (await Replace(image, Pdf)).Expect(400).Text);
        Assert.Contains("HEIC", (await Replace(image, Photos.Heic())).Expect(400).Text);
        Assert.Contains("another type: PDF", (await Replace(report, Pdf)).Expect(400).Text);
        Assert.Equal(Samples.Png, (await site.Visitor.Get(image["uri"])).Bytes);

        (await Replace(report, [.. "PK\u0003\u0004 anew"u8])).Expect(200);
        (await Replace(image, Photos.Jpeg(40, 20))).Expect(200);
        Assert.Equal("image/jpeg", (await site.Visitor.Get(image["uri"])).Header("Content-Type"));
    }

    [Theory]
    [InlineData("<svg width='300' height='100px' viewBox='0 0 9 9'/>", "300 100")]
    [InlineData("<?xml version='1.0' encoding='windows-1252'?><svg width='100%' viewBox='-5,-5, 160,90'/>", "160 90")]
    [InlineData("<!DOCTYPE svg [<!ENTITY n 'urn:a'>]><svg xmlns='&n;' height='1in' viewBox='0 0 2 1'/>", "192 96")]
    [InlineData("<svg/>", " ")]
    public async Task Svg_HasTheSizeThatItStates(string svg, string size)
    {
        var image = await site.BlockOf(await site.UploadFile("a.svg", Encoding.UTF8.GetBytes(svg)));

        Assert.Equal(size, $"{image.GetAttribute("width")} {image.GetAttribute("height")}");
        Assert.Null(image.GetAttribute("srcset"));
    }

    [Fact]
    public async Task Photo_AsTheFirstReleaseStoredIt_IsMeasuredAgain()
    {
        await using var own = await new TestSite { InSqlite = true }.Started();
        var image = await own.UploadFile("a.jpg", Photos.WithExif(Photos.Jpeg(400, 200), Photos.Exif(6)));
        var (now, before) = ("\"width\":200,\"height\":400,\"upright\":true", "\"width\":400,\"height\":200");

        await own.Restart(() =>
        {
            using var db = SqliteDatabase.Open(SqliteDatabase.FileIn(own.DataFolder));
            var changed = db.Database.ExecuteSql(
                $"""
                UPDATE Nodes SET Draft = replace(Draft, {now}, {before}), Published = replace(Published, {now}, {before})
                WHERE instr(Draft, {now}) > 0
                """
            );
            Assert.Equal(1, changed);
        });

        Assert.Equal(image.Text, (await own.Admin.Get($"/api/v1/pages/{image["id"]}")).Text);
    }

    private Task<Reply> Replace(Reply file, byte[] bytes) =>
        site.Admin.Put($"/api/v1/files/{file["id"]}", Client.Body(bytes, "application/octet-stream"));
}
