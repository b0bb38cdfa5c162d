using System.Text.Json;
using Microsoft.Playwright;
using Platform.Apps.Checks;
using Platform.Host.Assets;

namespace Platform.Tests.Browser;

public sealed class EnvisionTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task Dialog_OpensAndCloses_AndIconsAreDrawn()
    {
        await using var site = await TestSite.Start();
        await using var tab = await chromium.SignIn(
            site,
            (await site.Publish(await site.Install(Bundle.Legacy("dialog")))).Uri
        );
        await tab.Loaded();

        await tab.Click("Open");
        await tab.Click("Close");

        await Assertions.Expect(tab["#ask"]).ToBeHiddenAsync();
        await tab.Page.WaitForFunctionAsync("document.querySelector('use').getBBox().width > 0");
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Cards_FormAGrid_WithOnlyThePartsThatTheyName()
    {
        var card = """<div class="env-card env-shadow"><div class="env-card__body">Bibliotek</div></div>""";
        await using var site = await TestSite.Start();
        await using var tab = await Showing(site, $"""<div class="env-cardholder-grid">{card}{card}</div>""");

        var first = (await tab[".env-card"].First.BoundingBoxAsync())!;
        var second = (await tab[".env-card"].Last.BoundingBoxAsync())!;
        Assert.Equal(first.Y, second.Y);
        Assert.True(second.X > first.X + first.Width);
        await Assertions.Expect(tab[".env-card"].First).Not.ToHaveCSSAsync("box-shadow", "none");
        await Assertions.Expect(tab["link[href$='/envision.css'], link[href$='/button.css']"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task SitevisionsGridAndFormTheme_AreStyled()
    {
        await using var site = await TestSite.Start();
        await using var tab = await Showing(
            site,
            """
            <div class="sv-row">
              <div class="sv-column-8">Bild</div>
              <form class="sv-column-4 sv-defaultFormTheme"><input class="form-control"></form>
            </div>
            """
        );

        var wide = (await tab[".sv-column-8"].BoundingBoxAsync())!;
        var narrow = (await tab[".sv-column-4"].BoundingBoxAsync())!;
        Assert.Equal(wide.Y, narrow.Y);
        Assert.InRange(wide.Width / narrow.Width, 2, 2.2);
        Assert.Equal(narrow.Width, (await tab[".form-control"].BoundingBoxAsync())!.Width);

        await tab.Page.SetViewportSizeAsync(375, 700);
        Assert.InRange((await tab[".sv-column-4"].BoundingBoxAsync())!.Width, 300, 375);
    }

    [Fact]
    public async Task MarkupThatArrivesLater_GetsItsStyles()
    {
        await using var site = await TestSite.Start();
        await using var tab = await Showing(site, "<p id='late'>Stängt</p>");

        await tab.Page.EvaluateAsync("""late.innerHTML = '<span class="env-d--flex"></span>'""");

        await Assertions.Expect(tab["#late span"]).ToHaveCSSAsync("display", "flex");
    }

    [Fact]
    public async Task NamesThatTheCheckKnows_AreThoseInTheBrowser()
    {
        var names = string.Join(
            ", ",
            BrowserModules.Members.Keys.Concat(BrowserModules.React).Select(name => $"'{name}'")
        );
        var main =
            $"define([{names}], (...all) => () => window.given = Object.fromEntries([{names}].map((name, i) => [name, all[i]])));";
        await using var site = await TestSite.Start();
        await using var tab = await Showing(site, "", main);

        foreach (var (name, members) in BrowserModules.Members)
        {
            Assert.Equal(
                members,
                await tab.Page.EvaluateAsync<string[]>("(name) => Object.keys(given[name]).sort()", name)
            );
        }

        Assert.True(
            await tab.Page.EvaluateAsync<bool>("Object.values(given).every((module) => Object.keys(module).length > 0)")
        );
        Assert.Equal(
            HostAssets.ReadEnvisionCatalog().Names.Functions.Order(StringComparer.Ordinal),
            await tab.Page.EvaluateAsync<string[]>("Object.keys(envision).sort()")
        );
    }

    [Fact]
    public async Task Administrator_UploadsTheOriginal_AndGoesBack()
    {
        await using var site = await TestSite.Start();
        await using var tab = await chromium.SignIn(site, "/admin/envision");
        var built = new Bundle().With("envision.css", "a{}").With("envision.js", "//").With("envision.js.map", "{}");
        await tab.Screenshot("envision-built-in");

        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "dist.zip",
                    MimeType = "application/zip",
                    Buffer = built.Zip(),
                }
            );

        await tab.Shows(".message.success", "left out: 1, such as envision.js.map");
        await tab.Shows("table", "envision.css");
        await tab.IsAccessible();
        await tab.Screenshot("envision-uploaded");

        tab.Page.Dialog += (_, question) => question.AcceptAsync();
        await tab.Click("Use the built-in Envision");

        await tab.Shows("main", "Platform's own version");
    }

    private async Task<Tab> Showing(TestSite site, string html, string main = "define([], () => () => {});")
    {
        var app = new Bundle()
            .Manifest("type", "WebApp")
            .Manifest("bundled", true)
            .With("main.js", main)
            .With(
                "index.js",
                $"require('router').get('/', (req, res) => res.agnosticRender({JsonSerializer.Serialize(html)}, {{}}));"
            );
        var tab = await chromium.Open(site.Address + (await site.Publish(await site.Install(app))).Uri);
        await tab.Loaded();
        return tab;
    }
}
