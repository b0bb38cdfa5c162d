namespace Platform.Tests.Browser;

public sealed class AccessibilityTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Theory]
    [InlineData(1200)]
    [InlineData(375)]
    public async Task EveryScreen_PassesAxe_AndFitsTheWindow(int width)
    {
        await using var site = await new TestSite { WithDemo = true }.Started();
        await site.Create(
            "metadata-fields",
            new
            {
                name = "Summary",
                identifier = "summary",
                type = "text",
            }
        );
        foreach (var type in (string[])["single", "multiple", "related"])
        {
            await site.Create(
                "metadata-fields",
                new
                {
                    name = type,
                    identifier = type,
                    type,
                    alternatives = "One, Two",
                }
            );
        }

        await site.Upload("waste-collection", Bundle.Rest("wanting"));
        await site.Admin.Post("/api/v1/backups");
        await site.Create("colors", new { name = "Sea", hex = "#14568c" });
        await site.Create("account/tokens", new { name = "Kiosk" });
        var file = (await site.UploadFile("sea.png", Samples.Png))["id"];
        var user = (await site.Admin.Get("/api/v1/account"))["id"];
        var news = (await site.Admin.Get("/api/v1/pages"))
            .Json.AsArray()
            .Single(page => page!["uri"]!.ToString() == "/children-and-schools/noticeboard")!;
        var (editor, addon) = ($"pages/{news["id"]}", "addons/waste-collection");
        string[] admin =
        [
            "pages",
            "pages/new",
            editor,
            $"{editor}/organise",
            $"{editor}/history",
            $"{editor}/translations",
            $"{editor}/portlets/{news["portlets"]![0]!["id"]}",
            $"{editor}/review",
            "reviews",
            "",
            "redirects",
            "redirects/new",
            "missing-addresses",
            "trashcan",
            "forms",
            "links",
            "files",
            $"files?folder={news["id"]}",
            $"pages/{file}",
            "site/audiences",
            "site/audiences/new",
            "site/colors",
            "site/fonts",
            "site/templates/new",
            "users",
            $"users/{user}",
            "groups",
            "single-sign-on",
            "account/provider",
            "sign-in/provider",
            "account",
            "second-factor",
            "second-factor-requirement",
            "forgot-password",
            "audit",
            "backups",
            "operations",
            "settings",
            "site/oauth2-configurations",
            "site/oauth2-configurations/new",
            "outbox",
            "storage",
            "search",
            "site/indexes",
            "site/indexes/new",
            "addons",
            addon,
            $"{addon}/access",
            $"{addon}/settings",
            $"{addon}/variables",
            $"{addon}/logs",
            $"{addon}/usage",
            "addons/event-calendar/activity",
        ];
        await using var tab = await chromium.SignIn(site);
        await tab.Page.SetViewportSizeAsync(width, 800);

        foreach (
            var (index, path) in admin
                .Select(path => $"/admin/{path}")
                .Concat(["/", "/news", "/events", "/feedback", "/search?q=libary", "/sign-in", "/nowhere"])
                .Concat(["/news/the-library-opens-on-sundays", "/living-here/waste-and-recycling"])
                .Index()
        )
        {
            // Single sign-on is off, so its start shows the page for a failure.
            var status = path is "/nowhere" or "/admin/sign-in/provider" ? 404 : 200;
            Assert.Equal(status, (await tab.Page.GotoAsync(site.Address + path))!.Status);
            if (await tab["[data-settings]"].CountAsync() > 0)
            {
                await Microsoft.Playwright.Assertions.Expect(tab["button.primary"]).ToBeEnabledAsync();
            }

            if (await tab["[data-sheet]"].CountAsync() > 0)
            {
                await new PageEditor(tab, site).Settled();
            }

            await tab.Screenshot($"screen-{width}-{index:00}");
            await tab.IsAccessible();
        }
    }
}
