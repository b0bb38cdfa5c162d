using AngleSharp.Html.Parser;

namespace Platform.Tests.BuiltIn;

/// <summary>These only read the markup. Nothing here opens an address.</summary>
public class EmbedTests(TestSite site) : IClassFixture<TestSite>
{
    private const string YouTube = "https://www.youtube-nocookie.com/embed/";
    private const string Vimeo = "https://player.vimeo.com/video/";
    private const string Map = "https://www.openstreetmap.org/export/embed.html?bbox=";

    [Theory]
    [InlineData("https://www.youtube.com/watch?v=abcdefghij_&t=1m30s", $"{YouTube}abcdefghij_?autoplay=1&start=90")]
    [InlineData(" youtu.be/abcdefghij-?si=x&t=7 ", $"{YouTube}abcdefghij-?autoplay=1&start=7")]
    [InlineData("https://m.youtube.com/shorts/abcdefghijk", $"{YouTube}abcdefghijk?autoplay=1")]
    [InlineData("https://youtube.com/playlist?list=PL1", $"{YouTube}videoseries?autoplay=1&list=PL1")]
    [InlineData(
        "<iframe width=\"5\" src=\"//www.youtube.com/embed/abcdefghijk?si=1&amp;start=5\" onload=\"x()\">",
        $"{YouTube}abcdefghijk?autoplay=1&start=5"
    )]
    [InlineData("https://vimeo.com/123/abc9?share=copy#t=20", $"{Vimeo}123?autoplay=1&dnt=1&h=abc9#t=20s")]
    [InlineData("https://vimeo.com/channels/staff/123", $"{Vimeo}123?autoplay=1&dnt=1")]
    [InlineData("https://vimeo.com/showcase/9/video/123", $"{Vimeo}123?autoplay=1&dnt=1")]
    [InlineData(
        "https://www.openstreetmap.org/way/1#map=9/60/18&layers=N",
        $"{Map}17.29688%2C59.82422%2C18.70313%2C60.17578&layer=mapnik"
    )]
    [InlineData(
        "https://osm.org/?mlat=60&mlon=18&zoom=9",
        $"{Map}17.29688%2C59.82422%2C18.70313%2C60.17578&layer=mapnik&marker=60%2C18"
    )]
    [InlineData(
        "https://osm.org/go/0EEQjE--?m=",
        $"{Map}-0.64819%2C51.29197%2C0.75806%2C51.72957&layer=mapnik&marker=51.51077%2C0.05493"
    )]
    [InlineData($"{Map}1,2,3,4", $"{Map}1,2,3,4")]
    [InlineData("https://MAPS.example.org/a?b=\"<c>", "https://maps.example.org/a?b=%22%3Cc%3E")]
    [InlineData("https://play.town.example/1", "https://play.town.example/1")]
    public async Task AnAllowedAddress_BecomesALinkInAFrame(string url, string expected)
    {
        await Allow(services: true);

        var frame = (await site.Shown(await site.PageWith("embed", new { url }))).QuerySelector("iframe")!;

        Assert.Null(frame.GetAttribute("src"));
        Assert.Equal([expected], (await new HtmlParser().ParseDocumentAsync(frame.GetAttribute("srcdoc")!)).Links());
    }

    [Theory]
    [InlineData("https://youtu.be/abcdefghijk", false, "YouTube is not allowed")]
    [InlineData("https://youtube.com.example.net/watch?v=abcdefghijk", true, "youtube.com.example.net is not allowed")]
    [InlineData("https://othertown.example/", true, "othertown.example is not allowed")]
    [InlineData("https://maps.example.org:8443/", true, "maps.example.org:8443 is not allowed")]
    [InlineData("https://maps.example.org@example.net/", true, "not a web address")]
    [InlineData("ftp://maps.example.org/", true, "not a web address")]
    [InlineData("https://www.youtube.com/@town", true, "does not lead to a video on YouTube")]
    [InlineData("https://www.openstreetmap.org/node/1", true, "what part of the map")]
    public async Task AnyOther_IsExplainedToTheEditorAlone(string url, bool services, string cause)
    {
        await Allow(services);

        var page = await site.PageWith("embed", new { url });

        Assert.Equal("", (await site.Shown(page)).InnerHtml);
        Assert.Contains(cause, (await site.Previewed(page)).TextContent);
    }

    private Task<Reply> Allow(bool services) =>
        site.Admin.Put(
            "/api/v1/addons/platform-embed/settings",
            new
            {
                youtube = services,
                vimeo = services,
                openstreetmap = services,
                hosts = "https://maps.example.org/start\n*.town.example",
            }
        );
}
