namespace Platform.Tests.Rights;

[Trait("Uses", "Storage")]
public sealed class SectionApiTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Author_ChangesNothingThatVisitorsSee()
    {
        var (top, inside, _, author, _, _) = await Section.On(site);
        var file = await site.UploadFile("fees.txt", [.. "old"u8], top.Id);
        var folder = await site.Create(
            "pages",
            new
            {
                name = "Box",
                type = "folder",
                parent = top.Id,
            }
        );
        var draft = await site.Create("pages", new { name = "Draft", parent = top.Id });
        await site.Publish(new { name = "Waits", parent = draft });
        var before = await SeenAt(top.Uri, inside.Uri, file["uri"], "/sitemap.xml");

        (
            await author.Patch(
                inside.Api,
                new
                {
                    revision = 1,
                    name = "Renamed",
                    html = "<p>New</p>",
                }
            )
        ).Expect(200);
        (
            await author.Put($"{top.Api}/areas/footer", new { blocks = new[] { new { type = "text", html = "New" } } })
        ).Expect(200);
        (await author.Post($"{top.Api}/copy", new { parent = top.Id })).Expect(200);
        Reply[] refused =
        [
            await author.Delete(inside.Api),
            await author.Delete($"/api/v1/pages/{draft}"),
            await author.Post($"{inside.Api}/move", new { position = 5 }),
            await author.Post($"{inside.Api}/move", new { parent = draft }),
            await author.Post(
                "/api/v1/pages",
                new
                {
                    name = "News",
                    type = "archive",
                    parent = top.Id,
                }
            ),
            await author.Post($"/api/v1/pages/{folder}/copy"),
            await author.Patch($"/api/v1/pages/{folder}", new { revision = 1, name = "Renamed" }),
            await author.Patch($"/api/v1/pages/{file["id"]}", new { revision = 1, description = "New" }),
            await author.Put($"/api/v1/files/{file["id"]}", Client.Body("new", "text/plain")),
            await author.Delete($"/api/v1/pages/{file["id"]}"),
        ];

        Assert.All(refused, reply => Assert.Contains("Only a publisher", reply.Expect(403).Detail));
        Assert.Equal(before, await SeenAt(top.Uri, inside.Uri, file["uri"], "/sitemap.xml"));
    }

    [Fact]
    public async Task AuthorsFile_Waits_UntilAPageThatUsesItIsPublished()
    {
        var (top, inside, _, author, publisher, _) = await Section.On(site);
        var visitor = site.NewClient();
        var (used, unused) = (await Upload(), await Upload());
        (await author.Patch($"/api/v1/pages/{used["id"]}", new { revision = 1, description = "Sea" })).Expect(200);
        (await author.Patch(inside.Api, new { revision = 1, html = $"""<img src="{used["uri"]}">""" })).Expect(200);
        (await author.Get(used["uri"])).Expect(200);
        (await visitor.Get(used["uri"])).Expect(404);

        (await publisher.Put($"{inside.Api}/schedule", new { publishAt = site.Clock.GetUtcNow().AddHours(1) })).Expect(
            200
        );
        site.Clock.Advance(TimeSpan.FromHours(1));
        await Eventually.Gives(() => visitor.Get(used["uri"]), reply => reply.Status == 200);

        Assert.Contains("alt=\"Sea\"", (await visitor.Get(inside.Uri)).Text);
        (await visitor.Get(unused["uri"])).Expect(404);
        (await publisher.Post($"/api/v1/pages/{unused["id"]}/publish")).Expect(200);
        (await visitor.Get(unused["uri"])).Expect(200);

        async Task<Reply> Upload() =>
            (
                await author.Post($"/api/v1/files?name=a.png&parent={top.Id}", Client.Body(Samples.Png, "image/png"))
            ).Expect(200);
    }

    [Fact]
    public async Task Publisher_CannotReachAcrossTheBorder_AndACopyNamesNobody()
    {
        var (top, inside, outside, _, publisher, _) = await Section.On(site);

        (await publisher.Post($"{inside.Api}/move", new { parent = outside.Id })).Expect(403);
        (await publisher.Post($"{inside.Api}/copy", new { parent = outside.Id })).Expect(403);
        (await publisher.Post($"{outside.Api}/copy", new { parent = top.Id })).Expect(403);
        (await publisher.Post($"{top.Api}/move", new { position = 0 })).Expect(403);
        (await publisher.Delete(top.Api)).Expect(403);
        (
            await publisher.Post(
                "/api/v1/pages",
                new
                {
                    name = "New",
                    parent = top.Id,
                    id = outside.Id,
                }
            )
        ).Expect(403);
        (await site.Admin.Delete(outside.Api)).Expect(200);
        (await publisher.Delete(inside.Api)).Expect(200);
        var copy = (await site.Admin.Post($"{top.Api}/copy")).Expect(200);

        Assert.Equal([top.Id], await IdsAt("/api/v1/pages"));
        Assert.Equal([inside.Id], await IdsAt("/api/v1/trashcan"));
        Assert.Empty(copy.Json["editors"]!["publishers"]!.AsArray());

        async Task<IEnumerable<string>> IdsAt(string path) =>
            (await publisher.Get(path)).Expect(200).Json.AsArray().Select(page => $"{page!["id"]}");
    }

    [Fact]
    public async Task Grants_AddUp_OutliveARestart_AndAreTakenAwayAtOnce()
    {
        var (top, inside, _, author, _, name) = await Section.On(site);
        (await site.Admin.Put($"{inside.Api}/editors", new { publishers = new[] { name } })).Expect(200);
        (await site.Admin.Put($"{top.Api}/access", new { readers = new[] { "admin" } })).Expect(200);
        await site.Restart();

        (await author.Post($"{inside.Api}/publish")).Expect(200);
        (await author.Post($"{top.Api}/publish")).Expect(403);
        Assert.Contains("site-edit-link", (await author.Get(top.Uri)).Expect(200).Text);
        Assert.Contains(
            "nobody",
            (await site.Admin.Put($"{top.Api}/editors", new { authors = new[] { "nobody" } })).Expect(400).Detail
        );
        (await site.Admin.Put($"{top.Api}/editors", new { author = new[] { name } })).Expect(400);

        (await site.Admin.Put($"{top.Api}/editors", new { })).Expect(200);
        (await author.Get(top.Api)).Expect(403);
        (await author.Get(top.Uri)).Expect(403);
        (await author.Get(inside.Api)).Expect(200);
    }

    private Task<string[]> SeenAt(params string[] uris) =>
        Task.WhenAll(uris.Select(async uri => (await site.NewClient().Get(uri)).Expect(200).Text));
}
