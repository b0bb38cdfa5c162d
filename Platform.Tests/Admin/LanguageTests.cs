using System.Text.RegularExpressions;
using Platform.Admin.Operations;
using Platform.Admin.Wording;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Tests.Admin;

public sealed class LanguageTests(TestSite site) : IClassFixture<TestSite>
{
    [Theory]
    [InlineData("sv-SE,sv;q=0.9,en;q=0.8", "sv")]
    [InlineData("en-GB,sv;q=0.9", "en")]
    [InlineData("en;q=0.2, SV-fi;q=0.7", "sv")]
    [InlineData("fi,sv;q=0.5,en;q=0.4", "sv")]
    [InlineData("sv;q=0", "en")]
    [InlineData("de, *;q=0.5", "en")]
    [InlineData("sva", "en")]
    [InlineData(";;q=x,", "en")]
    public async Task WithoutAChoice_TheBrowserDecides(string accepted, string language)
    {
        var reply = await site.NewClient().Get("/admin/sign-in", $"Accept-Language: {accepted}");

        Assert.Contains($"<html lang=\"{language}\"", reply.Expect(200).Text);
    }

    [Fact]
    public async Task AChoice_WinsOverTheBrowser_UntilItIsTakenBack()
    {
        var (name, api) = await site.NewUser("editor");
        var browser = await site.SignIn(name);

        await Submit(browser, "/admin/account", "Language", "language=sv");

        Assert.Contains("Språket är sparat.", (await browser.Get("/admin/account", "Accept-Language: en")).Text);
        Assert.Equal("sv", (await api.Get("/api/v1/account"))["language"]);

        await Submit(browser, "/admin/account", "Language", "language=");

        Assert.Contains("The language is saved.", (await browser.Get("/admin/account")).Text);
    }

    [Fact]
    public async Task TheApi_SetsTheLanguage_AndStaysEnglish()
    {
        var (name, api) = await site.NewUser("member");

        Assert.Equal("sv", (await site.Admin.Patch($"/api/v1/users/{name}", new { language = "sv-SE" }))["language"]);

        var refused = await api.Send("PATCH", "/api/v1/account", new { language = "fi" }, "Accept-Language: sv");
        Assert.Equal("The language must be en or sv, or empty for the browser's.", refused.Expect(400).Detail);
        Assert.Equal("sv", (await api.Patch("/api/v1/account", new { title = "Kock" }))["language"]);
    }

    [Fact]
    public async Task AnAppsSettings_AreInTheEditorsLanguage_AndWhatVisitorsReadInThePages()
    {
        var (name, api) = await site.NewUser("editor");
        await api.Patch("/api/v1/account", new { language = "sv" });
        var browser = await site.SignIn(name);
        var page = await site.Publish(new Addon(site, "platform-form"));

        var screen = await browser.Get($"/admin/pages/{page.Id}/portlets/{page.Portlets[0]}");
        var frame = (await browser.Get(Regex.Match(screen.Text, "data-src=\"(.*?)\"").Groups[1].Value)).Expect(200);

        Assert.Contains("<html lang=\"sv\"", frame.Text);
        Assert.Contains("Mejla varje svar till", frame.Text);
        Assert.Contains("Message", frame.Text);
        Assert.DoesNotContain("Meddelande", frame.Text);
    }

    [Fact]
    public async Task Times_AreEnteredAndShown_InTheSitesZone()
    {
        (await site.Admin.Patch("/api/v1/site", new { timeZone = "Europe/Stockholm" })).Expect(200);
        var page = await site.Publish();
        var browser = await site.SignIn("admin");
        var (organise, revision) = ($"/admin/pages/{page.Id}/organise", (await site.Admin.Get(page.Api))["revision"]);

        await Submit(browser, organise, "Schedule", $"publishAt=&unpublishAt=2099-07-01T08:00&revision={revision}");

        var stored = (await site.Admin.Get(page.Api)).Json["unpublishAt"]!.GetValue<DateTimeOffset>();
        Assert.Equal(new DateTimeOffset(2099, 7, 1, 6, 0, 0, TimeSpan.Zero), stored);
        Assert.Contains("value=\"2099-07-01T08:00\"", (await browser.Get(organise)).Text);

        var audit = (await browser.Get("/admin/audit", "Accept-Language: sv")).Text;
        var shown = Regex.Match(audit, """<time datetime="(.{19}).*?>(.*?)<""");
        var local = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(
            DateTimeOffset.Parse($"{shown.Groups[1]}Z", null),
            "Europe/Stockholm"
        );
        Assert.EndsWith($"{local:yyyy HH:mm:ss}", shown.Groups[2].Value);
    }

    [Theory]
    [InlineData("en", "5 May 2031, 14:30:00", "1.5 MB")]
    [InlineData("sv", "5 maj 2031 14:30:00", "1,5 MB")]
    public void TimesAndSizes_FollowTheLanguage(string language, string time, string size)
    {
        var moment = new DateTimeOffset(2031, 5, 5, 14, 30, 0, TimeSpan.Zero);

        Assert.Equal(time, Words.InLanguage(language, () => Times.Of(moment, TimeZoneInfo.Utc)));
        Assert.Equal(size, Words.InLanguage(language, () => Sizes.Of(1536 * 1024)));
    }

    [Theory]
    [InlineData("sv", "en", "Spara")]
    [InlineData("en", "sv", "Save")]
    [InlineData(null, "sv-SE", "Spara")]
    [InlineData(null, "fi", "Save")]
    public void AMail_IsInItsReadersLanguage_OrElseTheSites(string? chosen, string ofSite, string expected)
    {
        var reader = new Account("1", "reader", null, Role.Editor, "", []) { Profile = new() { Language = chosen } };
        var settings = SiteSettings.Default with { Language = ofSite };

        Assert.Equal(expected, Words.For(reader, settings, () => Words.Of("Common.Save")));
        Assert.Equal("en", Words.Language);
    }

    private static async Task Submit(Client browser, string path, string handler, string fields)
    {
        var token = Regex.Match((await browser.Get(path)).Text, "__RequestVerificationToken.*?value=\"(.*?)\"").Groups[
            1
        ];
        var form = Client.Form($"{fields}&__RequestVerificationToken={token}");
        (await browser.Post($"{path}?handler={handler}", form)).Expect(302);
    }
}
