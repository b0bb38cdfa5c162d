namespace Platform.Tests.Support;

/// <summary>The npm package <c>oidc-provider</c> on loopback, and a site that has an admin origin of its own.</summary>
public sealed class IdentityProvider : IAsyncLifetime, IDisposable
{
    public const string Api = "/api/v1/single-sign-on";

    private readonly ChildProcess _process = new(
        "node",
        ["identity-provider.js"],
        Repository.PathOf("Platform.Tests/Tools")
    );
    private readonly Client _http = new(() => "");

    public string Issuer { get; private set; } = "";

    public TestSite Site { get; private set; } = null!;

    public string AdminOrigin => $"http://localhost:{Site.Port}";

    public async Task InitializeAsync()
    {
        var port = TestSite.FreePort();
        Site = await new TestSite
        {
            Port = port,
            Settings = [$"Admin:Origin=http://localhost:{port}", $"Site:Origin=http://127.0.0.1:{port}"],
        }.Started();
        Issuer = await _process.WaitFor(@"Listening at (\S+)");
    }

    public async Task DisposeAsync() => await Site.DisposeAsync();

    public void Dispose()
    {
        _process.Dispose();
        _http.Dispose();
    }

    /// <summary>Registers a client with the addresses that a site shows, or with those that are given.</summary>
    public async Task<(string Id, string Secret)> Register(TestSite site, string[]? redirects = null)
    {
        redirects ??= [.. (await site.Admin.Get(Api)).Json["redirectUris"]!.AsArray().Select(each => $"{each}")];
        var client = await _http.Post(
            $"{Issuer}/reg",
            new { redirect_uris = redirects, token_endpoint_auth_method = "client_secret_post" }
        );
        return (client.Expect(201)["client_id"], client["client_secret"]);
    }

    /// <summary>Switches single sign-on on, with nothing left of earlier settings.</summary>
    public async Task SetUp(TestSite site, params object[] rules)
    {
        await site.Admin.Delete(Api);
        var (clientId, clientSecret) = await Register(site);
        (
            await site.Admin.Patch(
                Api,
                new
                {
                    enabled = true,
                    issuer = Issuer,
                    clientId,
                    clientSecret,
                    rules,
                }
            )
        ).Expect(200);
    }

    /// <returns>The subject.</returns>
    public async Task<string> Person(object claims, string? subject = null)
    {
        subject ??= TestSite.Unique("subject");
        (await _http.Post($"{Issuer}/test/people/{subject}", claims)).Expect(200);
        return subject;
    }

    public Task SetClock(int hoursBehind) => _http.Post($"{Issuer}/test/hours-behind/{hoursBehind}");

    /// <summary>Signs in at the provider.</summary>
    /// <param name="redirectOf">Asks for an address with the browser's cookies, and gives where it leads.</param>
    /// <returns>The address that the provider sends the browser back to.</returns>
    public async Task<string> Visit(string start, string subject, Func<string, Task<string>> redirectOf)
    {
        var form = await redirectOf(await redirectOf(start));
        return await redirectOf(await redirectOf($"{new Uri(new Uri(Issuer), form)}?subject={subject}"));
    }
}
