namespace Platform.Tests.Browser;

[Collection(nameof(Chromium))]
public sealed class EnvisionTests(Chromium chromium)
{
    [Fact]
    public async Task Dialog_OpensAndCloses_AndIconsAreDrawn()
    {
        await using var site = await TestSite.Start();
        await using var tab = await chromium.SignIn(site, (await site.Publish(await site.Install(Bundle.Legacy("dialog")))).Uri);
        await tab.Loaded();

        await tab.Click("Open");
        await tab.Click("Close");

        await Microsoft.Playwright.Assertions.Expect(tab["#ask"]).ToBeHiddenAsync();
        await tab.Page.WaitForFunctionAsync("document.querySelector('use').getBBox().width > 0");
        Assert.Empty(tab.Complaints);
    }
}
