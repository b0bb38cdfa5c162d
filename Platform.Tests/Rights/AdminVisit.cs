namespace Platform.Tests.Rights;

/// <summary>Calls the admin UI as its scripts do, and fails on any telltale in an answer.</summary>
internal sealed class AdminVisit(Client client, string token)
{
    private const string AsScript = "X-Requested-With: XMLHttpRequest";

    public static async Task<AdminVisit> Of(Client client) =>
        new(client, (await client.Get("/admin/choices?handler=Uploads")).Expect(200)["token"]);

    public async Task<Reply> Get(string path, int status = 200) =>
        Checked(path, await client.Get(path, AsScript), status);

    public Task<Reply> Post(string path, string form, int status = 200) => Post(path, Client.Form(form), status);

    public async Task<Reply> Post(string path, HttpContent body, int status = 200) =>
        Checked(path, await client.Post(path, body, $"RequestVerificationToken: {token}", AsScript), status);

    public Task<Reply> Upload(string query, int status = 200) =>
        Post($"/admin/choices?handler=Upload&{query}", Client.Body(Samples.Png, "application/octet-stream"), status);

    /// <summary>What the frame shows that a handler leads to.</summary>
    public async Task<Reply> Frame(string path) => await Get((await Get(path, 302)).Header("Location")!);

    public static Reply Checked(string path, Reply reply, int status)
    {
        var at = reply.Text.IndexOf("telltale", StringComparison.OrdinalIgnoreCase);
        Assert.True(at < 0, $"{path} tells: {reply.Text[Math.Max(0, at - 100)..]}");
        Assert.True(reply.Status == status, $"{path} gave {reply.Status}, not {status}: {reply.Text}");
        return reply;
    }
}
