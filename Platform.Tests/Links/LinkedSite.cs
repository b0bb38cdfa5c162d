using System.Text.Json.Nodes;

namespace Platform.Tests.Links;

internal static class LinkedSite
{
    public static object Html(string html) => new { type = "text", html };

    public static object LinkTo(string address, string words = "Opening hours") =>
        Html($"""<p><a href="{address}">{words}</a></p>""");

    public static object BuiltInApp(string name, object settings) =>
        new
        {
            type = "app",
            addon = $"platform-{name}",
            settings,
        };

    public static async Task<Page> Draft(this TestSite site, string name, string? parent, params object[] blocks)
    {
        var id = await site.Create("pages", new { name, parent });
        return new(id, (await site.SetArea(id, "main", blocks))["uri"], []);
    }

    public static async Task<Page> Live(this TestSite site, string name, string? parent, params object[] blocks)
    {
        var page = await site.Draft(name, parent, blocks);
        (await site.Admin.Post($"{page.Api}/publish")).Expect(200);
        return page;
    }

    public static async Task<Page> Picture(this TestSite site, string? parent, object? details = null)
    {
        var file = await site.UploadFile("sea.png", Samples.Png, parent);
        var saved = (await site.Edit(file["id"], details ?? new { })).Expect(200);
        return new(saved["id"], saved["uri"], []);
    }

    public static async Task Restrict(this TestSite site, Page page, params string[] readers) =>
        (await site.Admin.Put($"{page.Api}/access", new { readers })).Expect(200);

    /// <summary>Some members of each item, with spaces between.</summary>
    public static string[] Lines(this JsonNode? items, params string[] members) =>
        [.. items!.AsArray().Select(item => string.Join(' ', members.Select(name => TextOf(item![name]))).Trim())];

    private static string TextOf(JsonNode? value) => value is JsonArray list ? string.Join('+', list) : $"{value}";
}
