using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Platform.Tests.Accounts;

namespace Platform.Tests.Cluster;

/// <summary>Values that PostgreSQL would refuse: too long for a column or an index, or not text to it.</summary>
public sealed class AwkwardValueTests
{
    private static readonly string[] Keys = ["a\0b", "a\u0001b", "a\u00010b", "a%b", "a_b", "a\\b", "ab"];

    // Random, since PostgreSQL compresses an index's keys.
    private readonly string _email = $"{RandomNumberGenerator.GetHexString(3000, lowercase: true)}@example.org";

    [Fact]
    public async Task AwkwardValues_WorkTheSameOnBoth_AndMoveFromSqliteToPostgres()
    {
        using var folder = new TempFolder();
        var key = $"SecretKey={TestSite.SecretKey}";
        var postgres = $"Postgres={await PostgresServer.NewSharedDatabase()}";
        await using var sqlite = await new TestSite { Settings = [key], InSqlite = true }.Started();
        await using var moved = new TestSite
        {
            Settings = [key, postgres],
            InSqlite = true,
            WithAdministrator = false,
        };

        var before = await Fill(sqlite, "before");
        await Verify(before);
        var (name, app, user) = await AuthenticatorApp.NewUser(sqlite, "member");
        using var passkey = new SoftPasskey();
        await user.Open("/admin/second-factor");
        await passkey.AddTo(user);
        await Run(["backup", folder["site.zip"], "--data", sqlite.DataFolder], key);
        await Run(["restore", folder["site.zip"], "--data", moved.DataFolder], key, postgres);

        await Verify(before with { Site = await moved.Started() });
        await Verify(await Fill(moved, "after"));
        moved.Clock.Advance(TimeSpan.FromMinutes(1));
        var (byCode, byPasskey) = (new FormUser(moved), new FormUser(moved));
        await byCode.GivePassword(name);
        await byCode.GiveCode(app.RecoveryCodes[0]);
        await passkey.SignIn(byPasskey);
        Assert.True(await byCode.IsSignedIn() && await byPasskey.IsSignedIn());
    }

    private static async Task Run(string[] arguments, params string[] settings)
    {
        var environment = Array.ConvertAll(settings, setting => $"Platform__{setting}");
        var (exitCode, output) = await ChildProcess.RunPlatform(arguments, environment);
        Assert.True(exitCode == 0, output);
    }

    private static async Task<Page> PublishDeepPage(TestSite site)
    {
        Page? page = null;
        while (page is not { Uri.Length: > 3000 })
        {
            page = await site.Publish(new { name = RandomNumberGenerator.GetHexString(200), parent = page?.Id });
        }

        return page;
    }

    private async Task<Filled> Fill(TestSite site, string mark)
    {
        var member = new
        {
            name = mark,
            password = TestSite.Password,
            role = "member",
            email = _email,
        };
        var user = await site.Create("users", member);
        var page = await PublishDeepPage(site);
        (await site.Admin.Delete(page.Api)).Expect(200);
        (await site.Admin.Post($"/api/v1/trashcan/{page.Id}/restore")).Expect(200);
        (await site.Edit(page.Id, new { name = "Renamed" })).Expect(200);
        (await site.Admin.Post($"{page.Api}/publish")).Expect(200);

        var stores = new JsonObject { ["keyValueDataStore"] = mark };
        var app = await site.Install(Bundle.Rest("awkward").Manifest("storage", stores));
        (await app.Send("POST", "/", new { mark, keys = Keys })).Expect(200);
        foreach (var key in Keys)
        {
            // Its name goes to the audit log.
            var identifier = TestSite.Unique("id");
            var client = new
            {
                name = $"{mark} {key}",
                identifier,
                clientId = key,
                provider = "google",
            };
            await site.Create("oauth2-configurations", client);
        }

        await app.Logs();
        return new Filled(site, mark, user, page, app.Name);
    }

    private async Task Verify(Filled filled)
    {
        var (site, mark, user, page, appName) = filled;
        var app = new Addon(site, appName);
        var users = (await site.Admin.Get("/api/v1/users")).Json.AsArray();
        Assert.Contains(_email, users.Single(each => $"{each!["id"]}" == user)!.ToString());
        Assert.EndsWith("/renamed", (await site.NewClient().Get(page.Uri)).Header("Location"));

        var read = await app.Send("PUT", "/", new { mark, keys = Keys });
        var expected = Enumerable.Range(0, Keys.Length + 1).Select(number => $"{number} {number}");
        Assert.Equal(expected, read.Expect(200).Json.AsArray().Select(each => $"{each}"));
        var indexed = await site.Admin.Get($"/api/v1/storage/records?store=key-value/{mark}");
        Assert.Equal($"{Keys.Length + 1}", indexed["total"]);

        foreach (var search in Keys.Select(key => Uri.EscapeDataString($"{mark} {key}".ToUpperInvariant())))
        {
            Assert.Single((await site.Admin.Get($"{app.Api}/logs?search={search}")).Expect(200).Json.AsArray());
            Assert.Single((await site.Admin.Get($"/api/v1/audit?search={search}")).Expect(200).Json.AsArray());
        }
    }

    private sealed record Filled(TestSite Site, string Mark, string User, Page Page, string App);
}
