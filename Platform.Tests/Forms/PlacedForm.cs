using System.Text.Json.Nodes;

namespace Platform.Tests.Forms;

/// <summary>The built-in form, alone on a published page.</summary>
internal sealed record PlacedForm(TestSite Site, Page Page)
{
    public string Api => $"/api/v1/forms/{Page.Id}/{Page.Portlets[0]}";

    public string AdminUrl => $"/admin/forms/{Page.Id}/{Page.Portlets[0]}";

    /// <param name="settings">Null is the contact form.</param>
    public static async Task<PlacedForm> Publish(TestSite site, object? settings = null, string language = "en")
    {
        var page = new { name = TestSite.Unique("Contact"), language };
        return new(site, await site.Publish(page, (new Addon(site, "platform-form"), settings)));
    }

    public Task<FormVisit> Visit() => FormVisit.Open(Site.NewClient(), Page.Uri);

    public async Task Answer(params string[] fields) => (await (await Visit()).Send(fields)).Expect(303);

    public Task Message(string message) => Answer(FormVisit.Contact(message));

    public async Task<JsonNode> State() => (await Site.Admin.Get(Api)).Expect(200).Json;

    /// <summary>Newest first.</summary>
    public async Task<JsonArray> Answers(string query = "") =>
        (await Site.Admin.Get($"{Api}/answers{query}")).Expect(200).Json["answers"]!.AsArray();

    /// <summary>Each answer's last field, newest first.</summary>
    public async Task<string[]> Messages(string query = "") =>
        [.. (await Answers(query)).Select(answer => answer!["fields"]!.AsArray()[^1]!["value"]!.ToString())];

    public async Task Republish(object settings)
    {
        (await Site.Admin.Put($"{Page.Api}/portlets/{Page.Portlets[0]}/settings", settings)).Expect(200);
        (await Site.Admin.Post($"{Page.Api}/publish")).Expect(200);
    }

    /// <summary>Newest first, each as <c>actor action subject</c>.</summary>
    public async Task<string[]> Audit() =>
        [
            .. (await Site.Admin.Get($"/api/v1/audit?search={Page.Portlets[0]}"))
                .Json.AsArray()
                .Select(entry => $"{entry!["actor"]} {entry["action"]} {entry["subject"]}")
                .Where(entry => entry.Contains(" to the form ", StringComparison.Ordinal)),
        ];
}
