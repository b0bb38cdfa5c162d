using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class RichTextTests(Chromium chromium, TestSite site) : IClassFixture<TestSite>, IClassFixture<Chromium>
{
    [Fact]
    public async Task Toolbar_IsOneTabStop_WorksByKeys_AndShowsWhatIsOn()
    {
        await using var text = await TextEditor.Open(chromium, site);

        await text.Keys.PressAsync("Alt+F10");
        await text.Keys.PressAsync("ArrowRight");
        await Expect(text.Tool("Heading 2")).ToBeFocusedAsync();
        await text.Keys.PressAsync("Enter");
        await Expect(text.Tool("Heading 2")).ToHaveAttributeAsync("aria-pressed", "true");
        await Expect(text.Toolbar.Locator("[tabindex='0']")).ToHaveCountAsync(1);
        await text.Press("Link target");
        await text.Keys.TypeAsync("\n- 30 m");
        await text.Press("Superscript");
        await text.Keys.TypeAsync("2");

        Assert.Equal("""<h2 id="text-start">Start</h2><ul><li>30 m<sup>2</sup></li></ul>""", await text.Saved());
        Assert.Empty(text.Tab.Complaints);
    }

    [Fact]
    public async Task Image_IsFollowedByWhatIsTyped_AndCanBeLinkedAndDescribed()
    {
        var src = (await site.UploadFile("quay.png", Samples.Png))["uri"];
        await using var text = await TextEditor.Open(chromium, site);
        var image = text.Text.Locator("img[src]");

        await text.Tab.Pick(text.Tool("Image"), "quay.png");
        await Expect(image).ToHaveCountAsync(1);
        await text.Keys.TypeAsync("b");
        await image.ClickAsync();
        await text.Press("Link");
        await text.Keys.TypeAsync("www.example.org\n");
        await image.ClickAsync();
        await text.Press("Image");
        await text.Keys.TypeAsync("The quay\n");
        await text.Keys.TypeAsync("a");

        var linked = $"""<a href="https://www.example.org"><img src="{src}" alt="The quay"></a>""";
        Assert.Equal($"<p>Start{linked}ab</p>", await text.Saved());
    }

    [Fact]
    public async Task Click_BelowAPhotoThatIsSlowToLoad_PutsTheCaretThere()
    {
        var src = (await site.UploadFile("quay.png", Photos.Png(600, 200)))["uri"];
        var above = $"""<p>Start</p><p><img src="{src}" alt="The quay"></p>""";
        await using var text = await TextEditor.Open(chromium, site, $"{above}<p>One</p><p>Two</p><p>Three</p>");
        await Expect(text.Text.Locator("img[src]")).ToHaveJSPropertyAsync("complete", true);
        await text.Keys.PressAsync("Escape");
        await text.Tab.Page.RouteAsync("**/images/**", _ => { });

        await text.Text.GetByText("One").ClickAsync();
        await text.Keys.TypeAsync("!");

        Assert.Equal($"{above}<p>One!</p><p>Two</p><p>Three</p>", await text.Saved());
    }

    [Fact]
    public async Task Table_InATable_OpensItsCommands_AndOnlyOneDeletesIt()
    {
        await using var text = await TextEditor.Open(
            chromium,
            site,
            "<table><tr><td>Start</td></tr></table><p>End</p>"
        );

        await Choose("Add row below");
        await Choose("Add column after");
        await Choose("Header row");
        await Choose("Delete column");
        await text.Keys.TypeAsync("Fee");
        await Choose("Caption");
        await text.Keys.TypeAsync("Prices");
        Assert.Equal(
            "<table><caption>Prices</caption><thead><tr><th>Fee</th></tr></thead><tbody><tr><td></td></tr></tbody></table><p>End</p>",
            await text.Saved()
        );

        await text.Page.Shown("Fee").ClickAsync();
        await Choose("Delete table");
        Assert.Equal("<p>End</p>", await text.Saved());

        async Task Choose(string command)
        {
            await Expect(text.Tool("Table")).ToHaveAttributeAsync("aria-haspopup", "menu");
            await text.Press("Table");
            await text.Tab[".text-menu"].GetByText(command, new() { Exact = true }).ClickAsync();
        }
    }

    [Fact]
    public async Task Link_TakesWhatPeopleType_AndIsEditedAndRemoved()
    {
        var target = await site.Publish(new { name = "Library" });
        await using var text = await TextEditor.Open(
            chromium,
            site,
            """<p><a href="/old">Start</a></p><h2>Våra avgifter</h2>"""
        );
        var link = text.Text.Locator("a");
        (string Typed, string Href)[] addresses =
        [
            ("example.org/a b", "https://example.org/a%20b"),
            (" info@example.org", "mailto:info@example.org"),
            ("+46 (0)8-123 456", "tel:+468123456"),
        ];
        foreach (var (typed, href) in addresses)
        {
            await Enter(typed);
            await Expect(link).ToHaveAttributeAsync("href", href);
        }

        await Enter("javascript:alert(1)");
        await text.Tab.Shows(".text-dialog", "That is not an address.");
        await text.Tab.IsAccessible();
        await text.Tab[".text-dialog select"].SelectOptionAsync("Våra avgifter");
        await text.Tab.Click("Apply");
        var heading = """<h2 id="text-vara-avgifter">Våra avgifter</h2>""";
        Assert.Equal($"""<p><a href="#text-vara-avgifter">Start</a></p>{heading}""", await text.Saved());

        await text.Press("Link");
        await text.Tab.Pick(text.Tab.Page.GetByText("Choose a page or file…"), "Library");
        await text.Tab.Shows(".text-dialog", "Leads to the page “Library”.");
        await text.Tab.Fill("Text to show", "Books");
        await text.Tab.Click("Apply");
        Assert.Equal($"""<p><a href="/{target.Id}.html">Books</a></p>{heading}""", await text.Saved());

        await text.Press("Link");
        await text.Tab.Click("Remove link");
        Assert.Equal($"<p>Books</p>{heading}", await text.Saved());

        async Task Enter(string address)
        {
            await text.Keys.PressAsync("Control+k");
            await text.Tab[".text-dialog"].GetByLabel("Address").FillAsync(address);
            await text.Keys.PressAsync("Enter");
        }
    }

    [Fact]
    public async Task MarkupThatTheToolbarLacks_SurvivesAnEdit_OrIsToldOfFirst()
    {
        const string Kept =
            """<p class="lead" id="intro"><abbr title="Crowns">kr</abbr> <span lang="fi"><b>Hei</b></span><a id="x"></a></p>"""
            + """<dl class="facts"><dt>Open</dt><dd>Daily</dd></dl><div class="note"><h1>Old</h1><pre> a  b</pre></div>"""
            + """<figure><img src="/a.png" alt="A" width="8"><figcaption>Sea</figcaption></figure>"""
            + """<details><summary>More</summary><p>Text</p></details><ol start="3"><li><h3>Step</h3></li></ol>"""
            + """<table class="fees"><caption>Fees</caption><thead><tr><th scope="col">Who</th></tr></thead>"""
            + """<tbody><tr><td>All</td></tr></tbody><tfoot><tr><td>Sum</td></tr></tfoot></table>""";
        var given = Kept.Replace("<tbody>", """<tbody class="striped">""");
        await using var text = await TextEditor.Open(chromium, site, $"<p>Start</p>{given}");

        await text.Tab.Shows(".text-notices", "goes if you edit it: <tbody class>.");
        Assert.Equal($"<p>Start</p>{given}", await text.Saved());
        await text.Keys.TypeAsync("ed");

        Assert.Equal($"<p>Started</p>{Kept}", await text.Saved());
    }
}
