using System.Text.Json;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Platform.Content.Resources;

namespace Platform.Tests.Admin;

/// <summary>Reads every screen in Swedish, and fails on a word that only the English texts have.</summary>
public sealed class InlineWordsTests(TestSite site) : IClassFixture<TestSite>
{
    private const string NotTranslated = "script, style, code, kbd, pre, textarea, body [lang], [name=timeZone]";

    private static readonly string[] ReadAttributes = ["aria-label", "placeholder", "title", "alt", "data-confirm"];

    // Names in the test's own data, and words that Swedish has too.
    private static readonly string[] Names = ["admin", "Start", "form", "left", "PUT", "system"];

    [Fact]
    public async Task EveryScreen_InSwedish_HasNoEnglishWord()
    {
        var addresses = await FillSite();
        var (admin, visitor) = (await site.SignIn("admin"), site.NewClient());
        var english = EnglishWords();
        SortedSet<string> found = [];
        var screens = 0;

        foreach (var address in addresses)
        {
            var reply = await (address == "/admin/sign-in" ? visitor : admin).Get(address, "Accept-Language: sv");
            Assert.True(reply.Status < 500, $"{address} answered {reply.Status}.");
            if (reply.Text.StartsWith("<!doctype", StringComparison.Ordinal) || reply.Text.Contains("\n<!doctype"))
            {
                screens++;
                var texts = TextsOf(reply.Text).Where(text => WordsOf(text).Any(english.Contains));
                found.UnionWith(texts.Select(text => $"{address}: {text.Trim()}"));
            }
        }

        Assert.True(found.Count == 0, $"These are in English:\n{string.Join('\n', found)}");
        Assert.InRange(screens, 60, addresses.Count);
    }

    private static List<string> TextsOf(string html)
    {
        using var document = new HtmlParser().ParseDocument(html);
        Assert.Equal("sv", document.DocumentElement.GetAttribute("lang"));
        foreach (var element in document.QuerySelectorAll(NotTranslated))
        {
            element.Remove();
        }

        var attributes = document.All.SelectMany(element => ReadAttributes.Select(element.GetAttribute));
        return [.. document.Descendants<IText>().Select(text => text.Data), .. attributes.OfType<string>()];
    }

    /// <summary>Leaves out addresses, file names and settings.</summary>
    private static IEnumerable<string> WordsOf(string text) =>
        Regex.Matches(Regex.Replace(text, @"\S*([/_@]|\w\.\w)\S*", ""), @"\p{L}{2,}").Select(word => word.Value);

    private static HashSet<string> EnglishWords()
    {
        var messages = JsonSerializer.Deserialize<Dictionary<string, string>>(
            File.ReadAllText(Repository.PathOf("Platform.Admin/Wording/Messages.sv.json"))
        )!;
        var words = WordsTests.Entries("").Values.Concat(messages.Keys).SelectMany(WordsOf);
        var english = words.ToHashSet(StringComparer.OrdinalIgnoreCase);
        english.ExceptWith(WordsTests.Entries(".sv").Values.Concat(messages.Values).SelectMany(WordsOf));
        english.ExceptWith(Names);
        return english;
    }

    /// <returns>The address of each screen in the route table.</returns>
    private async Task<List<string>> FillSite()
    {
        (await site.Admin.Patch("/api/v1/site", new { name = "Kommunen", language = "sv" })).Expect(200);
        (await site.Upload("sopor", Bundle.Rest("wanting"))).Expect(200);
        (await site.Admin.Post("/api/v1/backups")).Expect(200);
        await site.Create("colors", new { name = "Hav", hex = "#14568c" });
        await site.Create("account/tokens", new { name = "Kiosken" });
        await site.Create("groups", new { name = "Skolan", members = new[] { "admin" } });
        var user = (await site.Admin.Get("/api/v1/account"))["id"];
        var file = (await site.UploadFile("hav.png", Samples.Png))["id"];
        var page = await site.Publish(
            new { name = "Synpunkter", html = """<p><a href="/saknas">Taxor</a></p>""" },
            (new Addon(site, "platform-form"), null)
        );
        await site.Edit(page.Id, new { name = "Lämna synpunkter" });
        await site.Create("redirects", new { from = "/gammal", to = page.Id });
        await site.Admin.Delete($"/api/v1/pages/{await site.Create("pages", new { name = "Utgången" })}");

        return
        [
            .. File.ReadLines(Repository.PathOf("Platform.Tests/Resilience/route-access.txt"))
                .Where(line => line.Contains(" PAGE /"))
                .Select(line => line.Split(' ')[^1])
                .Select(route =>
                    route.Replace("users/{id}", $"users/{user}").Replace("redirects/{id}", "redirects/new")
                )
                .Select(route => route.Replace("{id}", page.Id).Replace("{portletId}", page.Portlets[0]))
                .Select(route => route.Replace("{addon}", "sopor")),
            .. ResourceKinds.All.SelectMany(kind => new[] { $"/admin/site/{kind.Key}", $"/admin/site/{kind.Key}/new" }),
            $"/admin/pages/{file}",
            $"/admin/pages/{file}/organise",
            "/admin/addons/platform-form",
        ];
    }
}
