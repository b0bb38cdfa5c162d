using System.Text;
using Microsoft.Playwright;

namespace Platform.Tests.Addresses;

public sealed class AddressJourneyTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Editor_RedirectsAMissingAddress_Edits_Imports_AndDeletes()
    {
        var page = await site.Publish(new { name = "Care" });
        await site.NewClient().Get("/Sidor/V%C3%A5rd.aspx?id=1");
        await using var tab = await chromium.SignIn(
            site,
            "/admin/missing-addresses",
            (await site.NewUser("editor")).Name
        );
        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await tab.IsAccessible();

        await tab["tr:has-text('/Sidor/Vård.aspx?id=1') a"].ClickAsync();
        await tab.Loaded();
        await tab.Pick(tab["[data-address-field] button"], "Care");
        await tab.Click("Save");
        await tab.Shows("main", "No missing addresses");
        Assert.Equal(page.Uri, await site.Leads("/Sidor/V%C3%A5rd.aspx?id=1"));

        await tab.Follow("Redirects");
        await tab.Follow("Edit");
        await tab.Fill("Old address", "/admin");
        await tab.Click("Save");
        await tab.Shows("[role=alert]", "host's own");
        await tab.Fill("Old address", "/vard");
        await tab.Click("Save");
        await tab.Shows("tbody", "/vard");
        Assert.Equal(("404", page.Uri), (await site.Leads("/Sidor/V%C3%A5rd.aspx?id=1"), await site.Leads("/vard")));

        var csv = Encoding.UTF8.GetBytes("Från;Till\n/imported;/nowhere");
        await tab["summary"].ClickAsync();
        await tab["[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "a.csv",
                    MimeType = "text/csv",
                    Buffer = csv,
                }
            );
        await tab.Click("Import");
        await tab.Shows("[role=alert]", "New: 1.");
        await tab.IsAccessible();

        await tab["tr:has-text('/imported') button"].ClickAsync();
        await tab.Shows("[role=status]", "/imported is deleted");
        Assert.Equal("404", await site.Leads("/imported"));
    }

    [Fact]
    public async Task PagePanel_PreviewsTheSearchResult_AndCanKeepThePageOut()
    {
        var id = await PageEditor.NewPage(site, PageEditor.Text("The first words."));
        await using var editor = await PageEditor.Open(chromium, site, id);
        var tab = editor.Tab;
        await editor.Append("The first words.", " More.");
        await tab["[data-command=properties]"].ClickAsync();

        await tab.Shows("[data-search-preview]", "The first words. More.");
        await tab.Fill("Title for search engines", "A <title>");
        await tab.Shows("[data-search-preview]", "A <title>");
        await tab.Page.GetByLabel("Let search engines list this page").UncheckAsync();

        await Eventually.Gives(editor.Stored, stored => $"{stored["indexable"]}" == "false");
    }

    [Fact]
    public async Task FirstRun_AsksForTheNameAndLanguage_WhichTheSiteAndItsSettingsFollow()
    {
        await using var fresh = await new TestSite { WithAdministrator = false }.Started();
        await using var tab = await chromium.Open(fresh.Host.SetupLink!);
        await tab.IsAccessible();

        await tab.Fill("Site name", "Ängby kommun");
        await tab.Page.GetByLabel("Language").SelectOptionAsync("sv");
        await tab.Fill("User name", "admin");
        await tab.Fill("Password", TestSite.Password);
        await tab.Click("Create and sign in");
        await tab.Shows("[role=status]", "Your account is ready");

        var start = (await fresh.NewClient().Get("/")).Text;
        Assert.Contains("<html lang=\"sv\">", start);
        Assert.Contains("<title>Start – Ängby kommun</title>", start);
        Assert.Contains("Logga in", start);

        await tab.Follow("Settings");
        await tab.Fill("Public address", "WWW.Example.org/");
        await tab.Page.GetByLabel("Time zone").SelectOptionAsync("Europe/Stockholm");
        await tab.Click("Save");
        await tab.Shows("[role=status]", "The settings are saved");
        var saved = await fresh.Admin.Get("/api/v1/site");
        Assert.Equal(("https://www.example.org", "Europe/Stockholm"), (saved["origin"], saved["timeZone"]));
        Assert.Null(saved.Json["accent"]);
    }
}
