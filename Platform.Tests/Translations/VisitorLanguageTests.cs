using static Platform.Tests.Translations.BilingualSite;

namespace Platform.Tests.Translations;

public sealed class VisitorLanguageTests(BilingualSite both) : IClassFixture<BilingualSite>
{
    private readonly TestSite _site = both.Site;

    [Fact]
    public async Task LinkedPages_Anywhere_GetTheSameAlternates_AndOnlyWhatIsPublic()
    {
        var page = await _site.Publish();
        var german = await _site.Publish(
            new
            {
                name = "Seite",
                language = "de",
                translationOf = page.Id,
            }
        );
        var danish = await _site.Publish(
            new
            {
                name = "Side",
                language = "da",
                translationOf = page.Id,
            }
        );
        await _site.Admin.Put($"{danish.Api}/access", new { readers = new[] { "admin" } });
        var french = await _site.Publish(new { name = "Feuille", language = "fr" });
        await _site.Edit(french.Id, new { translationOf = page.Id });

        foreach (var html in new[] { await both.Visit(page.Uri), await both.Visit(german.Uri) })
        {
            Assert.Equal([$"sv {page.Uri}", "de /seite", $"x-default {page.Uri}"], Alternates(html));
            Assert.Equal([$"{page.Uri} Svenska", "/en English", "/seite Deutsch"], Switcher(html));
        }

        Assert.Empty(Alternates(await both.Visit(french.Uri)));
        var signedIn = (await (await _site.SignIn("admin")).Get(page.Uri)).Text;
        Assert.Contains("/side Dansk", Switcher(signedIn));
        Assert.Equal(3, Alternates(signedIn).Length);

        await _site.Admin.Delete(german.Api);
        Assert.Empty(Alternates(await both.Visit(page.Uri)));
    }

    [Fact]
    public async Task OwnTemplate_GetsTheVariables_AndNoAlternateTwice()
    {
        var source = """
            <head><link hreflang=X-Default rel="alternate" href="/own">{{ head }}</head>{{ site.startUrl }}
            {% for each in page.languages %}[{{ each.language }} {{ each.current }} {{ each.translated }}]{% endfor %}
            """;
        var template = await _site.Create("templates", new { name = "Own", source });
        var page = await _site.Publish(new { name = "Mall", template });
        Assert.Contains("[sv true true][en false false]", await both.Visit(page.Uri));

        var html = await both.Visit((await both.Publish(await both.Translate(page, "en"))).Uri);

        Assert.Equal(["sv /mall", "en /en/mall"], Alternates(html));
        Assert.Contains("</head>/en\n[sv false true][en true true]", html);
    }

    [Fact]
    public async Task EachTree_HasItsOwnMenusTrailAndErrorPage()
    {
        var english = await both.Publish(
            await both.Translate(await _site.Publish(new { name = "Skola" }), "en"),
            new { name = "School" }
        );

        var (inSwedish, inEnglish) = (await both.Visit("/skola"), await both.Visit(english.Uri));
        var missing = await both.Visit("/en/nowhere", 404);

        foreach (var menu in new[] { "site-menu", "pf pf-menu" })
        {
            Assert.Contains("/skola", Links(inSwedish, menu));
            Assert.DoesNotContain("/en", Links(inSwedish, menu));
            Assert.Contains("/en/school", Links(inEnglish, menu));
            Assert.All(Links(inEnglish, menu), link => Assert.StartsWith("/en/", link));
            Assert.Equal(Links(inEnglish, menu), Links(missing, menu));
        }

        Assert.Equal(["/en"], Links(inEnglish, "site-trail"));
        Assert.Contains("class=\"site-brand\" href=\"/en\"", inEnglish);
        Assert.Contains("<a href=\"/en\">Go to the start page", missing);
        Assert.Contains("Town hall", missing);
        Assert.Contains("Stadshuset", await both.Visit("/nowhere", 404));
    }

    [Fact]
    public async Task PageInAnotherLanguage_BecomesATree_OnlyWhileItHoldsATranslation()
    {
        var page = await _site.Publish();
        var top = await _site.Publish(new { name = "Norsk", language = "nb" });
        var below = await _site.Publish(new { name = "Om oss", parent = top.Id });
        Assert.Contains("/norsk", Links(await both.Visit(below.Uri), "site-menu"));

        await both.Publish(below, new { translationOf = page.Id });
        Assert.Equal([below.Uri], Links(await both.Visit(below.Uri), "site-menu"));
        Assert.DoesNotContain("/norsk", Links(await both.Visit("/"), "pf pf-menu"));
        Assert.Contains("/norsk", Links(await both.Visit("/"), "site-languages"));
        Assert.Contains("Stadshuset", await both.Visit("/norsk/nowhere", 404));
        Assert.DoesNotContain("sv-portlet", await both.Visit("/sign-in?returnUrl=/norsk"));

        await _site.Admin.Post($"{below.Api}/unpublish");
        Assert.Contains("/norsk", Links(await both.Visit("/"), "site-menu"));
    }

    [Fact]
    public async Task Search_KeepsToTheVisitorsTree_AlsoBeforeItHasAPageOfResults()
    {
        await both.Publish(await both.Translate(await _site.Publish(new { name = "Kajak" }), "en"));

        Assert.Contains($"name=\"search-in\" value=\"{both.English.Id}\"", await both.Visit("/en"));
        await Finds($"/sok?q=kajak&search-in={both.English.Id}", "/en/kajak");
        await Finds("/sok?q=kajak", "/kajak");

        await both.Publish(await both.At("/en/sok"), new { name = "Search" });
        Assert.Contains("action=\"/en/search\"", await both.Visit("/en"));
        await Finds("/en/search?q=kajak", "/en/kajak");

        async Task Finds(string address, string hit)
        {
            var hits = await Eventually.Gives(
                async () => Links(await both.Visit(address), "pf-hits", "ol"),
                found => found.Length > 0
            );
            Assert.Equal([hit], hits);
        }
    }

    private static string[] Alternates(string html) =>
        Matches(html, "<link rel=\"alternate\" hreflang=\"(.+?)\" href=\"http://[^/]+(.+?)\"");

    private static string[] Switcher(string html) =>
        Matches(html, "<a href=\"([^\"]+)\" lang=\"[^\"]+\" hreflang=[^>]+>(.+?)</a>");

    private static string[] Links(string html, string className, string element = "nav") =>
        Matches(
            string.Concat(Matches(html, $"(?s)<{element}[^>]* class=\"{className}\"(.*?)</{element}>")),
            "href=\"(.+?)\""
        );
}
