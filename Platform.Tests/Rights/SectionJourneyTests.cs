using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Rights;

public sealed class SectionJourneyTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task AdministratorNamesAGroup_AndItsMemberWorksInThatSectionAlone()
    {
        var (writer, _) = await site.NewUser("member");
        await site.Create("groups", new { name = "school-staff", members = new[] { writer } });
        var schools = await site.Publish(new { name = "Schools" });
        await site.Publish(new { name = "Roads" });
        await site.Create("pages", new { name = "Secret plan" });

        await using var admin = await chromium.SignIn(site, $"/admin/pages/{schools.Id}/organise");
        await admin.Pick(admin["#editors fieldset:has([name=authors]) .picker > button"], "school-staff");
        await admin.Click("Save authors and publishers");
        await admin.Shows(".message.success", "saved");
        await admin.Shows("#editors .picker-list li >> nth=0", "school-staff");
        await admin.IsAccessible();

        await using var tab = await chromium.SignIn(site, "/admin/pages", writer);
        await Expect(tab[".tree-name"]).ToHaveTextAsync(["Schools"]);
        await tab.Shows(".tree-row", "Own editors");
        await tab[".tree-row"].PressAsync("Shift+F10");
        await Expect(tab["[role=menuitem]"]).ToHaveTextAsync(["Edit", "Place and editors", "Copy…"]);
        await tab.Page.Keyboard.PressAsync("Escape");

        await tab.Follow("New page");
        await tab.Page.GetByLabel("Name", new() { Exact = true }).FillAsync("Road works");
        await tab["[name=type][value=Link]"].CheckAsync();
        await tab[".for-links .picker > button"].ClickAsync();
        await Expect(tab["dialog .tree-name >> nth=1"]).ToHaveTextAsync("Schools");
        await Expect(tab["dialog .tree-name"]).ToHaveCountAsync(3);
        await tab["dialog .tree-name:text('Roads')"].ClickAsync();
        await tab.Click("Create");
        await tab.Shows("h1", "Road works");
        await Expect(tab["[value=publish]"]).ToHaveCountAsync(0);

        await tab.Follow("Files");
        await tab["h1"].Receive("drop", "pier.png");
        await tab.Shows(".file-grid li", "Waiting");
        await tab.Shows(".file-grid li", "Schools");
        await tab.IsAccessible();
        Assert.Empty(tab.Complaints);
    }
}
