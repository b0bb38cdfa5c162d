using System.Text.Json.Nodes;

namespace Platform.Tests.Reviews;

/// <summary>A published page that names an author and a publisher of its own.</summary>
internal sealed record ReviewedPage(TestSite Site, Page Page, Colleague Author, Colleague Publisher)
{
    public string Api => Page.Api;

    public static async Task<ReviewedPage> On(TestSite site)
    {
        var page = await site.Publish(new { name = TestSite.Unique("Hours"), html = "<p>Open at nine</p>" });
        var made = new ReviewedPage(site, page, await Colleague.On(site), await Colleague.On(site));
        await made.Name([made.Publisher.Name]);
        return made;
    }

    public async Task Name(string[] publishers) =>
        (await Site.Admin.Put($"{Api}/editors", new { authors = new[] { Author.Name }, publishers })).Expect(200);

    /// <returns>The new revision.</returns>
    public async Task<string> Write(string text, Colleague? writer = null)
    {
        var blocks = new[] { BlockJson.Text(text) };
        return (await (writer ?? Author).Api.Put($"{Api}/areas/main", new { blocks })).Expect(200)["revision"];
    }

    /// <summary>Has the author upload a file, and link to it.</summary>
    public async Task<Reply> Attach(string contents)
    {
        var body = Client.Body(contents, "application/octet-stream");
        var file = (await Author.Api.Post($"/api/v1/files?name=fees.txt&parent={Page.Id}", body)).Expect(200);
        await Write($"""<a href="{file["uri"]}">The fees</a>""");
        return file;
    }

    public Task<Reply> Replace(Reply file, string contents) =>
        Author.Api.Put($"/api/v1/files/{file["id"]}", Client.Body(contents, "application/octet-stream"));

    public async Task<Reply> Ask(string? comment = null) =>
        (await Author.Api.Post($"{Api}/review", comment is null ? null : new { comment })).Expect(200);

    public Task<Reply> Publish(string? revision = null) =>
        Publisher.Api.Post(revision is null ? $"{Api}/publish" : $"{Api}/publish?revision={revision}");

    public async Task<string> Live() => (await Site.NewClient().Get(Page.Uri)).Expect(200).Text;

    public async Task<JsonNode?> Review() => (await Site.Admin.Get(Api)).Json["review"];
}

internal sealed record Colleague(TestSite Site, string Name, Client Api)
{
    public static async Task<Colleague> On(TestSite site, string role = "member")
    {
        var (name, client) = await site.NewUser(role);
        (await site.Admin.Patch($"/api/v1/users/{name}", new { email = $"{name}@example.org" })).Expect(200);
        return new(site, name, client);
    }

    /// <summary>Oldest first. With no mail server, they stay in the outbox.</summary>
    public async Task<List<(string Subject, string Text)>> Mails() =>
        [
            .. (await Site.Admin.Get("/api/v1/outbox"))
                .Json.AsArray()
                .Reverse()
                .Where(mail => $"{mail!["recipients"]}".Contains(Name, StringComparison.Ordinal))
                .Select(mail => ($"{mail!["subject"]}", $"{mail["text"]}".ReplaceLineEndings("\n"))),
        ];

    public async Task<string[]> ToReview() =>
        [.. (await Api.Get("/api/v1/reviews")).Expect(200).Json["reviews"]!.AsArray().Select(page => $"{page!["id"]}")];
}
