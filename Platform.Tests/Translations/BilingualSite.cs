using System.Text.RegularExpressions;

namespace Platform.Tests.Translations;

/// <summary>A Swedish site with a search box, and a published English tree.</summary>
public sealed class BilingualSite : IAsyncLifetime
{
    public TestSite Site { get; } = new() { Settings = ["Site:Language=sv"] };

    public Page Start { get; private set; } = null!;

    public Page English { get; private set; } = null!;

    public static string[] Matches(string html, string pattern) =>
        [.. Regex.Matches(html, pattern).Select(found => string.Join(' ', found.Groups.Values.Skip(1)))];

    public async Task InitializeAsync()
    {
        await Site.Started();
        Start = await At("/");
        var results = await Site.Publish(
            new { name = "Sök", visibleInMenus = false },
            (new Addon(Site, "platform-search"), null)
        );
        await Site.SetArea(
            Start.Id,
            "header",
            BlockJson.App(new(Site, "platform-search"), new { resultsPage = results.Id })
        );
        await Site.SetArea(
            Start.Id,
            "footer",
            BlockJson.Text("Stadshuset"),
            BlockJson.App(new(Site, "platform-menu"), new { source = Start.Id })
        );
        await Publish(Start);

        English = await Translate(Start, "en");
        var footer = (await Site.Admin.Get(English.Api)).Json["areas"]!["footer"]![1]!;
        await Site.SetArea(English.Id, "footer", BlockJson.Text("Town hall"), footer);
        await Publish(English);
    }

    public async Task<Page> At(string uri)
    {
        var pages = (await Site.Admin.Get("/api/v1/pages")).Json.AsArray();
        return new(pages.Single(page => page!["uri"]!.ToString() == uri)!["id"]!.ToString(), uri, []);
    }

    public async Task<Page> Translate(Page page, string language, Client? client = null)
    {
        var made = (await (client ?? Site.Admin).Post($"{page.Api}/translate", new { language })).Expect(200);
        return new(made["id"], made["uri"], []);
    }

    public async Task<Page> Publish(Page page, object? change = null)
    {
        if (change is not null)
        {
            (await Site.Edit(page.Id, change)).Expect(200);
        }

        return page with
        {
            Uri = (await Site.Admin.Post($"{page.Api}/publish")).Expect(200)["uri"],
        };
    }

    public async Task<string> Visit(string uri, int status = 200) =>
        (await Site.NewClient().Get(uri)).Expect(status).Text;

    public async Task DisposeAsync() => await Site.DisposeAsync();
}
