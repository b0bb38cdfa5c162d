using System.Text.RegularExpressions;
using System.Web;
using Microsoft.Extensions.DependencyInjection;
using Platform.Host.Cluster;
using Platform.Tests.Addresses;
using Platform.Tests.Forms;
using Platform.Tests.Search;

namespace Platform.Tests.Cluster;

/// <summary>
/// Changes are made through A. B is asked only as a visitor would, since the management API would make it catch up.
/// </summary>
public sealed class SameBehaviourTests(TwoNodes nodes) : IClassFixture<TwoNodes>
{
    private TestSite A => nodes.A;

    private TestSite B => nodes.B;

    [Fact]
    public async Task ABuiltInAddon_IsOneAndTheSameOnBothNodes()
    {
        var page = await A.Publish(
            new { name = "Film" },
            (new Addon(A, "platform-embed"), new { url = "vimeo.com/1" })
        );

        (await A.Admin.Put("/api/v1/addons/platform-embed/settings", new { vimeo = true })).Expect(200);

        await Eventually.Gives(() => B.NewClient().Get(page.Uri), reply => reply.Text.Contains("<iframe"));
        Assert.DoesNotContain("platform-embed-2", (await B.Admin.Get("/api/v1/addons?builtIn=true")).Text);
    }

    [Fact]
    public async Task ARedirect_ReachesTheOtherNode_AndLeavesIt()
    {
        var added = await A.Redirect("/old.php?id=1", "https://example.org/1");
        await Eventually.Gives(() => B.Leads("/old.php?id=1"), url => url == "https://example.org/1");

        await A.Admin.Delete($"{Redirecting.Api}/{added["id"]}");

        await Eventually.Gives(() => B.Leads("/old.php?id=1"), status => status == "404");
    }

    [Fact]
    public async Task AFormFromOneNode_IsStoredOnce_WhicheverNodesItIsSentTo()
    {
        var form = await PlacedForm.Publish(A);
        await Eventually.Gives(() => B.NewClient().Get(form.Page.Uri), reply => reply.Status == 200);
        using var visitor = nodes.Alternating();
        var visit = await FormVisit.Open(visitor, form.Page.Uri);

        var clicks = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => visit.Send(FormVisit.Contact("Once"))));

        Assert.All(clicks, click => click.Expect(303));
        Assert.Equal(["Once"], await form.Messages());
    }

    [Fact]
    public async Task DeploysRollbacksAccessAndTokens_ReachTheOtherNode()
    {
        var app = await A.Install(Bundle.Versioned("1"));
        var (first, there) = ((await A.Admin.Get($"{app.Api}/versions")).Json[0]!["id"], app with { Site = B });
        await Eventually.Gives(() => there.Get("/"), reply => reply.Text == "1");
        await A.Upload(app.Name, Bundle.Versioned("2"), "?activate=true");
        await Eventually.Gives(() => there.Get("/"), reply => reply.Text == "2");
        await A.Admin.Put($"{app.Api}/active", new { id = first });
        await Eventually.Gives(() => there.Get("/"), reply => reply.Text == "1");
        await A.Admin.Put($"{app.Api}/access", new { anonymous = Array.Empty<string>() });
        await Eventually.Gives(() => there.Get("/"), reply => reply.Status == 401);

        var token = await A.Admin.Post("/api/v1/account/tokens", new { name = "Kiosk" });
        var kiosk = B.NewClient($"Bearer {token["token"]}");
        await Eventually.Gives(() => kiosk.Get(app.Url), reply => reply.Text == "1");
        await A.Admin.Delete($"/api/v1/account/tokens/{token["id"]}");
        await Eventually.Gives(() => kiosk.Get(app.Url), reply => reply.Status == 401);

        await A.Admin.Delete(app.Api);
        await Eventually.Gives(() => there.Get("/"), reply => reply.Status == 404);
    }

    [Fact]
    public async Task ChangesToTheSite_ReachTheOtherNode_AndItsReusedRenderings()
    {
        var app = await A.Install(Bundle.Web("reads"));
        var page = await A.Publish(new { name = "Before" }, (app, new { steps = new[] { "page", "globalSetting" } }));
        await Shows("/before", """["Before",null]""");

        await A.Admin.Put($"{app.Api}/settings", new { word = "new" });
        await Shows("/before", """["Before","new"]""");
        await A.Edit(
            page.Id,
            new
            {
                name = "After",
                template = await A.Create(
                    "templates",
                    new { name = "Bare", source = "Bare {{ page.portlets | first }}" }
                ),
            }
        );
        await A.Admin.Post($"{page.Api}/publish");
        Assert.StartsWith("Bare", (await Shows("/after", """["After","new"]""")).Text);
        Assert.Equal("/after", (await B.NewClient().Get("/before")).Header("Location"));

        await A.Admin.Put($"{page.Api}/access", new { readers = new[] { "admin" } });
        await Eventually.Gives(() => B.NewClient().Get("/after"), reply => reply.Status == 401);
        await A.Admin.Delete(page.Api);
        await A.Admin.Delete($"/api/v1/trashcan/{page.Id}");
        await Eventually.Gives(() => B.NewClient().Get("/after"), reply => reply.Status == 404);

        Task<Reply> Shows(string path, string text) =>
            Eventually.Gives(
                () => B.NewClient().Get(path),
                reply => reply.Text.Contains(text, StringComparison.Ordinal)
            );
    }

    [Fact]
    public async Task Nodes_AreListed_WithOneLeader()
    {
        await using var alone = await new TestSite { InSqlite = true }.Started();

        // These nodes share a process, so only their starting times tell them apart, and they started together.
        await B.Restart();
        var both = await Eventually.Gives(
            () => ListedBy(A),
            listed => listed.Count == 2 && listed.Any(node => node.Leads)
        );

        Assert.Single(both, node => node.Leads);
        Assert.NotEqual(both.Single(node => node.IsThis), (await ListedBy(B)).Single(node => node.IsThis));
        var only = Assert.Single(await ListedBy(alone));
        Assert.True(only is { IsThis: true, Leads: true });
        Assert.All(both, node => Assert.Equal(only.Version, node.Version));

        static Task<IReadOnlyList<NodeStatus>> ListedBy(TestSite node) =>
            node.Host.Services.GetRequiredService<ClusterNodes>().ReadAsync();
    }

    [Fact]
    public async Task WritersOnBothNodes_TakeTurns()
    {
        var made = await Task.WhenAll(
            Enumerable
                .Range(0, 10)
                .Select(number => (number % 2 == 0 ? A : B).Admin.Post("/api/v1/pages", new { name = "Twin" }))
        );
        var users = await Task.WhenAll(
            new[] { A, B }.Select(node =>
                node.Admin.Post(
                    "/api/v1/users",
                    new
                    {
                        name = "Twin",
                        password = TestSite.Password,
                        role = "member",
                    }
                )
            )
        );

        Assert.Equal(10, made.Select(page => page.Expect(200)["uri"]).Distinct().Count());
        Assert.Equal([200, 409], users.Select(reply => reply.Status).Order());
    }

    [Fact]
    public async Task SessionsSignInAndAntiforgery_NeedNoStickyRouting()
    {
        var (app, _) = await nodes.Install(Bundle.Rest("session"));
        using var visitor = nodes.Alternating();
        await visitor.Put(app.Url, new { first = 1 });
        await Task.WhenAll(Enumerable.Range(0, 8).Select(number => visitor.Put($"{app.Url}?key{number}=1")));
        Assert.Equal(9, (await visitor.Get(app.Url)).Json.AsObject().Count);

        // Antiforgery tokens are not tied to the port.
        var token = Regex
            .Match((await visitor.Get("/admin/sign-in")).Text, "__RequestVerificationToken\"[^>]* value=\"([^\"]+)")
            .Groups[1]
            .Value;
        (
            await visitor.Post(
                "/admin/sign-in",
                Client.Form($"name=admin&password={TestSite.Password}&__RequestVerificationToken={token}")
            )
        ).Expect(302);
        (await visitor.Get("/admin/addons")).Expect(200);
        (await visitor.Get("/admin/addons")).Expect(200);
        Assert.Equal(9, (await visitor.Get(app.Url)).Json.AsObject().Count);
    }

    [Fact]
    public async Task OAuth2_GoesOnAcrossNodes_AndATokenIsFetchedOnce()
    {
        var endpoint =
            $"{nodes.Upstream.Url}/answer?delay=300&body={Uri.EscapeDataString("""{"access_token":"granted"}""")}";
        var id = await A.Create(
            "oauth2-configurations",
            new
            {
                name = "A",
                identifier = "a",
                clientId = "a",
                applicationScopes = "all",
                authorizationEndpoint = nodes.Upstream.Url,
                tokenEndpoint = endpoint,
            }
        );
        var (onA, onB) = await nodes.Install(Bundle.Rest("oauth2"));
        using var visitor = nodes.Alternating();

        var link = new Uri((await visitor.Get($"{onA.Url}/link?id={id}&back=/news")).Text).PathAndQuery;
        var state = HttpUtility.ParseQueryString(new Uri((await visitor.Get(link)).Header("Location")!).Query)["state"];
        Assert.Equal("/news", (await visitor.Get($"/oauth2-client/login?code=c&state={state}")).Header("Location"));
        Assert.Equal("true", (await visitor.Get($"{onA.Url}/status?id={id}"))["isValid"]);

        var answers = await Task.WhenAll(
            new[] { onA, onB, onA, onB }.Select(app =>
                app.Get($"/read?id={id}&type=app&url={nodes.Upstream.Url}/answer%3Fbody=1")
            )
        );
        Assert.All(answers, answer => Assert.Equal("1", answer["result"]));
        Assert.Equal(2 + answers.Length, nodes.Upstream.Calls.Reader.Count);
    }

    [Theory]
    [InlineData("")]
    [InlineData("&shared=town")]
    public async Task Caches_AreShared_AndPurgedEverywhere(string which)
    {
        var (onA, onB) = await nodes.Install(Bundle.Rest("cache"));

        await onA.Get($"/key?value=old{which}");
        (await onB.Get($"/key?value=other{which}")).ExpectJson("{'produced': false, 'value': 'old'}");
        await onA.Send("DELETE", $"/key?{which}");
        (await onA.Get($"/key?value=new{which}")).ExpectJson("{'produced': true, 'value': 'new'}");

        (
            await Eventually.Gives(() => onB.Get($"/key?value=other{which}"), reply => reply["value"] != "old")
        ).ExpectJson("{'produced': false, 'value': 'new'}");
    }

    [Fact]
    public async Task EachIndex_FollowsTheLog_AndANewNodeBuildsItsOwn()
    {
        var (onA, onB) = await nodes.Install(StorageTests.App);
        await A.Publish(new { name = "Harbour", html = "<p>Lighthouses</p>" });
        for (var count = 1; count <= 5; count++)
        {
            await StorageTests.Call(onA, "add", new { count });
            Assert.Equal(count, (await StorageTests.Call(onB, "find", "*")).AsArray().Count);
        }

        await using var late = await nodes.NewNode().Started();

        Assert.Equal(5, (await StorageTests.Call(onA with { Site = late }, "find", "*")).AsArray().Count);
        foreach (var node in new[] { B, late })
        {
            await Eventually.Gives(
                () => node.NewClient().Get("/rest-api/1/1/Site/search?query=lighthouses"),
                found => found.Text.Contains("Harbour", StringComparison.Ordinal)
            );
        }
    }
}
