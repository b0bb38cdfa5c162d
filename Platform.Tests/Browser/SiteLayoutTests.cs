using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class SiteLayoutTests(Chromium chromium, TestSite site) : IClassFixture<TestSite>, IClassFixture<Chromium>
{
    [Fact]
    public async Task OnAPhone_TheMenuFolds_AndOpensWithoutJavaScript()
    {
        for (var number = 1; number <= 16; number++)
        {
            await site.Publish(new { name = $"Section {number}" });
        }

        await using var tab = await chromium.Open(site.Address, javaScript: false);
        await Expect(tab["header button >> visible=true"]).ToHaveCountAsync(0);
        await tab.Page.SetViewportSizeAsync(375, 667);

        Assert.InRange((await tab["header"].BoundingBoxAsync())!.Height, 44, 80);
        await tab.Page.GetByRole(AriaRole.Button, new() { Name = "Menu" }).PressAsync("Enter");
        await tab.Follow("Section 16");
        await tab.Shows("h1", "Section 16");
    }

    [Fact]
    public async Task WideContent_FitsAPhone_AndRowsStack()
    {
        var word = new string('x', 120);
        var cells = string.Concat(Enumerable.Repeat("<td>Collection</td>", 9));
        var text = new { type = "text", html = $"<p>{word}</p><table><tr>{cells}</tr></table>" };
        var page = await site.Publish(new { name = word, parent = (await site.Publish()).Id });
        await site.SetArea(page.Id, "main", text, new { type = "row", columns = new[] { new[] { text }, [text] } });
        await site.SetArea(page.Id, "aside", text);
        await site.Admin.Post($"{page.Api}/publish");
        await using var tab = await chromium.Open(site.Address + page.Uri);
        const string Tops = "columns => new Set(columns.map((column) => column.offsetTop)).size";

        Assert.Equal(1, await tab[".sv-column-6"].EvaluateAllAsync<int>(Tops));
        await tab.Page.SetViewportSizeAsync(375, 667);
        Assert.Equal(2, await tab[".sv-column-6"].EvaluateAllAsync<int>(Tops));
        await tab.IsAccessible();
    }

    [Theory]
    [InlineData("<h1>Own</h1>", "", "Own")]
    [InlineData("<p>Text</p>", "<h1>Own</h1>", "Own")]
    [InlineData("<p title='<h1><table>'>Text</p>", "", "Name")]
    public async Task Page_HasOneH1(string first, string second, string expected)
    {
        var page = await site.Publish(new { name = "Name" });
        await site.SetArea(page.Id, "main", new { type = "text", html = first }, new { type = "text", html = second });
        await site.Admin.Post($"{page.Api}/publish");

        var html = (await site.NewClient().Get(page.Uri)).Text;

        Assert.StartsWith($">{expected}</h1>", Assert.Single(html.Split("<h1").Skip(1)));
        Assert.DoesNotContain("sv-table-scroll", html);
    }

    [Fact]
    public async Task TemplateCopiedInTheFirstRelease_KeepsItsLook()
    {
        var source = await File.ReadAllTextAsync(Repository.PathOf("Platform.Tests/Fixtures/templates/0.1.0.liquid"));
        var template = await site.Create("templates", new { name = "Copied", source });
        var page = await site.Publish(new { name = "Old", template });

        await using var tab = await chromium.Open(site.Address + page.Uri);

        await Expect(tab["header"]).ToHaveCSSAsync("background-color", "rgb(20, 86, 140)");
        await Expect(tab[".site-name"]).ToHaveCSSAsync("color", "rgb(255, 255, 255)");
        await Expect(tab["main"]).ToHaveCSSAsync("width", "960px");
    }
}
