namespace Platform.Tests.Pages;

/// <summary>What the host adds to a site by itself: its own pages, and the editor's link.</summary>
public sealed class HostPageTests
{
    [Fact]
    public async Task HostPages_HaveTheNearestLanguage_AndTheStartPagesAreas()
    {
        await using var site = await TestSite.Start();
        var start = await StartOf(site);
        var app = await site.Install(Bundle.Web("hooks"));
        var settings = new { label = "Bar", title = "Hooked" };
        await site.SetArea(
            start.Id,
            "footer",
            new { type = "text", html = "<p>Town hall</p>" },
            new
            {
                type = "app",
                addon = app.Name,
                settings,
            }
        );
        await site.Edit(start.Id, new { language = "sv" });
        await site.Admin.Post($"{start.Api}/publish");
        var english = await site.Publish(new { name = "English", language = "en" });
        await site.Create("pages", new { name = "Draft", language = "en" });
        var board = await site.Publish(new { name = "Board" });
        await site.Admin.Put($"{board.Api}/access", new { readers = new[] { "admin" } });
        var (visitor, (_, member)) = (site.NewClient(), await site.NewUser("member"));

        var missing = (await visitor.Get("/nowhere?go=/elsewhere")).Expect(404);
        Assert.Contains("<title>Sidan finns inte", missing.Text);
        Assert.Contains("Town hall", missing.Text);
        Assert.Contains(">Bar / undefined<", missing.Text);
        Assert.Null(missing.Header("X-Bar"));
        Assert.Contains("Page not found", (await visitor.Get($"{english.Uri}/a/b")).Expect(404).Text);
        Assert.Contains("Sidan finns inte", (await visitor.Get("/draft/a")).Expect(404).Text);
        Assert.Contains("Skyddad sida", (await member.Get(board.Uri)).Expect(403).Text);
        Assert.Contains("Lösenord", (await visitor.Get(board.Uri)).Expect(401).Text);
        Assert.Contains("Password", (await visitor.Get($"/sign-in?returnUrl={english.Uri}%3Fa")).Text);

        var signIn = (await visitor.Get("/sign-in")).Expect(200).Text;
        Assert.Contains("<html lang=\"sv\">", signIn);
        Assert.Contains("Town hall", signIn);
        Assert.DoesNotContain("sv-portlet", signIn);

        await site.Admin.Put($"{start.Api}/access", new { readers = new[] { "admin" } });
        Assert.DoesNotContain("Town hall", (await visitor.Get("/nowhere")).Text);
        Assert.DoesNotContain("Town hall", (await visitor.Get("/")).Expect(401).Text);
    }

    [Fact]
    public async Task EditLink_IsForEditors_InAnyTemplate_AndLeadsToTheAdminOrigin()
    {
        await using var site = await TestSite.Start("Admin:Origin=https://admin.example.org");
        var template = await site.Create("templates", new { name = "Own", source = "{{ head }}<body>Own</body>" });
        var page = await site.Publish(new { name = "Own", template });
        var editor = await site.SignIn((await site.NewUser("editor")).Name);
        var member = await site.SignIn((await site.NewUser("member")).Name);
        var url = $"/admin/pages/{page.Id}";

        Assert.EndsWith($"href=\"{url}\">Edit this page</a></body>", (await editor.Get(page.Uri)).Text);
        Assert.Equal($"https://admin.example.org{url}", (await editor.Get(url)).Header("Location"));
        Assert.Contains("Edit this page", (await editor.Get("/")).Text);
        Assert.DoesNotContain("Edit this page", (await editor.Get("/nowhere")).Text);
        Assert.DoesNotContain("Edit this page", (await member.Get(page.Uri)).Text);
        Assert.DoesNotContain("Edit this page", (await site.NewClient().Get(page.Uri)).Text);
    }

    private static async Task<Page> StartOf(TestSite site)
    {
        var pages = (await site.Admin.Get("/api/v1/pages")).Json.AsArray();
        return new(pages.Single()!["id"]!.ToString(), "/", []);
    }
}
