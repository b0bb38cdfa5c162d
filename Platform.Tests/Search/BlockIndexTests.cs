namespace Platform.Tests.Search;

public sealed class BlockIndexTests
{
    [Fact]
    public async Task APage_IsFoundByItsOwnBlocks_AndNotByWhatFramesIt()
    {
        await using var site = await new TestSite { IndexesApps = true }.Started();
        var search = await site.Install(Bundle.Rest("search"));
        var portlet = await site.Install(Bundle.Web("portlet"));
        var image = (await site.UploadFile("a.png", Samples.Png))["id"];
        var section = await site.Publish(
            new
            {
                name = "Section",
                title = "Heron",
                description = "Badger",
            }
        );
        var start = (await site.Admin.Get(section.Api))["parent"];
        await site.SetArea(start, "footer", BlockJson.Text("Otter"), BlockJson.App(portlet, new { label = "Lynx" }));
        await site.SetArea(
            section.Id,
            "header",
            BlockJson.Text("Wolf"),
            BlockJson.App(portlet, new { label = "Moose" })
        );
        await site.SetArea(
            section.Id,
            "aside",
            BlockJson.Text("Beaver"),
            BlockJson.App(portlet, new { label = "Raven" })
        );
        await site.SetArea(
            section.Id,
            "main",
            BlockJson.Text("Fox"),
            BlockJson.Row(
                [BlockJson.Text("Hare"), BlockJson.Image(image, "Swan")],
                [BlockJson.App(portlet, new { label = "Elk" })]
            )
        );
        await site.Admin.Post($"/api/v1/pages/{start}/publish");
        await site.Publish(new { name = "Below", parent = section.Id });
        await site.Admin.Post($"{section.Api}/publish");
        await Eventually.Gives(() => search.Send("POST", "/", new { q = "elk raven" }), found => found["count"] == "1");

        foreach (var word in "heron badger wolf beaver raven fox hare swan elk".Split(' '))
        {
            Assert.Equal("Section", (await search.Send("POST", "/", new { q = word }))["names"]);
        }

        foreach (var word in "otter lynx moose".Split(' '))
        {
            Assert.Equal("", (await search.Send("POST", "/", new { q = word }))["names"]);
        }
    }

    [Fact]
    public async Task Articles_AreSortedAndFiltered_ByTheirDate()
    {
        await using var site = await TestSite.Start();
        var search = await site.Install(Bundle.Rest("search"));
        foreach (var (name, date) in new[] { ("Middle", "2019-06-01"), ("Today", null), ("Oldest", "2001-02-03") })
        {
            await site.Publish(
                new
                {
                    name,
                    date,
                    type = "article",
                }
            );
        }

        Task<Reply> Sorted(string filter) =>
            search.Send(
                "POST",
                "/",
                new
                {
                    q = "*",
                    filter,
                    sort = "published",
                }
            );

        await Eventually.Gives(() => Sorted("svtype:article"), found => found["names"] == "Oldest|Middle|Today");
        Assert.Equal("Oldest|Middle", (await Sorted("published:[* TO NOW-1YEAR]"))["names"]);
    }
}
