using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Copying;
using Platform.Content.Site;

namespace Platform.Tests.Content;

[Trait("Uses", "Storage")]
public sealed class CopyTests(TestSite site) : IClassFixture<TestSite>
{
    private readonly Client _visitor = site.NewClient();

    [Fact]
    public async Task Copy_IsADraftWithItsOwnBlocksAndFiles_AndNoHistoryOrSchedule()
    {
        var app = await site.Install(Bundle.Web("portlet"));
        var page = await site.Publish(new { name = "Pier", html = "<p>Boats</p>" }, (app, new { label = "x" }));
        await site.Publish(new { name = "Below", parent = page.Id });
        var file = await site.UploadFile("fees.txt", "ten"u8.ToArray(), page.Id);
        (await site.Admin.Put($"{page.Api}/schedule", new { unpublishAt = "2099-01-01T00:00:00Z" })).Expect(200);

        var copy = (await site.Admin.Post($"{page.Api}/copy")).Expect(200);

        Assert.Equal(["Pier", "/pier-2", "<p>Boats</p>"], [copy["name"], copy["uri"], copy["html"]]);
        Assert.NotEqual(page.Portlets[0], $"{copy.Json["portlets"]![0]!["id"]}");
        Assert.Empty(Children(copy));
        Assert.Null(copy.Json["unpublishAt"]);
        (await site.Admin.Get($"/api/v1/pages/{copy["id"]}/history")).ExpectJson("[]");
        var copiedFile = $"{(await FileOf(copy["id"]))["uri"]}";
        (await _visitor.Get(copy["uri"])).Expect(404);
        (await _visitor.Get(copiedFile)).Expect(404);
        Assert.Contains("\"created\"", (await site.Admin.Get($"/api/v1/audit?search={copy["id"]}")).Text);

        await site.Admin.Post($"/api/v1/pages/{copy["id"]}/publish");
        (await site.Admin.Put($"/api/v1/files/{file["id"]}", Client.Body("twenty", "text/plain"))).Expect(200);
        Assert.Contains("root x GET", (await _visitor.Get(copy["uri"])).Text);
        Assert.Equal("ten", (await _visitor.Get(copiedFile)).Text);
    }

    [Fact]
    public async Task References_WithinTheSection_LeadToTheCopies_AndOthersStay()
    {
        var app = await site.Install(Bundle.Web("portlet"));
        var outside = await site.Publish(new { name = "Outside" });
        var top = await site.Publish(new { name = "Skola" });
        var inner = await site.Publish(new { name = "Mat", parent = top.Id }, (app, null));
        var image = await site.UploadFile("sjö.png", Samples.Png, inner.Id);
        await Create("link", top.Id, target: inner.Id);
        await site.Create(
            "metadata-fields",
            new
            {
                name = "See",
                identifier = "see",
                type = "link",
            }
        );
        await site.Edit(top.Id, new { image = image["id"], metadata = new { see = inner.Id } });
        await site.SetArea(top.Id, "aside", Blocks(inner.Id, inner.Uri, image["id"], image["uri"], inner.Portlets[0]));

        var copy = await Copy(top.Id, new { subtree = true });

        var innerCopy = await Get(Children(copy)[0]);
        var imageCopy = await FileOf(innerCopy["id"]);
        var blocks = Blocks(
            innerCopy["id"],
            $"/{innerCopy["id"]}.html",
            $"{imageCopy["id"]}",
            $"{imageCopy["uri"]}",
            $"{innerCopy.Json["portlets"]![0]!["id"]}"
        );
        Assert.Equal(AsideOf(await site.SetArea(outside.Id, "aside", blocks)), AsideOf(copy));
        Assert.Equal($"{imageCopy["id"]}", copy["image"]);
        Assert.Equal(innerCopy["id"], $"{copy.Json["metadata"]!["see"]}");
        Assert.Equal(innerCopy["id"], (await Get(Children(copy)[1]))["target"]);

        object[] Blocks(string pageId, string pageUri, string imageId, string imageUri, string portlet)
        {
            var html = $"""
                <p><a href="/{pageId}.html">By id</a> <a href="{pageUri}?a=1&amp;b=2#lunch">By address</a>
                <a href="{outside.Uri}">Outside</a> <img src="{imageUri}" alt=""> The words href="{inner.Uri}"</p>
                """;
            var settings = new
            {
                page = pageId,
                pages = new[] { outside.Id, pageId },
                joined = $"{pageId},{imageId}",
                nested = new
                {
                    portlet,
                    url = pageUri,
                    count = 2,
                },
                elsewhere = $"https://example.org/{inner.Id}.html",
            };
            object[] column =
            [
                new
                {
                    type = "image",
                    image = imageId,
                    link = pageId,
                },
            ];
            return
            [
                new { type = "text", html },
                new { type = "row", columns = new[] { column } },
                new
                {
                    type = "app",
                    addon = app.Name,
                    settings,
                },
            ];
        }

        static string AsideOf(Reply page) =>
            Regex.Replace(page.Json["areas"]!["aside"]!.ToJsonString(), "\"id\":[^,]+,", "");
    }

    [Fact]
    public async Task CopyBelowItself_Ends_KeepsOrderAndDates_AndLeavesTheTrashcanOut()
    {
        var archive = await Create("archive");
        var article = await site.Publish(
            new
            {
                name = "First",
                type = "article",
                parent = archive,
            }
        );
        var folder = await Create("folder", archive);
        await site.Admin.Delete($"/api/v1/pages/{await Create("page", archive)}");

        var copy = await Copy(
            archive,
            new
            {
                parent = folder,
                subtree = true,
                name = "Again",
            }
        );

        Assert.Equal(["Again", folder], [copy["name"], copy["parent"]]);
        Assert.Equal("false", copy["visibleInMenus"]);
        Assert.Equal(2, Children(copy).Length);
        Assert.Empty(Children(await Get(Children(copy)[1])));
        var articleCopy = await Get(Children(copy)[0]);
        var published = site.Host.Services.GetRequiredService<SiteStore>().Tree.Get(article.Id).FirstPublished!;
        Assert.Equal(published.Time, articleCopy.Json["date"]!.GetValue<DateTimeOffset>());
        (await _visitor.Get(articleCopy["uri"])).Expect(404);
    }

    [Fact]
    public async Task InheritedRestriction_IsKept_UnlessTheNewPlaceIsAsStrict()
    {
        var (member, _) = await site.NewUser("member");
        var (other, _) = await site.NewUser("member");
        var section = await Restricted(member);
        var page = await Create("page", section);

        Assert.Null((await Copy(page, new { })).Json["readers"]);
        Assert.Null((await Copy(page, new { parent = await Restricted() })).Json["readers"]);
        foreach (var parent in new[] { await Create("folder"), await Restricted(member, other) })
        {
            var copy = await Copy(page, new { parent });
            Assert.Equal(member, $"{Assert.Single(copy.Json["readers"]!.AsArray())}");
        }

        async Task<string> Restricted(params string[] readers)
        {
            var id = await Create("folder");
            return (await site.Admin.Put($"/api/v1/pages/{id}/access", new { readers })).Expect(200)["id"];
        }
    }

    [Fact]
    public async Task WhatHasNoDraft_AndWasOffline_IsLeftToEditors()
    {
        var (member, asMember) = await site.NewUser("member");
        var folder = await Create("folder", await Create("page"));
        var inner = await Create("folder", folder);
        await site.Admin.Put($"/api/v1/pages/{inner}/access", new { readers = new[] { member } });
        var file = await site.UploadFile("plan.txt", "secret"u8.ToArray(), folder);
        await site.UploadFile("inner.txt", "secret"u8.ToArray(), inner);
        var parent = await Create("folder");

        var copy = await Copy(folder, new { parent, subtree = true });
        var lone = await Copy(file["id"], new { parent });

        (await _visitor.Get($"{(await FileOf(copy["id"]))["uri"]}")).Expect(401);
        (await asMember.Get($"{(await FileOf(Children(copy)[0]))["uri"]}")).Expect(403);
        (await _visitor.Get(lone["uri"])).Expect(401);
        Assert.Equal("secret", (await site.Admin.Get(lone["uri"])).Text);
    }

    [Fact]
    public async Task BadRequests_NameTheirCause_AndMakeNothing()
    {
        var page = await Create("page");
        var trashed = await Create("page");
        var link = await Create("link", target: page);
        await site.Admin.Delete($"/api/v1/pages/{trashed}");
        var before = (await site.Admin.Get("/api/v1/pages")).Text;

        await Refused("4.abc", new { }, 404, "no page");
        await Refused(trashed, new { }, 409, "trashcan");
        await Refused(page, new { parent = trashed }, 409, "trashcan");
        await Refused(page, new { parent = "4.abc" }, 400, "does not exist");
        await Refused(page, new { parent = link }, 400, "nothing below");
        await Refused(page, new { name = " " }, 400, "needs a name");

        Assert.Equal(before, (await site.Admin.Get("/api/v1/pages")).Text);
    }

    [Fact]
    public async Task SectionBeyondTheLimit_IsRefused_ButItsTopAloneIsCopied()
    {
        await using var large = await TestSite.Start();
        var top = await large.Create("pages", new { name = "Large" });
        await large.AddPages(top, CopyService.MaxNodes);

        var refusal = await large.Admin.Post($"/api/v1/pages/{top}/copy", new { subtree = true });

        Assert.Contains("at most 5000 pages and files", refusal.Expect(413).Detail);
        (await large.Admin.Post($"/api/v1/pages/{top}/copy", new { subtree = false })).Expect(200);
    }

    private static string[] Children(Reply page) => [.. page.Json["children"]!.AsArray().Select(id => $"{id}")];

    private Task<string> Create(string type, string? parent = null, string? target = null) =>
        site.Create(
            "pages",
            new
            {
                name = TestSite.Unique(type),
                type,
                parent,
                target,
            }
        );

    private async Task<Reply> Get(string id) => (await site.Admin.Get($"/api/v1/pages/{id}")).Expect(200);

    private async Task<Reply> Copy(string id, object body) =>
        (await site.Admin.Post($"/api/v1/pages/{id}/copy", body)).Expect(200);

    private async Task<JsonNode> FileOf(string parent) =>
        (await site.Admin.Get("/api/v1/files")).Json.AsArray().Single(file => $"{file!["parent"]}" == parent)!;

    private async Task Refused(string id, object body, int status, string cause) =>
        Assert.Contains(cause, (await site.Admin.Post($"/api/v1/pages/{id}/copy", body)).Expect(status).Detail);
}
