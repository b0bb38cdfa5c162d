using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Platform.Tests.Accounts;

/// <summary>Fills in forms and follows redirects over plain HTTP, at <c>localhost</c>, since passkeys need a name.</summary>
internal sealed class FormUser(TestSite site)
{
    private readonly Client _client = site.NewClient();

    public string Origin => site.Address.Replace("127.0.0.1", "localhost", StringComparison.Ordinal);

    public string Path { get; private set; } = "";

    public Reply Reply { get; private set; } = null!;

    private IDocument Document => new HtmlParser().ParseDocument(Reply.Text);

    private string HostHeader => $"Host: {new Uri(Origin).Authority}";

    public IElement Find(string selector) =>
        Document.QuerySelector(selector) ?? throw new KeyNotFoundException($"No {selector} at {Path}: {Reply.Text}");

    public string TextOf(string selector) => Find(selector).TextContent.Trim();

    public async Task<Reply> Open(string address)
    {
        var path = address.StartsWith('/') ? address : new Uri(address).PathAndQuery;
        return await Show(path, await _client.Get(path, HostHeader));
    }

    /// <summary>Sends the form that holds an element, with its hidden fields.</summary>
    public async Task<Reply> Submit(string selector, params (string Name, string Value)[] entered)
    {
        var action = Find(selector).Closest("form")!.GetAttribute("action") ?? Path;
        return await Show(action, await Post(action, selector, entered));
    }

    public Task<Reply> Post(string address, string selector, params (string Name, string Value)[] entered)
    {
        var fields = Find(selector)
            .Closest("form")!
            .QuerySelectorAll("input[type=hidden]")
            .Select(input => (Name: input.GetAttribute("name")!, Value: input.GetAttribute("value") ?? ""))
            .Concat(entered)
            .Select(field => KeyValuePair.Create(field.Name, field.Value));
        return _client.Post(address, new FormUrlEncodedContent(fields), HostHeader);
    }

    public async Task<Reply> GivePassword(
        string name,
        string page = "/admin/sign-in",
        string password = TestSite.Password
    )
    {
        await Open(page);
        return await Submit("[name=password]", ("name", name), ("password", password));
    }

    public Task<Reply> GiveCode(string code) => Submit("[name=code]", ("code", code));

    public async Task OpenFactorsAs(string name)
    {
        await GivePassword(name);
        await Open("/admin/second-factor");
        (await Submit("[name=password]", ("password", TestSite.Password))).Expect(200);
    }

    public async Task<bool> IsSignedIn() => (await _client.Get("/admin/account", HostHeader)).Status == 200;

    private async Task<Reply> Show(string path, Reply reply)
    {
        (Path, Reply) = (path, reply);
        return reply.Header("Location") is { } next ? await Open(next) : reply;
    }
}
