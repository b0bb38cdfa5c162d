namespace Platform.Tests.Content;

public sealed class SiteSettingsTests(SiteSettingsTests.SiteWithOrigin site)
    : IClassFixture<SiteSettingsTests.SiteWithOrigin>
{
    private const string Api = "/api/v1/site";

    [Fact]
    public async Task Settings_ShowOnPagesAndInScripts_AndSurviveARestart()
    {
        var logo = (await site.UploadFile("logo.png", Samples.Png))["id"];
        var clock = await site.Install(
            Bundle
                .Rest("version")
                .With("index.js", "require('router').get('/', (req, res) => res.send(`${new Date(0).getHours()}`));")
        );
        var settings = new
        {
            name = "Åby <kommun>",
            language = "sv",
            timeZone = "Asia/Tokyo",
            logo,
            icon = logo,
        };

        (await site.Admin.Patch(Api, settings)).Expect(200);
        await site.Restart();

        var start = (await site.NewClient().Get("/")).Text;
        Assert.Contains("<html lang=\"sv\">", start);
        Assert.Contains("Åby &lt;kommun&gt;</title>", start);
        Assert.Contains($"<link rel=\"icon\" href=\"/images/{logo}/", start);
        Assert.Equal("9", (await clock.Get("/")).Text);
        Assert.Equal("2026-03-05T00:00:00+09:00", await DateAfter("2026-03-05"));
        Assert.Equal("2019-12-31T23:30:00+01:00", await DateAfter("2019-12-31T23:30:00+01:00"));
    }

    [Fact]
    public async Task TheEnvironment_Wins_AndSaysSo()
    {
        var refused = (await site.Admin.Patch(Api, new { origin = "https://other.example.org" })).Expect(409);
        var read = await site.Admin.Get(Api);

        Assert.Contains("Platform__Site__Origin", refused.Detail);
        Assert.Equal(
            ("https://www.example.org", "origin"),
            (read["origin"], read.Json["fromEnvironment"]![0]!.ToString())
        );
    }

    [Theory]
    [InlineData("language", "Svenska språket", "language tag")]
    [InlineData("timeZone", "Stockholm", "not a time zone")]
    [InlineData("origin", "https://www.example.org/site", "with no path")]
    [InlineData("logo", "18.0", "not the id of an image")]
    [InlineData("accent", "red; }", "not a colour")]
    [InlineData("accent", "#ffcc00", "its contrast with white is 1.5")]
    public async Task ABadValue_IsRefusedWithItsCause(string member, string value, string cause)
    {
        var body = new Dictionary<string, string> { [member] = value };

        Assert.Contains(cause, (await site.Admin.Patch(Api, body)).Expect(400).Detail);
    }

    [Theory]
    [InlineData("5/3 2026")]
    [InlineData("2026-02-30")]
    public async Task ABadDate_IsRefused(string date) =>
        Assert.Contains(
            "is not a date",
            (await site.Admin.Post("/api/v1/pages", new { name = "A", date })).Expect(400).Detail
        );

    private async Task<string> DateAfter(string date) =>
        (
            await site.Admin.Post(
                "/api/v1/pages",
                new
                {
                    name = "Article",
                    type = "article",
                    date,
                }
            )
        )["date"];

    public sealed class SiteWithOrigin : TestSite
    {
        public SiteWithOrigin() => Settings = ["Site:Origin=https://WWW.example.org/"];
    }
}
