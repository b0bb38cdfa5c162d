using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Platform.Tests.Browser;

public sealed class DemoSite : TestSite
{
    public DemoSite() => WithDemo = true;
}

public sealed class DemoTests(Chromium chromium, DemoSite site) : IClassFixture<DemoSite>, IClassFixture<Chromium>
{
    [Fact]
    public async Task EveryLink_LeadsSomewhere_AndEveryPageHasOneH1AndWorkingApps()
    {
        var visitor = site.NewClient();
        List<string> found = ["/"];

        for (var next = 0; next < found.Count; next++)
        {
            var reply = (await visitor.Get(found[next])).Expect(200);
            if (reply.Header("Content-Type")!.StartsWith("text/html", StringComparison.Ordinal))
            {
                Assert.True(Regex.Count(reply.Text, "<h1[ >]") == 1, found[next]);
                Assert.DoesNotContain("sv-portlet-unavailable", reply.Text);
                var links = Regex.Matches(reply.Text, "(?:href|src|action)=\"(/(?!admin|sign-in)[^\"?#]*)");
                found.AddRange([.. links.Select(link => link.Groups[1].Value).Except(found)]);
            }
        }

        Assert.Contains("/living-here/waste-and-recycling/recycling-centre", found);
        Assert.Contains("/news/feed.xml", found);
        Assert.Contains(found, link => link.EndsWith("/sorting-guide.pdf", StringComparison.Ordinal));
        (await visitor.Get("/rest-api/1/1/Site/Page%20Repository/Site%20Page/nodes")).Expect(200);
    }

    [Fact]
    public async Task EventCalendar_Hydrates_Saves_AndUsesItsHooks()
    {
        await using var tab = await chromium.Open(site.Address);
        await tab.Screenshot("demo-start");
        await tab.Follow("Events");
        await tab.Page.WaitForFunctionAsync(
            "Object.keys(document.querySelector('main [type=search]') ?? {}).some(key => key.startsWith('__react'))"
        );

        await tab["article button"].First.ClickAsync();
        await tab.Shows(".sv-toasts", "Språkcafé is saved");
        await tab.Screenshot("demo-events");
        await tab.Fill("Find an event", "språk");
        await Assertions.Expect(tab["article"]).ToHaveCountAsync(1);
        await tab.Follow("Språkcafé");

        await Assertions.Expect(tab.Page).ToHaveTitleAsync("Språkcafé");
        await tab.Shows("article button", "Saved");
        Assert.StartsWith("Practise your Swedish", await tab["meta[name=description]"].GetAttributeAsync("content"));
        await tab.Page.GotoAsync(tab.Page.Url.Replace("language-cafe", "long-gone"));
        await Assertions.Expect(tab["article"]).ToHaveCountAsync(4);
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task EventCalendar_WithoutJavaScript_SavesByFormPost()
    {
        await using var tab = await chromium.Open($"{site.Address}/events", javaScript: false);

        await tab["article button"].Last.ClickAsync();

        await tab.Shows("article:has-text('Harbour market') button", "Saved");
    }

    [Fact]
    public async Task WasteCollection_MovesPastHolidays_AndRemembersTheArea()
    {
        const string Api = "/rest-api/waste-collection";
        await using var future = await new DemoSite().Started();
        future.Clock.SetUtcNow(new DateTimeOffset(2038, 4, 20, 12, 0, 0, TimeSpan.Zero));
        await future.Admin.Put("/api/v1/addons/waste-collection/settings", new { weeksAhead = "2" });
        var visitor = future.NewClient();

        (await visitor.Put($"{Api}/my-area", new { id = "nowhere" })).Expect(404);
        (await visitor.Get($"{Api}/my-area")).Expect(404);
        (await visitor.Put($"{Api}/my-area", new { id = "ostra-angen" })).Expect(200);

        // Easter Sunday 2038 is 25 April, the latest that it can be.
        (await visitor.Get($"{Api}/my-area")).ExpectJson(
            "{'id': 'ostra-angen', 'name': 'Östra ängen', 'collections': [{'date': '2038-04-27', 'movedFrom': '2038-04-23'}, {'date': '2038-04-30'}]}"
        );
    }
}
