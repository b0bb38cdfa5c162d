using Microsoft.Playwright;

namespace Platform.Tests.Browser;

public sealed class UploadQuestionTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task NewerZip_IsOfferedToTheAddonThatHasTheApp()
    {
        await using var site = await TestSite.Start();
        (await site.Upload("Nyheter", Bundle.Versioned("1"))).Expect(200);
        await using var tab = await chromium.SignIn(site);

        await Drop(tab, Bundle.Versioned("2"));
        await tab.Shows("[data-result]", "already installed as Nyheter");
        await tab.IsAccessible();
        await tab.Screenshot("upload-which-addon");
        await tab.Click("Add as a new version of Nyheter");

        await tab.Shows(".message.success", "Version 2 is uploaded and live");
        Assert.Single((await site.Admin.Get("/api/v1/addons")).Json.AsArray());

        await tab.Page.GotoAsync($"{site.Address}/admin/addons");
        await Drop(tab, Bundle.Versioned("2"));
        await tab.Click("Replace version 2 of Nyheter");
        await tab.Shows(".message.success", "Version 2 is uploaded and live");

        await tab.Page.GotoAsync($"{site.Address}/admin/addons");
        await Drop(tab, Bundle.Versioned("3"));
        await tab.Click("Make a separate addon, versioned");

        await tab.Shows("h1", "versioned");
        Assert.Equal("2", await LiveVersion(site));
    }

    [Fact]
    public async Task AppThatWillNotLoad_ReplacesAWorkingOneOnlyAfterASecondYes()
    {
        await using var site = await TestSite.Start();
        (await site.Upload("Nyheter", Bundle.Versioned("1"))).Expect(200);
        var broken = Bundle.Versioned("2").With("index.js", "require('appResorce');");
        await using var tab = await chromium.SignIn(site, "/admin/addons/Nyheter");

        await Drop(tab, broken);
        await tab.Shows("[data-result]", "Did you mean 'appResource'?");
        await tab.Screenshot("upload-will-not-load");
        await tab.Click("Cancel");
        Assert.Single((await site.Admin.Get("/api/v1/addons/Nyheter/versions")).Json.AsArray());

        await Drop(tab, broken);
        await tab.Click("Upload it, but keep 1 live");
        await tab.Shows("main > .message.warn", "not live until you activate it. The app will not load");
        await tab.Click("Activate 2");
        await tab.Shows("form.message.warn", "it has not been activated");
        await tab.IsAccessible();
        await tab.Screenshot("activate-will-not-load");
        Assert.Equal("1", await LiveVersion(site));

        await tab.Click("Make it live anyway");
        await tab.Shows("main > p.message.warn", "Version 2 is live. The app will not load");
        await tab.Click("Roll back to 1");
        await tab.Shows(".message.success", "Version 1 is live.");

        await Drop(tab, broken.Manifest("version", "3"));
        await tab.Click("Make it live anyway");
        await tab.Shows("main > p.message.warn", "Version 3 is uploaded and live");
        Assert.Equal("3", await LiveVersion(site));
    }

    [Fact]
    public async Task UploadingAPicture_KeepsWhatIsTypedInTheProfile()
    {
        await using var site = await TestSite.Start();
        await using var tab = await chromium.SignIn(site, "/admin/account");
        using var bitmap = new SkiaSharp.SKBitmap(64, 64);
        var picture = bitmap.Encode(SkiaSharp.SKEncodedImageFormat.Png, 100).ToArray();
        await tab.Fill("Department", "Miljö och bygg");

        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "me.png",
                    MimeType = "image/png",
                    Buffer = picture,
                }
            );

        await Assertions.Expect(tab[".message.success"]).ToBeVisibleAsync();
        await Assertions.Expect(tab.Page.GetByLabel("Department")).ToHaveValueAsync("Miljö och bygg");
    }

    private static async Task Drop(Tab tab, Bundle bundle)
    {
        await tab.Loaded();
        await Assertions.Expect(tab["[type=file]"]).ToBeEnabledAsync();
        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "app.zip",
                    MimeType = "application/zip",
                    Buffer = bundle.Zip(),
                }
            );
    }

    private static async Task<string> LiveVersion(TestSite site) =>
        (await site.Admin.Get("/api/v1/addons/Nyheter/versions"))
            .Json.AsArray()
            .Single(version => (bool)version!["active"]!)!["version"]!.ToString();
}
