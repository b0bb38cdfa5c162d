using System.Text.Json.Nodes;

namespace Platform.Tests.Hooks;

public sealed class EventTests
{
    [Fact]
    public async Task ChangesToTheSite_ReachListeners_InOrder()
    {
        await using var site = await TestSite.Start();
        await site.Create(
            "metadata-fields",
            new
            {
                name = "Owner",
                identifier = "owner",
                type = "text",
            }
        );
        var app = await site.Install(Bundle.Rest("listener"));
        var page = await site.Publish();
        var folder = await site.Create("pages", new { name = "Folder", type = "folder" });
        await site.Admin.Post($"{page.Api}/move", new { parent = folder });
        (await site.Admin.Post($"{page.Api}/publish?revision=99")).Expect(409);
        await site.Admin.Post($"{page.Api}/unpublish");
        await site.Admin.Delete(page.Api);
        await site.Admin.Post($"/api/v1/trashcan/{page.Id}/restore");
        await site.Edit(folder, new { metadata = new { owner = "Parks" } });
        var file = (await site.UploadFile("a.txt", [1]))["id"];
        await site.Admin.Put($"/api/v1/files/{file}", Client.Body("b", "text/plain"));
        await site.Edit(
            file,
            new
            {
                name = "b.txt",
                tags = new[] { "x" },
                description = "B",
            }
        );
        var (member, browser) = ((await site.NewUser("member")).Name, site.NewClient());
        await site.Admin.Patch($"/api/v1/users/{member}", new { role = "editor" });
        await browser.Post("/sign-in", Client.Form($"name={member}&password={TestSite.Password}"));
        await browser.Post("/sign-out");

        var heard = await Heard(app, "sv:simpleuser:session:destroy");

        Assert.Equal(
            "publishing:publish structure:move publishing:unpublish trashcan:add trashcan:restore folder:update:metadata binary:create binary:update:content "
                + "binary:update:metadata binary:update:name binary:update:tags simpleuser:create simpleuser:update simpleuser:session:destroy",
            string.Join(
                ' ',
                heard
                    .Select(each => each["event"]!.ToString()[3..])
                    .Where(name => !name.StartsWith("every", StringComparison.Ordinal))
            )
        );
        var move = heard.Single(each => each["to"] is not null);
        Assert.Equal(
            (page.Id, folder, (await site.Admin.Get("/api/v1/account"))["id"]),
            (move["node"]!.ToString(), move["to"]!.ToString(), move["emitter"]!.ToString())
        );
    }

    [Fact]
    public async Task CustomEvent_ReachesListenersOfItsPrefix_AndAFailingOneBlocksNothing()
    {
        await using var site = await TestSite.Start();
        var (app, emitter) = (await site.Install(Bundle.Rest("listener")), await site.Install(Bundle.Rest("listener")));
        foreach (var name in new[] { "bad", "orders", "order:placed" })
        {
            (await emitter.Send("POST", "/emit", new { name })).Expect(204);
        }

        var heard = (await Heard(app, "order:placed"))
            .Where(each => !each["event"]!.ToString().StartsWith("sv:", StringComparison.Ordinal))
            .ToList();

        Assert.Equal(["second listener", "order:placed"], heard.Select(each => each["event"]!.ToString()));
        Assert.Equal(("7", "anonymous"), (heard[1]["number"]!.ToString(), heard[1]["emitter"]!.ToString()));
        Assert.Contains(await app.Logs(), line =>
            line.Contains("The event bad failed") && line.Contains("a listener cannot emit")
        );
        (await emitter.Send("POST", "/emit", new { name = "sv:publishing:publish" })).Expect(500);
        (await emitter.Send("POST", "/emit", new { name = "två ord" })).Expect(500);
    }

    [Fact]
    public async Task Listener_ReadsTheEventsNode_AndNoOtherHiddenOne()
    {
        await using var site = await TestSite.Start();
        var closed = await site.Publish(new { name = "Closed" });
        await site.Admin.Put($"{closed.Api}/access", new { readers = new[] { "admin" } });
        var app = await site.Install(Bundle.Rest("event-node"));

        var page = await site.Publish(new { name = "Minutes", parent = closed.Id });
        await site.UploadFile("minutes.txt", [1], page.Id);
        await app.Get($"/forge?id={page.Id}");
        await site.Admin.Post($"{page.Api}/unpublish");
        await site.Admin.Delete(page.Api);

        var seen = $"Minutes {site.Address} parent=null files=0 below=true rest=200";
        Assert.Equal(
            [
                $"sv:publishing:publish {seen}",
                "forged null",
                $"sv:publishing:unpublish {seen}",
                $"sv:trashcan:add {seen}",
            ],
            (await Heard(app, "sv:trashcan:add")).Select(each => $"{each["event"]} {each["seen"] ?? "null"}")
        );
    }

    [Fact]
    public async Task Timers_FollowTheClock()
    {
        await using var site = await TestSite.Start();
        var app = await site.Install(Bundle.Rest("listener"));

        site.Clock.Advance(TimeSpan.FromMinutes(6));
        await Heard(app, "sv:every-5-minutes");
        site.Clock.Advance(TimeSpan.FromDays(1));

        Assert.Equal("anonymous", (await Heard(app, "sv:every-day"))[^1]["emitter"]!.ToString());
    }

    [Fact]
    public async Task SlowListener_HoldsUpNoOtherAddon_AndACrashLosesNoEvent()
    {
        await using var upstream = await Upstream.Start();
        using var data = new TempFolder();
        var address = "";
        using var admin = new Client(() => address, Client.Basic("admin", TestSite.Password));
        using (var host = await Serve())
        {
            foreach (var name in new[] { "slow", "quick" })
            {
                (
                    await admin.Post(
                        $"/api/v1/addons/{name}/versions",
                        Client.Body(Bundle.Rest("listener").Zip(), "application/zip")
                    )
                ).Expect(200);
            }

            await admin.Put("/api/v1/addons/slow/settings", new { wait = $"{upstream.Url}/hold" });
            var page = (await admin.Post("/api/v1/pages", new { name = "News" }))["id"];
            await admin.Post($"/api/v1/pages/{page}/publish");
            await admin.Post($"/api/v1/pages/{page}/unpublish");
            await upstream.NextCall();
            await Eventually.Gives(
                () => admin.Get("/api/v1/addons/quick/logs"),
                logs => logs.Text.Contains("publishing:unpublish")
            );
            Assert.DoesNotContain("publishing", (await admin.Get("/api/v1/addons/slow/logs")).Text);
        }

        upstream.Release.SetResult();
        using var restarted = await Serve();

        Assert.Contains(
            "publishing:publish",
            (
                await Eventually.Gives(
                    () => admin.Get("/api/v1/addons/slow/logs"),
                    logs => logs.Text.Contains("publishing:unpublish")
                )
            ).Text
        );

        async Task<ChildProcess> Serve()
        {
            var host = ChildProcess.Platform(
                data.Path,
                ["--data", data.Path, "--urls", "http://127.0.0.1:0", "--no-demo"],
                "Platform__Admin__User=admin",
                $"Platform__Admin__Password={TestSite.Password}",
                $"Platform__Outbound__AllowedHosts__0={upstream.Authority}",
                "Platform__Outbound__RequesterSeconds=100",
                "Platform__Limits__ScriptSeconds=100"
            );
            address = await host.WaitFor(@"running at (\S+)");
            return host;
        }
    }

    [Fact]
    public async Task AListener_GetsUrlsAtThePublicOrigin()
    {
        await using var site = await TestSite.Start("Site:Origin=https://www.example.org");
        var app = await site.Install(Bundle.Rest("event-url"));

        var page = await site.Publish();

        await Eventually.Gives(app.Logs, logs => logs.Contains($"info: https://www.example.org{page.Uri}"));
    }

    private static async Task<List<JsonNode>> Heard(Addon app, string last) =>
        [
            .. (await Eventually.Gives(app.Logs, logs => logs.Any(line => line.Contains($"\"{last}\""))))
                .Where(line => line.StartsWith("info: ", StringComparison.Ordinal))
                .Select(line => JsonNode.Parse(line[6..])!),
        ];
}
