using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Platform.Tests.Admin;

public sealed class LibraryTests(LibraryTests.Site site) : IClassFixture<LibraryTests.Site>
{
    private static readonly byte[] Words = [.. "Words"u8];

    [Fact]
    public async Task Search_CoversTheFoldersBelow_ByTextsTagsAndKind()
    {
        var top = await NewFolder();
        var inner = await NewFolder(top);
        await site.Edit(await Image("pier.png", top), new { description = "Gulls", tags = new[] { "coast" } });
        await site.Edit(await Image("line.png", inner), new { decorative = true, caption = "Båtar i hamn" });
        await Image("bare.png", inner);
        await site.UploadFile("fees.pdf", Words, inner);
        await Image("gulls-elsewhere.png", await NewFolder());
        (string Query, string Names)[] cases =
        [
            ("", "pier.png"),
            ("q=GULLS", "pier.png"),
            ("q=coast", "pier.png"),
            ("q=hamn+b%C3%A5tar", "line.png"),
            ("kind=Document", "fees.pdf"),
            ("kind=Image", "bare.png line.png pier.png"),
            ("lacksAlt=true", "bare.png"),
            ("kind=99&screen=-4", "pier.png"),
        ];

        foreach (var (query, names) in cases)
        {
            Assert.Equal(names, string.Join(' ', await Names($"folder={top}&sort=Name&{query}")));
        }

        Assert.Equal(["gulls-elsewhere.png", "pier.png"], await Names("q=gulls&sort=Name"));
    }

    [Fact]
    public async Task Screens_HoldEachFileOnce_WithNumbersInOrder_AndSmallThumbnails()
    {
        var folder = await NewFolder();
        foreach (var number in Enumerable.Range(1, 49))
        {
            await Image($"p{number}.png", folder);
        }

        string[] newest = [.. await Names($"folder={folder}"), .. await Names($"folder={folder}&screen=2")];
        var thumbnails = (await Screen($"folder={folder}")).QuerySelectorAll(".file-grid img[loading=lazy]");

        Assert.Equal(49, newest.Distinct().Count());
        Assert.Equal(["p49.png"], await Names($"folder={folder}&sort=Name&screen=2000000000"));
        Assert.Equal(48, thumbnails.Count(image => image.GetAttribute("src")!.Contains("?size=")));
    }

    [Fact]
    public async Task NewFolder_IsInNoMenu_TakesNoPagesAddress_AndNeedsAFreeName()
    {
        (await Change("NewFolder", $"parent={await StartPage()}&name=Events")).Expect(200);
        var pages = (await site.Admin.Get("/api/v1/pages")).Json.AsArray();
        var folder = pages.Single(node => $"{node!["name"]}" == "Events")!["id"]!.ToString();

        Assert.Equal("false", (await site.Admin.Get($"/api/v1/pages/{folder}"))["visibleInMenus"]);
        Assert.Equal("/events", (await site.Publish(new { name = "Events" })).Uri);
        Assert.Contains(
            "already",
            (await Change("NewFolder", $"parent={await StartPage()}&name=EVENTS")).Expect(409).Detail
        );
        Assert.Contains("A folder needs a name", (await Change("Rename", $"id={folder}&name=+")).Expect(400).Detail);
        Assert.Contains("“Fairs”", (await Change("Rename", $"id={folder}&name=Fairs"))["notice"]);
        Assert.Contains(
            "below itself",
            (await Change("Move", $"id={folder}&target={await NewFolder(folder)}")).Expect(400).Detail
        );
    }

    [Fact]
    public async Task FolderWithPages_IsBrowsed_ButNotChangedFromTheLibrary()
    {
        var folder = await NewFolder();
        var page = await site.Create("pages", new { name = "Rules", parent = folder });
        await site.Create("pages", new { name = "Without files", parent = folder });
        await Image("seal.png", page);

        var shown = (await Screen($"folder={folder}")).QuerySelectorAll(".folder-chips a");

        Assert.Equal(["Rules 1"], shown.Select(link => link.TextContent));
        Assert.Contains("Not public", (await Screen($"folder={page}")).QuerySelector(".file-grid")!.TextContent);
        Assert.Contains("holds pages", (await Change("Trash", $"id={folder}")).Expect(400).Detail);
        Assert.Contains("is a page", (await Change("Trash", $"id={page}")).Expect(400).Detail);
    }

    [Fact]
    public async Task MovingAndDeleting_SayWhatVisitorsLose()
    {
        var (open, closed) = (await NewFolder(), await NewFolder());
        await site.Admin.Put($"/api/v1/pages/{closed}/access", new { readers = new[] { "admin" } });
        var (used, other) = (await Image("used.png", open), await Image("other.png", open));
        await site.Publish(new { name = "Quay <b>", image = used });
        var both = $"id={used}&id={other}";

        var restricting = await Effects($"Moving&{both}&target={closed}");
        Assert.Contains("2 files will be restricted", restricting);
        Assert.Contains("Quay <b>", restricting);
        Assert.Empty(await Effects($"Moving&{both}&target={await StartPage()}"));
        Assert.Matches("(?s)goes with it: 2 files.*Quay <b>", await Effects($"Deleting&id={open}"));
        Assert.Contains("No page is affected", await Effects($"Deleting&id={other}"));
        Assert.Contains("On 1 page", (await Screen("q=used.png")).QuerySelector(".file-grid")!.TextContent);

        Assert.StartsWith("Moved 2 files", (await Change("Move", $"{both}&target={closed}"))["notice"]);
        Assert.Contains("no longer be restricted", await Effects($"Moving&id={used}&target={open}"));
    }

    [Fact]
    public async Task ChangeOfSeveral_IsMadeToAllOrNone_AndCountsThoseThatChanged()
    {
        var folder = await NewFolder();
        var (first, second) = (await Image("a.png", folder), await Image("b.png", folder));
        await site.Edit(first, new { tags = new[] { "Sea", "old" } });
        var both = $"id={first}&id={second}";

        Assert.Equal("Tagged 1 file: sea.", (await Change("Tag", $"{both}&tags=sea"))["notice"]);
        Assert.Equal("Removed from 2 files: SEA.", (await Change("Tag", $"{both}&tags=SEA&remove=true"))["notice"]);
        await Change("Trash", $"id={second}");
        Assert.Contains("trashcan", (await Change("Tag", $"{both}&tags=new")).Expect(409).Detail);

        Assert.Equal("""["old"]""", (await site.Admin.Get($"/api/v1/pages/{first}")).Json["tags"]!.ToJsonString());
    }

    [Fact]
    public async Task Heic_IsRefusedWhereAnImageIsWanted_AndKeptWithAdviceInTheLibrary()
    {
        byte[] heic = [0, 0, 0, 24, .. "ftypheic\0\0\0\0mif1heic"u8, .. new byte[100]];

        var refused = await Upload("choices?handler=Upload&source=images&file=photo.heic", heic);
        var kept = await Upload("choices?handler=Upload&source=any&file=photo.heic", heic);
        var oddlyNamed = await Upload("choices?handler=Upload&source=images&file=scan.xyz", Samples.Png);

        Assert.Contains("export it as JPEG", refused.Expect(400).Detail);
        Assert.Contains("export it as JPEG", kept["advice"]);
        Assert.Equal(("sv:file", "sv:image"), (kept["type"], oddlyNamed["type"]));
    }

    [Fact]
    public async Task ReleasedUploadHandler_StillStoresTheFile()
    {
        var folder = await NewFolder();

        var answer = await Upload($"files?handler=Upload&file=minutes.txt&parent={folder}", Words);

        Assert.Equal("/admin/files", answer["next"]);
        Assert.Equal(["minutes.txt"], await Names($"folder={folder}"));
    }

    private Task<string> NewFolder(string? parent = null) =>
        site.Create(
            "pages",
            new
            {
                name = TestSite.Unique("Folder"),
                type = "folder",
                parent,
            }
        );

    private async Task<string> Image(string name, string parent) =>
        (await site.UploadFile(name, Samples.Png, parent))["id"];

    private async Task<Reply> Get(string path) => (await (await site.SignedIn).Get($"/admin/{path}")).Expect(200);

    private async Task<string> StartPage() => (await Get("choices?handler=Uploads"))["id"];

    private async Task<IDocument> Screen(string query) =>
        new HtmlParser().ParseDocument((await Get($"files?{query}")).Text);

    private async Task<string[]> Names(string query) =>
        [.. (await Screen(query)).QuerySelectorAll(".file-grid strong").Select(name => name.TextContent)];

    private async Task<string> Effects(string query) =>
        new HtmlParser().ParseDocument((await Get($"files/changes?handler={query}")).Text).Body!.TextContent.Trim();

    private Task<Reply> Change(string handler, string form) =>
        Post($"files/changes?handler={handler}", Client.Form(form));

    private Task<Reply> Upload(string path, byte[] bytes) => Post(path, Client.Body(bytes, "application/octet-stream"));

    private async Task<Reply> Post(string path, HttpContent body)
    {
        var token = $"RequestVerificationToken: {(await Get("choices?handler=Uploads"))["token"]}";
        return await (await site.SignedIn).Post($"/admin/{path}", body, token, "X-Requested-With: XMLHttpRequest");
    }

    public sealed class Site : TestSite
    {
        public Task<Client> SignedIn => field ??= SignIn("admin");
    }
}
