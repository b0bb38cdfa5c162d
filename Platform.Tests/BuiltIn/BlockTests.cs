namespace Platform.Tests.BuiltIn;

public class BlockTests(TestSite site) : IClassFixture<TestSite>
{
    [Theory]
    [InlineData("list")]
    [InlineData("teasers")]
    [InlineData("hero")]
    [InlineData("menu")]
    [InlineData("files")]
    [InlineData("accordion")]
    [InlineData("embed")]
    public async Task WithNoOrOddSettings_TheEditorGetsAHint_AndVisitorsNothing(string name)
    {
        var odd = new
        {
            items = new object?[] { null, 1, "x" },
            source = "4.gone",
            files = 7,
            count = "many",
            image = new { },
            url = "javascript:alert(1)",
        };
        foreach (var page in new[] { await site.PageWith(name), await site.PageWith(name, odd) })
        {
            Assert.Equal("", (await site.Shown(page)).InnerHtml);
            Assert.Contains("settings", Assert.Single((await site.Previewed(page)).Texts(".pf-hint")));
        }
    }

    [Fact]
    public async Task Teasers_TakeThePagesWordsOrTheEditors_AndHideWithTheirLink()
    {
        var image = (await site.UploadFile("school.png", Samples.Png))["id"];
        var school = await site.Publish(
            new
            {
                name = "School",
                description = "Term dates",
                image,
            }
        );
        var staff = await site.Publish(new { name = "Staff" });
        await site.Restrict(staff.Id, "admin");
        object[] items =
        [
            new { link = school.Id },
            new
            {
                link = $"{school.Uri}#fees",
                title = "<Fees>",
                text = "Own",
            },
            new { link = staff.Id, title = "Secret" },
            new { link = "javascript:alert(1)", title = "Script" },
            new { link = "https://www.example.org/" },
        ];

        var shown = await site.Shown(await site.PageWith("teasers", new { items }));

        Assert.Equal(["School", "<Fees>", "example.org"], shown.Texts("h2"));
        Assert.Equal(["Term dates", "Own"], shown.Texts(".pf-summary"));
        Assert.Equal(["/school", "/school#fees", "https://www.example.org/"], shown.Links());
        Assert.Equal(2, shown.QuerySelectorAll("img[width][height]").Length);
    }

    [Fact]
    public async Task AMenu_ShowsTheVisitorsSection_WithTheirBranchOpen()
    {
        var section = await site.Publish(new { name = "Care" });
        await site.SetArea(section.Id, "aside", new { type = "app", addon = "platform-menu" });
        await site.Admin.Post($"{section.Api}/publish");
        var elderly = await site.Publish(new { name = "Elderly", parent = section.Id });
        var meals = await site.Publish(new { name = "Meals", parent = elderly.Id });
        var young = await site.Publish(new { name = "Young", parent = section.Id });
        await site.Publish(new { name = "Folded", parent = young.Id });
        await site.Publish(
            new
            {
                name = "Hidden",
                parent = section.Id,
                visibleInMenus = false,
            }
        );
        await site.Restrict((await site.Publish(new { name = "Closed", parent = section.Id })).Id, "admin");

        var shown = await site.NewClient().Document(meals.Uri);

        Assert.Equal(["Elderly", "Meals", "Young"], shown.Texts(".pf-menu a"));
        Assert.Equal(["Meals"], shown.Texts(".pf-menu li li [aria-current=page]"));
    }

    [Fact]
    public async Task Files_HaveTypeAndSize_AndAreAsPublicAsTheirPage()
    {
        var owner = await site.Publish(new { name = "Blanketter" });
        var draft = await site.Create("pages", new { name = "Unpublished" });
        await site.UploadFile("b.docx", new byte[999_700], owner.Id);
        await site.UploadFile("a.pdf", new byte[1_540], owner.Id);
        var files = new[]
        {
            (await site.UploadFile("secret.pdf", [1], draft))["id"],
            (await site.UploadFile("notes", [1]))["id"],
        };
        var page = await site.Publish(
            new { name = "Filer", language = "sv" },
            site.Block("files", new { files, source = owner.Id })
        );

        var links = (await site.Shown(page)).Texts("a").Select(text => text.Replace('\u00a0', ' '));

        Assert.Equal(["notes Fil, 1 B", "a.pdf PDF, 1,5 kB", "b.docx DOCX, 1 MB"], links);
    }

    [Fact]
    public async Task AnAccordionsText_StaysText_WithParagraphsListsAndLinks()
    {
        var text =
            "<b>One</b>\r\nTwo\n\nBring:\n- a pen\n- a cup\nSee https://example.org/?a=1&b=2. Or (help@example.org).";

        var shown = await site.Shown(
            await site.PageWith("accordion", new { items = new[] { new { title = "Why?", text } } })
        );

        Assert.Equal(["Why?"], shown.Texts("details > summary > h2"));
        Assert.Equal(["<b>One</b>Two", "Bring:"], shown.Texts("p")[..2]);
        Assert.Equal(["a pen", "a cup"], shown.Texts("li"));
        Assert.Equal(["https://example.org/?a=1&b=2", "mailto:help@example.org"], shown.Links());
    }

    [Fact]
    public async Task SearchBox_TellsOnlyTheEditor_ThatItsResultsPageIsEmpty()
    {
        var empty = await site.Publish(new { name = "Blank" });
        var box = await site.PageWith("search", new { resultsPage = empty.Id });

        Assert.Contains("“Blank” shows no results", Assert.Single((await site.Previewed(box)).Texts(".pf-hint")));
        Assert.Empty((await site.Shown(box)).Texts(".pf-hint"));
    }

    [Fact]
    public async Task Search_LeadsFromAHeaderToResults_WithPagesExcerptsAndSuggestions()
    {
        var section = await site.Publish(new { name = "Harbour" });
        var results = await site.PageWith("search", new { count = 2, source = section.Id });
        await site.SetArea(
            section.Id,
            "header",
            new
            {
                type = "app",
                addon = "platform-search",
                settings = new { resultsPage = results.Id },
            }
        );
        await site.Admin.Post($"{section.Api}/publish");
        const string Html = "<p>The ferry &lt;b&gt; leaves at noon.</p>";
        await site.Publish(new { name = "Elsewhere", html = Html });
        await site.Restrict(
            (
                await site.Publish(
                    new
                    {
                        name = "Crew",
                        parent = section.Id,
                        html = Html,
                    }
                )
            ).Id,
            "admin"
        );
        foreach (var name in new[] { "North", "South", "West" })
        {
            await site.Publish(
                new
                {
                    name,
                    parent = section.Id,
                    html = Html,
                }
            );
        }

        var header = await site.NewClient().Document($"{section.Uri}?q=ferry");
        var first = await Eventually.Gives(
            () => site.Shown(results, "?q=ferry"),
            shown => shown.Texts("[role=status]") is ["3 results for “ferry”"]
        );

        Assert.Equal(results.Uri, header.QuerySelector("header form")!.GetAttribute("action"));
        Assert.Empty(header.Texts(".pf-hits"));
        Assert.Equal("The ferry <b> leaves at noon.", first.Texts(".pf-summary")[0]);
        Assert.Equal(["ferry", "ferry"], first.Texts("mark"));
        var second = await site.Shown(results, first.Links("[rel=next]")[0]);
        Assert.Equal(["North", "South", "West"], first.Texts("h2").Concat(second.Texts("h2")).Order());
        Assert.Equal(second.Texts("h2"), (await site.Shown(results, "?q=ferry&search-page=99999999")).Texts("h2"));
        Assert.Equal(["?q=ferry"], (await site.Shown(results, "?q=fery")).Links(".pf-suggestions a"));
        Assert.Contains("“\"><i>(”", (await site.Shown(results, "?q=%22%3E%3Ci%3E(")).Texts("[role=status]")[0]);
    }

    [Fact]
    public async Task APageOfThemAll_IsReused_AndLoadsNoScriptOrEnvision()
    {
        await using var own = await TestSite.Start();
        var other = await own.Publish(new { name = "Other", tags = new[] { "Tag" } });
        await own.Admin.Put("/api/v1/addons/platform-embed/settings", new { vimeo = true });
        var settings = new
        {
            source = "/",
            resultsPage = other.Id,
            items = new[] { new { link = other.Id, title = "Title" } },
            files = (await own.UploadFile("a.pdf", [1]))["id"],
            url = "vimeo.com/1",
            paging = true,
            count = 1,
            tagFilter = true,
        };
        string[] names = ["list", "teasers", "hero", "menu", "search", "files", "accordion", "embed"];
        var page = await own.Publish(new { name = "All" }, [.. names.Select(name => own.Block(name, settings))]);

        await own.NewClient().Get(page.Uri);
        var shown = await own.NewClient().Document(page.Uri);

        Assert.Equal(names.Length, shown.QuerySelectorAll(".pf").Length);
        Assert.Empty(shown.QuerySelectorAll("script, [data-envision]"));
        foreach (var name in names)
        {
            var activity = await own.Admin.Get($"/api/v1/addons/platform-{name}/activity");
            Assert.True((int)activity.Json["reused"]! == 1, $"{name}: {activity.Text}");
        }
    }
}
