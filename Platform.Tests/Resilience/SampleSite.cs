using System.Text.Json.Nodes;

namespace Platform.Tests.Resilience;

/// <summary>
/// A site with something of everything that is stored, and the proof that it is all still there. Add to it, but never
/// take a check away.
/// </summary>
internal static class SampleSite
{
    public static async Task Fill(TestSite site)
    {
        (await site.Upload("versioned", Bundle.Versioned("1"))).Expect(200);
        (await site.Upload("versioned", Bundle.Versioned("2"), "?activate=true")).Expect(200);
        (
            await site.Upload(
                "sample",
                Bundle
                    .Rest("sample")
                    .Manifest(
                        "storage",
                        new JsonObject { ["collectionDataStore"] = "notes", ["keyValueDataStore"] = "votes" }
                    )
            )
        ).Expect(200);
        (await site.Upload("headless", Bundle.Web("headless"))).Expect(200);
        await site.Admin.Put("/api/v1/addons/sample/access", new { anonymous = new[] { "*" } });
        await site.Admin.Put("/api/v1/addons/sample/settings", new { word = "blåbär" });
        await site.Admin.Put("/api/v1/addons/sample/variables", new { API_KEY = "hidden" });
        await site.Create(
            "users",
            new
            {
                name = "Åsa",
                password = TestSite.Password,
                role = "member",
            }
        );
        await site.Create("groups", new { name = "Nurses", members = new[] { "Åsa" } });
        await site.Create(
            "metadata-fields",
            new
            {
                name = "Floor",
                identifier = "floor",
                type = "number",
            }
        );
        await site.Create(
            "oauth2-configurations",
            new
            {
                name = "Registry",
                identifier = "registry",
                clientId = "id",
                clientSecret = "secret",
                tokenEndpoint = "https://login.example.org/token",
            }
        );
        var template = await site.Create(
            "templates",
            new
            {
                name = "Plain",
                source = "{{ page.name }} {{ page.metadata.floor }} {{ page.html }}{{ page.portlets | first }}",
            }
        );
        var page = await site.Publish(
            new
            {
                name = "Clinic",
                html = "<p>Open daily</p>",
                template,
                metadata = new { floor = "3" },
            },
            (new Addon(site, "headless"), new { word = "hi" })
        );
        await site.Edit(page.Id, new { name = "Health centre" });
        await site.Admin.Post($"{page.Api}/publish");
        await site.Edit(page.Id, new { name = "A draft" });
        await site.Admin.Put($"{page.Api}/access", new { readers = new[] { "Nurses" } });
        await site.UploadFile("dot.png", Samples.Png, page.Id);
        await site.Admin.Delete((await site.Publish(new { name = "Deleted" })).Api);
        (
            await site.NewClient()
                .Post(
                    "/rest-api/sample",
                    new { token = (await site.Admin.Post("/api/v1/account/tokens", new { name = "Kiosk" }))["token"] }
                )
        ).Expect(200);
    }

    public static async Task Verify(TestSite site, bool hasKey = true)
    {
        var sample = (await site.NewClient().Get("/rest-api/sample")).Expect(200);
        Assert.Equal(
            ("blåbär", "first", "7", hasKey ? "hidden" : "none"),
            (sample["word"], sample["note"], sample["votes"], sample["secret"])
        );
        var (admin, member) = (site.NewClient($"Bearer {sample["token"]}"), await site.SignIn("Åsa"));

        Assert.Equal("2", (await admin.Get("/rest-api/versioned")).Text);
        Assert.Equal(2, (await admin.Get("/api/v1/addons/versioned/versions")).Json.AsArray().Count);
        (await site.NewClient().Get("/health-centre")).Expect(401);
        Assert.Equal("/health-centre", (await member.Get("/clinic")).Header("Location"));
        Assert.StartsWith("Health centre 3 <p>Open daily</p><div", (await member.Get("/health-centre")).Text);

        var draft = (await admin.Get("/rest-api/1/0/Site/Page%20Repository/Site%20Page/A%20draft/headless")).Expect(
            200
        );
        Assert.Contains("hi PLAIN", draft.Text);
        Assert.Contains("Clinic", (await admin.Get($"/api/v1/pages/{draft["id"]}/history")).Text);
        Assert.Equal(
            Samples.Png,
            (
                await member.Get(
                    (await admin.Get($"/rest-api/1/1/{draft["id"]}_localImageRepository/nodes?properties=URI")).Json[
                        0
                    ]!["properties"]!["URI"]!.ToString()
                )
            ).Bytes
        );
        Assert.Contains("Deleted", (await admin.Get("/api/v1/trashcan")).Text);
        Assert.Contains("Registry", (await admin.Get("/api/v1/oauth2-configurations")).Text);
        Assert.Contains("Nurses", (await admin.Get("/api/v1/audit")).Text);
        Assert.Contains("Greetings", (await admin.Get("/api/v1/outbox")).Text);
        await Eventually.Gives(
            () => member.Get("/rest-api/1/1/Site/search?query=daily"),
            found => found.Text.Contains("Health centre", StringComparison.Ordinal)
        );

        // New rows must not collide with those that are there.
        var hero = (new Addon(site, "platform-hero"), new { heading = "Built in" });
        var added = await site.Publish(new { name = TestSite.Unique("page") }, hero);
        Assert.Contains("Built in", (await member.Get(added.Uri)).Text);
    }
}
