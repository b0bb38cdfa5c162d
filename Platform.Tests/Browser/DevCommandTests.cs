namespace Platform.Tests.Browser;

public sealed class DevCommandTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task NewWebApp_UnderDev_Works_ShowsAMistake_AndReloadsItself()
    {
        using var folder = new TempFolder();
        using (var scaffold = ChildProcess.Platform(folder.Path, ["new", "webapp", "app"]))
        {
            await scaffold.Finish();
        }

        using var dev = ChildProcess.Platform(
            folder.Path,
            ["dev", "app", "--urls", "http://127.0.0.1:0", "--data", "data"],
            "Platform__Postgres=a real site, which dev must leave alone"
        );
        await using var tab = await chromium.Open(await dev.WaitFor("Serving (.+)"));
        await tab.Click("Clicks: 0");
        await tab.Shows(".counter", "Clicks: 1");

        folder.Write("app/i18n/en.json", "{ broken");
        await tab.Shows("[role=alert]", "i18n/en.json:1:3: Invalid JSON");
        await tab.Screenshot("dev-error");

        folder.Write("app/i18n/en.json", """{ "clicks": "Klick: {0}" }""");
        await tab.Shows(".counter", "Klick: 1");
        Assert.Empty(tab.Complaints);

        folder.Write("app/index.js.map", """{ "sources": ["src/app.ts"], "mappings": "AAIE" }""");
        folder.Write("app/index.js", "require('router').get('/', () => { throw new Error('<b>Oh</b>'); });");
        await tab.Shows(".platform-failure", "Error: <b>Oh</b>");
        await tab.Shows(".platform-failure", "src/app.ts:5:3");
        await tab.Screenshot("dev-failure");
    }
}
