using System.Text.Json;
using static Platform.Tests.Links.LinkedSite;

namespace Platform.Tests.Links;

public sealed class ReferenceTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task References_AreFoundHoweverAndWhereverTheyAreWritten()
    {
        var section = await site.Live("Library", null);
        var target = await site.Live("Hours", section.Id);
        await site.Edit(target.Id, new { name = "Öppet i år" });
        await site.Admin.Post($"{target.Api}/publish");
        await site.Create("redirects", new { from = "/old.php?id=7", to = target.Id });
        var image = await site.Picture(null);
        var field = new
        {
            name = "See also",
            identifier = "seeAlso",
            type = "related",
        };
        await site.Create("metadata-fields", field);

        await site.Draft("A id", null, LinkTo($"/{target.Id}.html?x=1#top"));
        await site.Draft("B address", null, BlockJson.Row([], [LinkTo("/Library/oppet-i-ar/")]));
        await site.Draft("C former", null, LinkTo("/library/hours"));
        await site.Draft("D relative", section.Id, LinkTo("../library/oppet-i-ar"));
        await site.Draft("E origin", null, LinkTo("https://town.example/library/hours"));
        await site.Draft("F redirect", null, LinkTo("/old.php?id=7"));
        await site.Draft(
            "G image",
            null,
            new
            {
                type = "image",
                image = image.Id,
                link = target.Id,
            }
        );
        await site.SetArea((await site.Draft("H footer", null)).Id, "footer", LinkTo(target.Uri));
        await site.Draft("I list", null, BuiltInApp("files", new { files = $"4.1,{target.Id}" }));
        await site.Draft(
            "J json",
            null,
            BuiltInApp("menu", new { any = JsonSerializer.Serialize(new { to = target.Uri }) })
        );
        await site.Draft("K html", null, BuiltInApp("menu", new { any = $"""<a href="{target.Uri}">Hours</a>""" }));
        await site.Create(
            "pages",
            new
            {
                name = "L link",
                type = "link",
                target = target.Id,
            }
        );
        await site.Create("pages", new { name = "M metadata", metadata = new { seeAlso = target.Id } });
        await site.Draft(
            "Words",
            null,
            Html($"<p>{target.Uri} {target.Id}</p>"),
            LinkTo("https://other.example/library/hours")
        );
        Assert.DoesNotContain("E origin link", await ReferencesTo(target, "name", "as"));
        (await site.Admin.Patch("/api/v1/site", new { origin = "https://town.example" })).Expect(200);

        string[] expected =
        [
            "A id link",
            "B address link",
            "C former link",
            "D relative link",
            "E origin link",
            "F redirect link",
            "G image link",
            "H footer link",
            "I list setting",
            "J json setting",
            "K html setting",
            "L link linkTarget",
            "M metadata metadata",
        ];
        Assert.Equal(expected, await ReferencesTo(target, "name", "as"));
    }

    [Fact]
    public async Task References_ToAnImage_NameEachUse()
    {
        var image = await site.Picture(null);
        var page = await site.Draft("Shows it", null, Html($"""<img src="{image.Uri}" alt="">"""));
        await site.Edit(page.Id, new { image = image.Id });
        (await site.Admin.Patch("/api/v1/site", new { logo = image.Id })).Expect(200);

        Assert.Equal(["Shows it image+listImage", "Start logo"], await ReferencesTo(image, "name", "as"));
        (await site.Admin.Get("/api/v1/pages/4.0/references")).Expect(404);
    }

    [Fact]
    public async Task References_FollowDraftsSchedulesAndTheTrashcan()
    {
        var target = await site.Live("Followed", null, LinkTo("#top"));
        var page = await site.Live("Follower", null, LinkTo(target.Uri));
        Assert.Equal(["draft+published"], await ReferencesTo(target, "in"));

        await site.Admin.Put($"{page.Api}/schedule", new { publishAt = site.Clock.GetUtcNow().AddDays(9) });
        await site.SetArea(page.Id, "main");
        Assert.Equal(["published+scheduled"], await ReferencesTo(target, "in"));

        await site.Admin.Delete(page.Api);
        Assert.Empty(await ReferencesTo(target, "in"));
        await site.Admin.Post($"/api/v1/trashcan/{page.Id}/restore");
        Assert.Equal(["published"], await ReferencesTo(target, "in"));
        await site.Admin.Post($"{page.Api}/publish");
        Assert.Empty(await ReferencesTo(target, "in"));
    }

    [Fact]
    public async Task References_ByAddress_GoToWhateverGetsThatAddress()
    {
        var page = await site.Live("Early", null, LinkTo("/late"));
        Assert.Empty(await ReferencesTo(page, "name"));

        var late = await site.Live("Late", null);
        Assert.Equal(["Early"], await ReferencesTo(late, "name"));

        await site.SetArea(late.Id, "main", LinkTo(page.Uri));
        Assert.Equal(["Late"], await ReferencesTo(page, "name"));
    }

    [Fact]
    public async Task Warnings_CountWhatFollows_AndListOnlyThePagesThatLoseSomething()
    {
        var (member, _) = await site.NewUser("member");
        var section = await site.Live("Schools", null);
        var inner = await site.Live("Menus", section.Id, LinkTo(section.Uri));
        var draft = await site.Draft("Plans", section.Id);
        var image = await site.Picture(inner.Id);
        await site.Live("Open", null, BlockJson.Image(image.Id));
        await site.Draft("Of the draft", null, LinkTo(draft.Uri));
        await site.Restrict(await site.Live("Same readers", null, LinkTo(inner.Uri)), member);
        var editor = site.NewClient();
        await site.SignIn("admin", editor);

        var deleting = (await editor.Get($"/admin/warnings?handler=Delete&id={section.Id}")).Expect(200);
        Assert.Contains("2 pages and 1 file", deleting["below"]);
        Assert.Equal(["Of the draft", "Open", "Same readers"], deleting.Json["referrers"].Lines("name"));
        Assert.Equal(["Open", "Same readers"], await Warned("Unpublish"));
        Assert.Equal(["Open", "Same readers"], await Warned("Schedule&unpublishAt=2099-01-01T00:00Z"));
        Assert.Equal(["Of the draft", "Open"], await Warned($"Access&restricted=true&readers={member}"));
        Assert.Equal("null", (await Warning("Access&restricted=false")).Text);
        Assert.Equal("null", (await Warning("Access&restricted=true&readers=nobody-at-all")).Text);
        await site.Admin.Delete(section.Api);
        Assert.Equal(["Open", "Same readers"], await Warned("Purge"));

        Task<Reply> Warning(string query) => editor.Get($"/admin/warnings?id={section.Id}&handler={query}");

        async Task<string[]> Warned(string query) => (await Warning(query)).Json["impact"]!["referrers"].Lines("name");
    }

    private async Task<string[]> ReferencesTo(Page page, params string[] members) =>
        (await site.Admin.Get($"{page.Api}/references")).Expect(200).Json.Lines(members);
}
