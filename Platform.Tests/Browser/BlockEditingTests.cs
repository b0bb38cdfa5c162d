using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Platform.Tests.Support.PageEditor;

namespace Platform.Tests.Browser;

public sealed class BlockEditingTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Blocks_MoveByKeysMenuAndDragging_AndEachStepIsUndone()
    {
        var page = await NewPage(site, Text("One"), Row([Text("Left")], [], [Text("Right")]), Text("Two"));
        await using var editor = await Open(chromium, site, page);
        var tab = editor.Tab;

        await editor.Shown("One").ClickAsync();
        await editor.Keys.PressAsync("Escape");
        await editor.Keys.PressAsync("Alt+ArrowDown");
        await tab.Shows("[data-announcements]", "Text moved to Main content, row 1, column 1, place 1 of 2.");
        await editor.Keys.PressAsync("Alt+ArrowDown");
        await tab.Click("Move down");
        Assert.Equal("[Left | One | Right] Two", await editor.Saved());

        await editor.Choose("Move to", "Footer");
        Assert.Equal("One", await editor.Saved("footer"));
        await tab.Click("Undo");
        Assert.Null(await editor.Saved("footer"));

        await editor.Shown("Two").ClickAsync();
        var left = (await editor.Shown("Left").BoundingBoxAsync())!;
        await tab[".block-handle"].HoverAsync();
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(left.X + 60, left.Y + 60, new() { Steps = 4 });
        await Expect(tab[".overlay.dragging"]).ToBeVisibleAsync();
        await tab.Page.Mouse.MoveAsync(left.X + 40, left.Y + 2, new() { Steps = 4 });
        await tab.Page.Mouse.UpAsync();
        await tab.Shows("[data-announcements]", "column 1, place 1 of 2");
        Assert.Equal("[Two Left | One | Right]", await editor.Saved());

        await tab.Click("Edit the columns");
        await editor.Panel.GetByLabel("2", new() { Exact = true }).CheckAsync();
        await editor.Panel.GetByLabel("67% + 33%").CheckAsync();
        await Expect(editor.Canvas.Locator(".sv-column-4")).ToHaveTextAsync("OneRightAdd block");
        await tab.Click("Duplicate");
        Assert.Equal("[Two Left | One Right] [Two Left | One Right]", await editor.Saved());

        await editor.Keys.PressAsync("Control+z");
        await editor.Keys.PressAsync("Control+z");
        await editor.Keys.PressAsync("Control+z");
        Assert.Equal("[Two Left | One | Right]", await editor.Saved());
        await tab.Click("Redo");
        Assert.Equal("[Two Left | One Right]", await editor.Saved());
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task App_OpensItsSettings_KeepsWhatItRefuses_AndComesBackWithThemOnUndo()
    {
        var app = await site.Install(Bundle.Web("settings").Manifest("name", "Notice board"));
        await site.Create("pages", new { name = "Notices", type = "archive" });
        await using var editor = await Open(chromium, site, await NewPage(site, Text("One"), Text("Two")));
        var tab = editor.Tab;

        await editor.Shown("One").ClickAsync();
        await editor.Add(tab.Page.GetByLabel("Add a block after"), "notice bo");
        await Expect(editor.Settings.Locator("#said")).ToHaveTextAsync("hello");
        await editor.Settings.GetByLabel("Title").FillAsync("Half done");
        await tab.Shows("[data-save-state]", "not applied");

        // The form lacks a required value, so the title cannot go into the draft. It must outlast a reload.
        await tab.Click("Publish");
        await tab.Shows("[data-banners]", "The settings of Notice board have changes");
        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await tab.Page.ReloadAsync();
        await tab.Shows("[data-status]", "Draft");
        await tab.Click("Bring them back");
        await tab.Click("Open the settings");
        await Expect(editor.Settings.GetByLabel("Title")).ToHaveValueAsync("Half done");
        await tab.Pick(editor.Settings.GetByRole(AriaRole.Button, new() { Name = "Choose archive" }), "Notices");
        await Expect(editor.Settings.GetByText("Notices")).ToBeVisibleAsync();

        // Leaving the panel applies them, and the page shows that without taking the caret.
        await editor.Append("Two", " and");
        await Expect(editor.Blocks("app")).ToHaveTextAsync("Half done");
        await editor.Keys.TypeAsync(" more");
        Assert.Equal("One app Two and more", await editor.Saved());

        await editor.Blocks("app").ClickAsync();
        await tab.Click("Delete");
        Assert.Equal("One Two and more", await editor.Saved());
        await editor.Keys.PressAsync("Control+z");
        Assert.Equal("One app Two and more", await editor.Saved());
        var portlet = (await editor.Stored())["areas"]!["main"]![1]!;
        Assert.Equal((app.Name, "Half done"), ($"{portlet["addon"]}", $"{portlet["settings"]!["title"]}"));
    }

    [Fact]
    public async Task InheritedArea_NamesItsSource_CanBeCopied_AndInheritedAgain()
    {
        var section = await site.Create("pages", new { name = "Schools" });
        await site.SetArea(section, "footer", Text("Call us"));
        var page = await site.Create("pages", new { name = "Lunch", parent = section });
        await using var editor = await Open(chromium, site, page);
        var tab = editor.Tab;

        await tab.Click("Footer · from Schools");
        await Expect(editor.Panel.GetByText("Edit it on Schools"))
            .ToHaveAttributeAsync("href", $"/admin/pages/{section}");
        await Expect(editor.Panel).ToContainTextAsync("Visitors get these changes when Schools is published");
        await tab.Click("Start from a copy");
        await editor.Settled();
        await editor.Append("Call us", " today");
        Assert.Equal("Call us today", await editor.Saved("footer"));
        Assert.DoesNotContain("today", (await site.Admin.Get($"/api/v1/pages/{section}")).Text);

        await tab.Click("Footer · also on pages below");
        await tab.Click("Inherit again");
        Assert.Null(await editor.Saved("footer"));
        await Expect(editor.Shown("Call us")).ToBeVisibleAsync();
        await tab.Click("Start empty");
        Assert.Equal("", await editor.Saved("footer"));
        await Expect(editor.Shown("Footer: add block")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task TemplateOfTheFirstRelease_StaysEditable_AndItsMissingAreasAreToldOf()
    {
        const string Source = """
            <html><head>{{ head }}</head><body style="padding: 6rem"><article>{{ page.html }}</article>
            {% for portlet in page.portlets %}<section>{{ portlet }}</section>{% endfor %}</body></html>
            """;
        var template = await site.Create("templates", new { name = "Old", source = Source });
        var page = await site.Create("pages", new { name = "Old page", template });
        await site.SetArea(page, "aside", Text("Unseen"));
        await using var editor = await Open(chromium, site, page);
        await editor.Tab.Shows("[data-banners]", "does not show these blocks in Side column: Text");

        await editor.Shown("Add text").ClickAsync();
        await editor.Keys.TypeAsync("First");
        await editor.Tab.Click("Move them to the main content");
        await editor.Tab.Click("Move down");

        Assert.Equal("Unseen First", await editor.Saved());
        await Expect(editor.Canvas.Locator("article")).ToHaveTextAsync("Unseen");
        await Expect(editor.Canvas.Locator("section").First).ToHaveTextAsync("First");
        await Expect(editor.Tab["[data-banners]"]).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Article_GetsItsPropertiesAndAnImage_AlsoOnAPhone()
    {
        var image = (await site.UploadFile("quay.png", Samples.Png))["id"];
        var field = new
        {
            name = "Office",
            identifier = "office",
            type = "text",
            inherited = true,
        };
        await site.Create("metadata-fields", field);
        var metadata = new { office = "Town hall" };
        var archive = await site.Create(
            "pages",
            new
            {
                name = "News",
                type = "archive",
                metadata,
            }
        );
        var article = await site.Create(
            "pages",
            new
            {
                name = "Quay",
                type = "article",
                parent = archive,
            }
        );
        await using var editor = await Open(chromium, site, article);
        var tab = editor.Tab;

        await editor.Canvas.Locator("h1").FillAsync("New quay");
        await Expect(tab.Page.GetByLabel("Page name")).ToHaveValueAsync("New quay");
        await tab.Page.SetViewportSizeAsync(375, 740);
        await tab.Click("Properties");
        await Expect(editor.Panel).ToContainTextAsync("it inherits “Town hall” from News");
        await tab.Fill("Date", "2019-03-05");
        await tab.Fill("Summary", "It opens in May.");
        await Expect(editor.Canvas.Locator("main")).ToContainTextAsync("5 March 2019");
        await editor.Settled();
        await tab.IsAccessible();

        await tab["[data-command=add]"].ClickAsync();
        await tab.IsAccessible();
        await tab.Pick(tab["dialog"].GetByRole(AriaRole.Button, new() { Name = "Image", Exact = true }), "quay.png");
        await tab.Fill("Alternative text", "The quay at dusk");
        await tab.Fill("Caption", "From the north");
        await tab.Page.GetByLabel("Shape").SelectOptionAsync("16:9");
        await Expect(editor.Canvas.GetByAltText("The quay at dusk")).ToHaveCSSAsync("aspect-ratio", "16 / 9");
        await editor.Settled();
        await tab.IsAccessible();

        var stored = await editor.Stored();
        var block = stored["areas"]!["main"]![0]!;
        Assert.Equal(("New quay", "It opens in May."), ($"{stored["name"]}", $"{stored["description"]}"));
        Assert.Equal((image, "From the north"), ($"{block["image"]}", $"{block["caption"]}"));
    }

    [Fact]
    public async Task Canvas_StaysOnThePage_WhateverItsAppsAndLinksDo()
    {
        const string Hook = "require('hooks').beforeRender((req, res) => res.redirect('/elsewhere'));";
        const string Script = "<script>location.href = '/'</script><meta http-equiv='refresh' content='0; url=/'>";
        const string Markup = "<a href='/'>Away</a> <form method='post'><button>Send</button></form>";
        var leading = await site.Install(Answering(Script).With("hooks.js", Hook).Manifest("name", "Leader"));
        var linking = await site.Install(Answering(Markup));
        var page = await NewPage(
            site,
            new { type = "app", addon = leading.Name },
            new { type = "app", addon = linking.Name }
        );
        await using var editor = await Open(chromium, site, page);

        await editor.Shown("Away").ClickAsync(new() { Force = true });
        await editor.Shown("Send").ClickAsync(new() { Force = true });

        await Expect(editor.Panel).ToContainTextAsync("This app has no settings");
        await Expect(editor.Canvas.Locator("[data-edit-blank]"))
            .ToHaveAttributeAsync("data-edit-label", "Leader: shows nothing here");
        await Expect(editor.Shown("Away")).ToBeVisibleAsync();

        static Bundle Answering(string html) =>
            Bundle.Web("version").With("index.js", $"require('router').get('/', (req, res) => res.send(\"{html}\"));");
    }
}
