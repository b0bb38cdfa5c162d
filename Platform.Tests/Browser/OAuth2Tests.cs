using System.Web;
using static Microsoft.Playwright.Assertions;

namespace Platform.Tests.Browser;

public sealed class OAuth2Tests(Chromium chromium) : IAsyncLifetime, IDisposable, IClassFixture<Chromium>
{
    private const string Secret = "the+client/secret";

    private ChildProcess _server = null!;
    private string _issuer = "";
    private TestSite _site = null!;

    public async Task InitializeAsync()
    {
        var port = TestSite.FreePort();
        _server = new ChildProcess(
            "node",
            ["oauth2-server.js", $"http://127.0.0.1:{port}/oauth2-client/login"],
            Repository.PathOf("Platform.Tests/Tools")
        );
        _issuer = await _server.WaitFor(@"Listening at (\S+)");
        _site = await new TestSite
        {
            Port = port,
            WithDemo = true,
            Settings = [$"Outbound:AllowedHosts:0={new Uri(_issuer).Authority}"],
        }.Started();
    }

    public async Task DisposeAsync() => await _site.DisposeAsync();

    public void Dispose() => _server.Dispose();

    [Fact]
    public async Task Administrator_ConfiguresAndTestsAClient_AndAnEditorPicksIt()
    {
        var page = await _site.Publish(new Addon(_site, "room-bookings"));
        await using var tab = await chromium.SignIn(_site, "/admin/site/oauth2-configurations/new");
        await tab.Shows("code", $"{_site.Address}/oauth2-client/login");
        await tab.Fill("Name", "Bookings");
        await tab.Fill("Identifier", "bookings");
        await tab["[name=provider]"].SelectOptionAsync("openid");
        await Expect(tab.Page.GetByLabel("Token endpoint")).ToBeHiddenAsync();
        await tab.Fill("Issuer", _issuer);
        await tab.Fill("Client ID", "town");
        await tab.Fill("Client secret", "wrong");
        await tab.Click("Save OAuth2 configuration");
        await tab.Follow("Bookings");
        await tab.Click("Test the saved configuration");
        await tab.Shows("[role=alert]", "invalid_client");

        await tab.Fill("Client secret", Secret);
        await SaveAndTest("does not refuse the client");
        await tab.Fill("Application scopes", "rooms");
        await SaveAndTest("gave a token");
        await tab.Screenshot("oauth2");
        Assert.DoesNotContain(Secret, HttpUtility.HtmlDecode(await tab.Page.ContentAsync()));

        await tab.Page.GotoAsync($"{_site.Address}/admin/pages/{page.Id}/portlets/{page.Portlets[0]}");
        await Expect(tab.Frame.Locator("option")).ToHaveTextAsync(["Nothing chosen", "Bookings"]);

        async Task SaveAndTest(string result)
        {
            await tab.Click("Save OAuth2 configuration");
            await tab.Shows("[role=status]", "saved");
            await tab.Click("Test the saved configuration");
            await tab.Shows("[role=status]", result);
        }
    }

    [Fact]
    public async Task Visitor_IsSentToSignIn_AndEachFailureReachesTheApp()
    {
        var id = await Configure(new { provider = "openid", issuer = _issuer });
        var page = await _site.Publish(
            new { name = "Rooms" },
            (new Addon(_site, "room-bookings"), new { oauth2 = id, api = $"{_issuer}/api" })
        );
        Assert.Contains("You are not signed in", (await _site.NewClient().Get(page.Standalone("/"))).Text);

        await using var refuser = await chromium.Open(_site.Address + page.Uri);
        await refuser.Click("Deny");
        await refuser.Shows("main", "cannot be shown without your permission");

        await using var tab = await chromium.Open(_site.Address + page.Uri);
        await tab.Click("Allow");
        await tab.Shows("main", "needs one more permission");
        await tab.Follow("Continue to the booking service");
        await tab.Shows("h1", "openid offline_access bookings");
        await tab.Click("Allow");
        await tab.Shows("main", "Tuesday at six");
        await tab.Shows("main", "The hall 1");

        // Twice, since the server rotates refresh tokens and revokes them all if an old one is used.
        for (var refreshes = 1; refreshes <= 2; refreshes++)
        {
            _site.Clock.Advance(TimeSpan.FromSeconds(250));
            var pages = await tab.Page.EvaluateAsync<string[]>(
                "url => Promise.all(Array.from({ length: 12 }, (_, n) => fetch(`${url}?n=${n}`).then((reply) => reply.text())))",
                page.Uri
            );
            Assert.All(pages, html => Assert.Contains("Tuesday at six", html));
            Assert.Equal(
                refreshes,
                (await Server("seen")).Json["grants"]!.AsArray().Count(grant => grant!.ToString() == "refresh_token")
            );
        }

        await Server("end-access-tokens");
        await tab.Page.ReloadAsync();
        await tab.Shows("main", "Tuesday at six");

        var tokens = (await Server("end-refresh-tokens")).Json["tokens"]!.AsArray().Select(token => token!.ToString());
        var exposed =
            await _site.StoredText()
            + await tab.Page.ContentAsync()
            + (await _site.Admin.Get("/api/v1/oauth2-configurations")).Json.ToString();
        Assert.All(tokens.Append(Secret), secret => Assert.DoesNotContain(secret, exposed));
        _site.Clock.Advance(TimeSpan.FromSeconds(301));
        await tab.Page.ReloadAsync();
        await tab.Shows("main", "Your sign-in has expired");
    }

    [Fact]
    public async Task State_WorksOnce_AndOnlyInTheBrowserThatBeganIt()
    {
        var id = await Configure(new { authorizationEndpoint = $"{_issuer}/auth", tokenEndpoint = $"{_issuer}/token" });
        var app = await _site.Install(Bundle.Rest("oauth2"));
        var visitor = _site.NewClient();
        var back = $"/oauth2-client/login?error=access_denied&state={(await Authorization(visitor, app, id))["state"]}";

        Assert.Contains("another browser", (await _site.NewClient().Get(back)).Expect(400).Text);
        Assert.Equal("/news", (await visitor.Get(back)).Expect(302).Header("Location"));
        (await visitor.Get(back)).Expect(400);

        (await visitor.Get($"{app.Url}/status?id={id}")).ExpectJson(
            "{ 'isValid': false, 'scopes': [], 'reason': 'access_denied' }"
        );
        (await app.Get($"/read?id={id}&url={_issuer}/api/bookings")).ExpectJson(
            "{ 'statusCode': 401, 'statusMessage': 'Unauthorized', 'body': { 'error': 'no_token' } }"
        );
        (await app.Get($"/read?id={id}&type=app&url={_issuer}/api/rooms")).ExpectJson("{ 'result': ['The hall 1'] }");
        foreach (
            var elsewhere in new[]
            {
                "https://example.org/",
                "//example.org",
                "/%5Cexample.org",
                $"{_site.Address}.example.org/",
                $"{_site.Address}//example.org",
                "javascript:1",
            }
        )
        {
            (await app.Get($"/link?id={id}&back={elsewhere}")).Expect(500);
        }
    }

    [Fact]
    public async Task IdToken_FromAnotherSignIn_IsRefused()
    {
        await using var upstream = await Upstream.Start();
        await using var site = await TestSite.Start($"Outbound:AllowedHosts:0={upstream.Authority}");
        var answer = Uri.EscapeDataString(
            $$"""{"access_token":"a","id_token":"x.{{System.Buffers.Text.Base64Url.EncodeToString("""{"nonce":"other"}"""u8)}}.x"}"""
        );
        var id = await site.Create(
            "oauth2-configurations",
            new
            {
                name = "A",
                identifier = "a",
                clientId = "a",
                defaultScopes = "openid",
                authorizationEndpoint = upstream.Url,
                tokenEndpoint = $"{upstream.Url}/answer?body={answer}",
            }
        );
        var visitor = site.NewClient();
        var state = (await Authorization(visitor, await site.Install(Bundle.Rest("oauth2")), id))["state"];

        Assert.Contains(
            "does not belong to this sign-in",
            (await visitor.Get($"/oauth2-client/login?code=c&state={state}")).Expect(400).Text
        );
    }

    [Fact]
    public async Task Presets_LeadToTheirProviders()
    {
        var app = await _site.Install(Bundle.Rest("oauth2"));
        Assert.Contains("tenant", (
                await _site.Admin.Post(
                    "/api/v1/oauth2-configurations",
                    new
                    {
                        name = "M",
                        identifier = "m",
                        clientId = "c",
                        provider = "microsoft",
                    }
                )
            ).Expect(400).Detail);

        var microsoft = await Authorization(
            _site.NewClient(),
            app,
            await Configure(new { provider = "microsoft", tenant = "town.example" })
        );
        var google = await Authorization(_site.NewClient(), app, await Configure(new { provider = "google" }));

        Assert.Equal(
            ("https://login.microsoftonline.com/town.example/oauth2/v2.0/authorize", "S256"),
            (microsoft["at"], microsoft["code_challenge_method"])
        );
        Assert.Equal(
            ("https://accounts.google.com/o/oauth2/v2/auth", "offline"),
            (google["at"], google["access_type"])
        );
    }

    /// <summary>The parameters of the address that a login link leads to, which is not followed.</summary>
    private static async Task<System.Collections.Specialized.NameValueCollection> Authorization(
        Client visitor,
        Addon app,
        string id
    )
    {
        var link = (await visitor.Get($"{app.Url}/link?id={id}&back={app.Site.Address}/news")).Expect(200).Text;
        var address = (await visitor.Get(link[app.Site.Address.Length..])).Expect(302).Header("Location")!.Split('?');
        return HttpUtility.ParseQueryString($"at={address[0]}&{address[1]}");
    }

    private async Task<Reply> Server(string command)
    {
        using var client = new Client(() => _issuer);
        return await client.Get($"/test/{command}");
    }

    private Task<string> Configure(object server)
    {
        var body = System.Text.Json.JsonSerializer.SerializeToNode(server)!;
        (body["name"], body["identifier"], body["clientId"], body["clientSecret"]) = (
            "Bookings",
            TestSite.Unique("id"),
            "town",
            Secret
        );
        (body["defaultScopes"], body["applicationScopes"]) = (
            new System.Text.Json.Nodes.JsonArray("openid", "offline_access"),
            "rooms"
        );
        return _site.Create("oauth2-configurations", body);
    }
}
