using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class LibraryJourneyTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    [Fact]
    public async Task Library_UploadsIntoANewFolder_AndTagsMovesAndDeletesWhatIsSelected()
    {
        await site.Create("pages", new { name = "Unfinished" });
        await using var tab = await chromium.SignIn(site, "/admin/files");
        await tab.Click("New folder");
        await tab.Page.Keyboard.TypeAsync("Harbour\n");
        await tab[".folder-chips a:has-text('Harbour')"].ClickAsync();
        await tab.Shows("h2", "Harbour");

        await tab["h1"].Receive("drop", "pier.png", "empty.pdf", "fees.pdf");
        await tab["body"].Receive("paste", "boat.png");
        await tab.Shows(".upload-tray", "3 of 4 uploaded");
        await tab.Shows(".upload-tray [role=alert]", "empty.pdf was not uploaded. It is empty");
        await tab["[aria-label='pier.png']"].GetByLabel("Alternative text").FillAsync("The pier");
        await tab["[aria-label='boat.png']"].GetByLabel("Only decoration").CheckAsync();
        await Expect(tab[".file-grid li"]).ToHaveCountAsync(3);
        await Expect(tab[".file-grid .badge"]).ToHaveCountAsync(0);
        await tab.IsAccessible();
        await tab.Click("Close the list of uploads");

        await tab.Page.GetByLabel("Select all shown").CheckAsync();
        await tab.Click("Tag…");
        await tab.Page.Keyboard.TypeAsync("sea\n");
        await tab.Shows(".tree-notice", "Tagged 3 files: sea.");
        await tab.Click("Delete…");
        await tab.Click("Delete");
        await tab.Shows("[data-total]", "No files here yet.");
        await tab.Click("Undo");
        await tab.Shows("[data-total]", "3 files");

        await tab.Fill("Find a file", "the pier");
        await tab.Shows("[data-total]", "1 file");
        await tab.Page.GetByLabel("Select pier.png").CheckAsync();
        await tab.Pick(tab["[data-action=move]"], "Unfinished");
        await tab.Shows(".tree-dialog", "Visitors will no longer be able to open “pier.png”");
        await tab.Click("Move anyway");
        await tab.Shows(".tree-notice", "Moved “pier.png” to “Unfinished”.");
        await tab.Shows("[data-total]", "No file matches.");
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task FilesScreen_SavesTextsAndAFocalPointSetByKeyboard_AndDeletingNamesThePages()
    {
        var id = (await site.UploadFile("quay.png", Samples.Png))["id"];
        var page = await site.Create("pages", new { name = "Moorings", image = id });
        await using var tab = await chromium.SignIn(site, $"/admin/pages/{id}");

        await tab.Fill("Alternative text", "The quay");
        await tab.Fill("Caption", "At dusk");
        await tab.Fill("Credit", "The archive");
        await tab["[role=slider]"].PressAsync("ArrowLeft");
        await tab["[role=slider]"].PressAsync("Shift+ArrowDown");
        await Expect(tab[".focal-crops img"].First).ToHaveCSSAsync("object-position", "45% 51%");
        await tab.Click("Save");
        await tab.Shows(".message.success", "saved");

        var stored = await site.Admin.Get($"/api/v1/pages/{id}");
        string[] saved = [stored["description"], stored["caption"], stored["source"], stored["focalPoint"]];
        Assert.Equal(["The quay", "At dusk", "The archive", "45,51"], saved);

        await tab.Loaded();
        await tab.Click("Delete…");
        await Expect(tab[$"dialog a[href='/admin/pages/{page}']"]).ToHaveTextAsync("Moorings");
        await tab.Click("Delete");
        await tab.Shows(".message.success", "Moved “quay.png” to the trashcan.");
    }

    [Fact]
    public async Task Canvas_MakesABlockOfADroppedImage_AndThePanelReplacesItAndSetsItsFocalPoint()
    {
        var page = await PageEditor.NewPage(site, PageEditor.Text("One"));
        await using var editor = await PageEditor.Open(chromium, site, page);
        var tab = editor.Tab;

        await editor.Canvas.Locator("h1").Receive("drop", "first.png", "notes.txt");
        await tab.Shows(".upload-tray [role=alert]", "notes.txt was not uploaded.");
        await tab[".upload-tray"].GetByLabel("Alternative text").FillAsync("A crane");
        await tab.Click("Close the list of uploads");
        await editor.Canvas.GetByAltText("A crane").WaitForAsync();
        Assert.Equal("image One", await editor.Saved());

        await editor.Blocks("image").PressAsync("Enter");
        await Expect(editor.Panel.GetByLabel("Alternative text")).ToHaveAttributeAsync("placeholder", "A crane");
        await editor.Panel.GetByLabel("Alternative text").FillAsync("The old crane");
        await editor.Panel.Receive("drop", "second.png");
        await Expect(editor.Panel).ToContainTextAsync("second.png");
        await Expect(editor.Panel.GetByLabel("Alternative text")).ToBeEmptyAsync();
        await Expect(editor.Panel.Locator(".focal-frame img[src*='second.png']")).ToBeVisibleAsync();
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab["[role=slider]"].PressAsync("ArrowUp"),
            response => response.Url.EndsWith("handler=Image", StringComparison.Ordinal)
        );

        Assert.Equal("image One", await editor.Saved());
        var image = await site.Admin.Get($"/api/v1/pages/{(await editor.Stored())["areas"]!["main"]![0]!["image"]}");
        Assert.Equal(("second.png", page, "50,45"), (image["name"], image["parent"], image["focalPoint"]));
    }

    [Fact]
    public async Task ImageField_TakesADrop_AndItsPickerUploadsIntoTheFolderThatItShows()
    {
        var folder = await site.Create("pages", new { name = "Logos", type = "folder" });
        await site.UploadFile("old-logo.png", Samples.Png, folder);
        await using var tab = await chromium.SignIn(site, "/admin/settings");

        await tab["[name=icon] + .picker"].Receive("drop", "icon.png");
        await tab.Page.GetByLabel("Only decoration").CheckAsync();
        await tab.Click("Use the image");
        await tab.Shows("[name=icon] + .picker", "icon.png");

        await tab.Click("Choose Logo");
        await tab["dialog .folder-chips button:has-text('Logos')"].ClickAsync();
        await Expect(tab[".chooser-images strong"]).ToHaveTextAsync(["old-logo.png"]);
        await tab["body"].Receive("paste", "new-logo.png");
        await tab.Fill("Alternative text", "The town's arms");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Shows("[name=logo] + .picker", "new-logo.png");

        var icon = await site.Admin.Get($"/api/v1/pages/{await tab["[name=icon]"].InputValueAsync()}");
        var logo = await site.Admin.Get($"/api/v1/pages/{await tab["[name=logo]"].InputValueAsync()}");
        Assert.Equal(("true", folder, "The town's arms"), (icon["decorative"], logo["parent"], logo["description"]));
    }

    [Fact]
    public async Task ImageInAText_IsShownAsAPreview_KeepsNoCopyOfItsOwnText_AndCanBeDecoration()
    {
        var id = (await site.UploadFile("mill.png", Samples.Png))["id"];
        var src = (await site.Edit(id, new { description = "The mill" }))["uri"];
        await using var text = await TextEditor.Open(chromium, site);
        var image = text.Text.Locator("img[src]");

        await text.Tab.Pick(text.Tool("Image"), "mill.png");
        await Expect(image).ToHaveAttributeAsync("src", $"{src}?size=preview");
        Assert.Equal($"""<p>Start<img src="{src}" alt=""></p>""", await text.Saved());

        await image.ClickAsync();
        await text.Press("Image");
        await Expect(text.Tab.Page.GetByLabel("Alternative text")).ToHaveAttributeAsync("placeholder", "The mill");
        await text.Tab.Page.GetByLabel("The image is only decoration").CheckAsync();
        await text.Keys.PressAsync("Enter");
        await Expect(image).ToHaveAttributeAsync("role", "presentation");

        Assert.Equal($"""<p>Start<img src="{src}" alt="" role="presentation"></p>""", await text.Saved());
    }
}
