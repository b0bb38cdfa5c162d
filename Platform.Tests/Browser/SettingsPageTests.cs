using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class SettingsPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task EveryWidget_PicksFromTheSite_AndComesBackAsSaved()
    {
        await using var site = await TestSite.Start();
        var app = await site.Install(Bundle.Web("settings"));
        var page = await site.Publish(new { name = "Harbour", tags = new[] { "boats" } }, (app, null));
        var archive = await site.Create("pages", new { name = "News", type = "archive" });
        var (image, file) = (
            (await site.UploadFile("sea.png", Samples.Png))["id"],
            (await site.UploadFile("fees.pdf", [1]))["id"]
        );
        var user = (await site.Admin.Get("/api/v1/account"))["id"];
        Dictionary<string, string> options = new()
        {
            ["metadata"] = await site.Create(
                "metadata-fields",
                new
                {
                    name = "Only",
                    identifier = "only",
                    type = "text",
                }
            ),
            ["template"] = await site.Create("templates", new { name = "Only", source = "{{ head }}" }),
            ["font"] = await site.Create("fonts", new { name = "Only", family = "serif" }),
            ["color"] = await site.Create("colors", new { name = "Only", hex = "#14568c" }),
            ["virtual-group"] = await site.Create("groups", new { name = "Only" }),
        };
        var editor = $"/admin/pages/{page.Id}/portlets/{page.Portlets[0]}";
        await using var tab = await chromium.SignIn(site, editor);
        await Expect(tab.Frame.GetByLabel("Title")).ToHaveValueAsync("Default title");

        foreach (
            var (button, choice) in new[]
            {
                ("Choose page", "Harbour"),
                ("Choose archive", "News"),
                ("Choose image", "sea.png"),
                ("Choose file", "fees.pdf"),
                ("Choose content", app.Name),
                ("Choose user", "admin"),
                ("Add to tags", "boats"),
                ("Add to pages", "Harbour"),
                ("Add to pages", "News"),
                ("Add to images", "sea.png"),
                ("Add to files", "fees.pdf"),
                ("Add to users", "admin"),
            }
        )
        {
            await tab.Pick(Button(tab, button), choice);
        }

        await Button(tab, "Move News up").ClickAsync();
        await Button(tab, "Choose link").ClickAsync();
        await tab["dialog input"].FillAsync("https://example.org/a");
        await tab["dialog"].GetByText("https://example.org/a").ClickAsync();
        foreach (var name in options.Keys)
        {
            await tab.Frame.Locator($"[name={name}]").SelectOptionAsync(new SelectOptionValue { Label = "Only" });
        }

        await tab.Frame.Locator("[name=size]").SelectOptionAsync("<L>");
        await tab.Frame.GetByText("flag").ClickAsync();
        await tab.Frame.GetByLabel("tue").CheckAsync();
        await Button(tab, "Add row").ClickAsync();
        await tab.Pick(Button(tab, "Choose row-0.a"), "Harbour");
        await tab.Screenshot("settings-widgets");
        await tab.IsAccessible();

        var saved = await Save();
        var expected = JsonSerializer.SerializeToNode(
            new Dictionary<string, object>(
                options.Select(option => KeyValuePair.Create(option.Key, (object)option.Value))
            )
            {
                ["title"] = "Default title",
                ["page"] = page.Id,
                ["archive"] = archive,
                ["image"] = image,
                ["file"] = file,
                ["content"] = page.Portlets[0],
                ["link"] = "https://example.org/a",
                ["user"] = user,
                ["tags"] = new[] { Assert.Single(saved["tags"]!.AsArray())!.ToString() },
                ["pages"] = new[] { archive, page.Id },
                ["images"] = new[] { image },
                ["files"] = new[] { file },
                ["users"] = new[] { user },
                ["count"] = "15",
                ["unknown"] = "",
                ["llm-configuration"] = "",
                ["size"] = "<L>",
                ["flag"] = true,
                ["days"] = new[] { "tue" },
                ["mode"] = "plain",
                ["detail"] = "",
                ["row-0.a"] = page.Id,
                ["rows"] = 1,
            }
        );
        Assert.True(JsonNode.DeepEquals(expected, saved), saved.ToJsonString());

        await tab.Page.GotoAsync(site.Address + editor);
        await Expect(tab.Frame.Locator("#rows")).ToContainTextAsync("Harbour");
        Assert.True(JsonNode.DeepEquals(saved, await Save()));
        Assert.Empty(tab.Complaints);

        async Task<JsonNode> Save()
        {
            await tab.Click("Save settings");
            await new PageEditor(tab, site).Settled();
            return (await site.Admin.Get(page.Api)).Json["portlets"]![0]!["settings"]!;
        }
    }

    [Fact]
    public async Task RestAppSettings_AreValidated_AndNeverOverwrittenUnseen()
    {
        await using var site = await TestSite.Start();
        var app = await site.Install(Bundle.Rest("settings"));
        await site.Create("pages", new { name = "News", type = "archive" });
        await using var tab = await chromium.SignIn(site, $"/admin/addons/{app.Name}/settings");
        var errors = tab.Frame.Locator(".error-message");
        await Expect(tab.Frame.Locator("#said")).ToHaveTextAsync("hello");
        await Expect(tab.Frame.Locator("#said")).ToHaveCSSAsync("color", "rgb(0, 80, 0)");

        await tab.Frame.GetByLabel("Title").FillAsync("forbidden");
        await tab.Click("Save settings");
        await Expect(errors).ToHaveTextAsync("Not that title.");
        await tab.Frame.GetByLabel("Title").FillAsync("Mine");
        await Expect(errors).ToHaveCountAsync(0);

        await tab.Frame.GetByLabel("custom").CheckAsync();
        await tab.Click("Save settings");
        await Expect(errors).ToHaveTextAsync(["This field is required.", "Give a detail."]);
        await tab.Frame.GetByLabel("plain").CheckAsync();
        await Button(tab, "Choose archive").ClickAsync();
        await Expect(tab["dialog strong"]).ToHaveTextAsync(["News"]);
        await tab.Screenshot("settings-picker");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Frame.GetByText("News")).ToBeVisibleAsync();

        await site.Admin.Put($"{app.Api}/settings", new { title = "Theirs" });
        await tab.Click("Save settings");
        await tab.Shows("[data-result]", "changed");
        Assert.Equal("Theirs", (await app.Get("/")).Text);
        await tab.Click("Save settings");
        await tab.Shows("[role=status]", "saved");
        Assert.Equal("Mine", (await app.Get("/")).Text);
    }

    [Fact]
    public async Task WithoutAScript_TheHtmlIsNotEvaluated_AndAFailingScriptCannotBeSaved()
    {
        await using var site = await TestSite.Start();
        var plain = await site.Install(Bundle.Rest("version").With("config/index.html", "<p>a <%= 1 + 1 %></p>"));
        var broken = await site.Install(
            Bundle.Rest("settings").With("config/index.js", "throw new Error('the cause');")
        );
        await using var tab = await chromium.SignIn(site, $"/admin/addons/{plain.Name}/settings");
        await Expect(tab.Frame.Locator("p")).ToHaveTextAsync("a <%= 1 + 1 %>");

        await tab.Page.GotoAsync($"{site.Address}/admin/addons/{broken.Name}/settings");

        await Expect(tab.Frame.Locator("p")).ToContainTextAsync("settings page failed");
        await Expect(tab["button.primary"]).ToBeDisabledAsync();
        Assert.Contains("config/index.js", Assert.Single(await broken.Logs()));
    }

    [Fact]
    public async Task OnASeparateAdminOrigin_AppsCannotReachTheAdminUi()
    {
        var origin = $"http://localhost:{TestSite.FreePort()}";
        await using var site = await new TestSite
        {
            Port = new Uri(origin).Port,
            Settings = [$"Admin:Origin={origin}"],
        }.Started();
        const string Scripted = """
            require('router').get('/', (req, res) =>
              res.send('<script>top.ran = true</script><img src="/none" onerror="top.ran = true" style="display: none">'));
            """;
        var app = await site.Install(Bundle.Web("settings"));
        var page = await site.Publish(
            new { name = "Harbour" },
            (app, new { archive = await site.Create("pages", new { name = "News", type = "archive" }) }),
            (await site.Install(Bundle.Web("version").With("index.js", Scripted)), null)
        );
        await using var tab = await chromium.SignIn(site, $"/admin/pages/{page.Id}/portlets/{page.Portlets[0]}");

        await Expect(tab.Frame.Locator("#said")).ToHaveTextAsync("hello");
        await Assert.ThrowsAsync<PlaywrightException>(() => tab.Page.Frames[1].EvaluateAsync("parent.document.title"));
        await tab.Frame.GetByLabel("Title").FillAsync("Sandboxed");

        // A click right after a sandboxed frame has changed size can still land in the frame.
        await tab["button.primary"].PressAsync("Enter");

        var editor = new PageEditor(tab, site);
        await Expect(editor.Canvas.Locator(page.Selector())).ToHaveTextAsync("Sandboxed");
        await Expect(editor.Canvas.Locator(page.Selector(1))).ToHaveAttributeAsync("data-edit-blank", "");

        await editor.Canvas.Locator(page.Selector()).ClickAsync();
        await Expect(editor.Settings.Locator("#said")).ToHaveTextAsync("hello");
        var settings = editor.Settings.Locator("body");
        await Assert.ThrowsAsync<PlaywrightException>(() => settings.EvaluateAsync("() => parent.document.title"));
        await editor.Settings.GetByLabel("Title").FillAsync("In the panel");
        await tab.Click("Apply");
        await Expect(editor.Canvas.Locator(page.Selector())).ToHaveTextAsync("In the panel");
        await editor.Add("text");
        await editor.Keys.TypeAsync("Typed");
        Assert.Equal("app Typed app", await editor.Saved());
        Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window"));

        var preview = await tab.Page.RunAndWaitForPopupAsync(() => tab.Follow("Preview"));
        await Expect(preview.Locator("main")).ToContainTextAsync("Typed");
        Assert.Equal("null", await preview.EvaluateAsync<string>("window.origin"));
    }

    private static ILocator Button(Tab tab, string name) =>
        tab.Frame.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });
}
