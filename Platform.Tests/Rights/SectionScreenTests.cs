namespace Platform.Tests.Rights;

/// <summary>The admin UI's handlers, walked as an author and as a publisher. Every answer is searched for telltales.</summary>
public sealed class SectionScreenTests(TelltaleSite site) : IClassFixture<TelltaleSite>
{
    private static readonly string[] Warnings = ["Delete", "Purge", "Unpublish", "Access", "Publish", "Schedule"];

    public static TheoryData<string> Roles => ["author", "publisher"];

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task OutsideTheirSections_EveryHandlerRefuses_AndNamesNothing(string role)
    {
        var (pages, visit) = await Begin(role);
        var draft = pages.OwnDraft;

        foreach (var id in pages.Hidden.Concat([pages.Above, pages.Shared]))
        {
            var screen = $"/admin/pages/{id}";
            string[] reads =
            [
                screen,
                $"{screen}?handler=State",
                $"{screen}?handler=Preview",
                $"{screen}?handler=Canvas",
                $"{screen}?handler=Settings&block=12.1",
                $"{screen}/history",
                $"{screen}/organise",
                $"{screen}/portlets/12.1",
                $"/admin/pages/new?parent={id}",
                $"/admin/tree?handler=Section&id={id}",
                $"/admin/files/changes?handler=Deleting&id={id}",
                $"/admin/files/changes?handler=Moving&id={pages.OwnImage}&target={id}",
                $"/admin/files/changes?handler=Moving&id={id}&target={pages.Own}",
                $"/admin/forms/{id}/12.1",
                .. Warnings.Select(handler => $"/admin/warnings?handler={handler}&id={id}"),
            ];
            foreach (var path in reads)
            {
                await visit.Get(path, 403);
            }

            (string Path, string Form)[] changes =
            [
                (screen, "name=Mine"),
                .. With($"{screen}?handler=", "", "Save", "Publish", "Unpublish", "Replace"),
                .. With($"{screen}/organise?handler=", "", "Access", "Schedule", "Editors"),
                ($"{screen}/history", "version=1"),
                ($"{screen}/portlets/12.1", "values={}"),
                .. With(
                    "/admin/tree?handler=",
                    $"id={id}&target={draft}&parent={draft}&where=inside",
                    "Move",
                    "Copy",
                    "Trash",
                    "Restore"
                ),
                .. With("/admin/tree?handler=", $"id={draft}&target={id}&parent={id}&where=after", "Move", "Copy"),
                .. With("/admin/trashcan?handler=", $"id={id}", "Restore", "Purge"),
                .. With(
                    "/admin/files/changes?handler=",
                    $"id={id}&parent={id}&target={draft}&name=A&tags=a",
                    "NewFolder",
                    "Rename",
                    "Move",
                    "Tag",
                    "Publish",
                    "Trash",
                    "Restore"
                ),
                ("/admin/files/changes?handler=Move", $"id={pages.OwnImage}&target={id}"),
                ("/admin/choices?handler=Image", $"id={id}&alt=Mine"),
                ("/admin/pages/new", $"name=Mine&type=Page&parent={id}"),
            ];
            foreach (var (path, form) in changes)
            {
                await visit.Post(path, form, 403);
            }

            await visit.Upload($"file=a.png&parent={id}", 403);
            Assert.Empty((await visit.Get($"/admin/tree?parent={id}")).Json["items"]!.AsArray());
            Assert.Empty((await visit.Get($"/admin/tree?handler=Path&id={id}")).Json.AsArray());
            Assert.Equal(pages.OwnApart, (await visit.Get($"/admin/choices?handler=Uploads&edited={id}"))["id"]);
        }

        await visit.Get($"/admin/files?folder={pages.Above}", 403);
        await visit.Get(pages.Answers, 403);
        await visit.Get($"{pages.Answers}?handler=Export", 403);
        await visit.Post($"{pages.Answers}?handler=Delete", "answer=1", 403);
        await visit.Post($"{pages.Answers}?handler=DeleteAll", "through=9", 403);
        await visit.Post("/admin/links?handler=Check", "", 403);
        await visit.Post("/admin/links?handler=Switch", "on=true", 403);
        await visit.Get("/admin/choices?source=people", 403);
        await visit.Post($"/admin/pages/{pages.Own}/organise?handler=Editors", "authors=&publishers=", 403);

        static IEnumerable<(string, string)> With(string path, string form, params string[] handlers) =>
            handlers.Select(handler => (path + handler, form));
    }

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task TheirOwnScreens_Open_AndNameNothingHidden(string role)
    {
        var (pages, visit) = await Begin(role);

        foreach (var id in new[] { pages.Own, pages.OwnApart, pages.OwnDraft, pages.OwnImage })
        {
            foreach (var rest in new[] { "", "?handler=State", "/history", "/organise" })
            {
                await visit.Get($"/admin/pages/{id}{rest}");
            }

            foreach (var handler in Warnings)
            {
                await visit.Get($"/admin/warnings?handler={handler}&id={id}&restricted=true&unpublishAt=2999-01-01");
            }

            await visit.Get($"/admin/tree?handler=Section&id={id}");
            await visit.Get($"/admin/files?folder={id}");
            await visit.Get($"/admin/choices?id={id}");
        }

        foreach (var screen in new[] { "pages", "pages/new", "files", "files?kind=image", "trashcan", "links" })
        {
            await visit.Get($"/admin/{screen}");
        }

        await visit.Get("/admin/forms", role == "publisher" ? 200 : 403);
        await visit.Get($"/admin/files/changes?handler=Deleting&id={pages.OwnImage}");
        await visit.Get($"/admin/files/changes?handler=Moving&id={pages.OwnImage}&target={pages.OwnApart}");
        await visit.Post("/admin/tree?handler=Move", $"id={pages.OwnDraft}&target={pages.OwnApart}&where=inside");
        await visit.Frame($"/admin/pages/{pages.OwnApart}?handler=Preview");
        await visit.Frame($"/admin/pages/{pages.OwnApart}?handler=Canvas");

        var state = (await visit.Get($"/admin/pages/{pages.OwnDraft}?handler=State")).Json;
        var footer = state["above"]!["footer"]!;
        Assert.Equal(("Services", null), ($"{footer["name"]}", footer["url"]));
        Assert.Contains("Town hall", footer.ToJsonString());

        var form = state["draft"]!["areas"]!["aside"]![1]!["id"];
        var ticket = (await visit.Get($"/admin/pages/{pages.OwnDraft}?handler=Settings&block={form}", 302)).Header(
            "Location"
        );
        var settings = AdminVisit.Checked("The form's settings", await site.NewClient().Get(ticket!), 200);
        Assert.Equal(role == "publisher", settings.Text.Contains("/admin/forms/"));

        var save = $$$"""{"revision": {{{state["revision"]}}}, "fields": {"image": "{{{pages.Hidden[1]}}}"}}""";
        await visit.Post($"/admin/pages/{pages.OwnDraft}?handler=Save", Client.Body(save, "application/json"), 422);
    }

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task TreeHasTheirSections_AndPickersAlsoWhatTheyCanRead(string role)
    {
        var (pages, visit) = await Begin(role);

        Assert.Equal(["Staff room", "Schools"], await Names("tree", "items"));
        Assert.Equal("Staff room", (await Names("tree?readable=true", "items"))[1]);
        Assert.Equal(["Schools"], await Names($"tree?readable=true&parent={pages.Above}", "items"));
        Assert.Empty(await Names("tree?handler=Search&q=services+name", "items"));
        Assert.Contains("Services", await Names("choices?source=pages", "choices"));
        Assert.Contains("Lunch menu", await Names("choices?source=links", "choices"));
        Assert.DoesNotContain("Services", await Names("choices?source=pages&own=true", "choices"));
        Assert.Contains("crest.png", await Names("choices?source=images", "choices"));
        Assert.Equal(["Services", "Staff room"], await Names("choices?handler=Folders&source=images", "folders"));
        Assert.Empty(await Names("choices?source=users", "choices"));
        Assert.Equal(["bystander"], await Names("choices?source=users&q=bys", "choices"));
        Assert.DoesNotContain("crest.png", (await visit.Get("/admin/files")).Text);

        foreach (var source in new[] { "pages", "links", "files", "images", "portlets", "tags" })
        {
            await visit.Get($"/admin/choices?source={source}");
            Assert.Empty(await Names($"choices?source={source}&q=telltale", "choices"));
        }

        foreach (var id in pages.Hidden)
        {
            Assert.Empty((await visit.Get($"/admin/choices?id={id}")).Json.AsArray());
            Assert.Empty(await Names($"tree?readable=true&parent={id}", "items"));
            Assert.Empty(await Names($"tree?readable=true&handler=Search&q={id}", "items"));
            await visit.Get($"/admin/choices?handler=Folders&source=images&folder={id}", 403);
        }

        var described = (await visit.Get($"/admin/choices?id={pages.Shared}&id={pages.OwnImage}")).Json.AsArray();
        Assert.Equal([false, role == "publisher"], described.Select(choice => (bool)choice!["mayChange"]!));

        async Task<string[]> Names(string path, string list) =>
            [.. (await visit.Get($"/admin/{path}")).Json[list]!.AsArray().Select(item => $"{item!["name"]}")];
    }

    [Fact]
    public async Task HiddenPages_AreCountedAndFoundBroken_ButNotNamed_InTheApiToo()
    {
        var (pages, visit) = await Begin("author");
        var api = site.NewClient(Client.Basic("writer", TestSite.Password));

        var referrers = await Get($"pages/{pages.Own}/references");
        var checks = await Get($"pages/{pages.OwnDraft}/checks");
        var report = await Get("links/broken");

        Assert.Equal(["Services"], referrers.Json.AsArray().Select(page => $"{page!["name"]}"));
        Assert.Equal("2", referrers.Header("Hidden-Count"));
        Assert.Contains("2 pages or drafts outside", (await visit.Get($"/admin/pages/{pages.Own}/organise")).Text);
        Assert.Equal(pages.Hidden.Count + 1, checks.Json.AsArray().Count(finding => finding!["cause"] is not null));
        Assert.Equal(
            [pages.OwnDraft],
            report.Json["items"]!.AsArray().Select(link => $"{link!["page"]!["id"]}").Distinct()
        );

        async Task<Reply> Get(string path) => AdminVisit.Checked(path, await api.Get($"/api/v1/{path}"), 200);
    }

    [Fact]
    public async Task AuthorsUpload_Waits_IsNotCalledBrokenWhereItGoesAlong_AndAPublisherPublishesIt()
    {
        var (pages, author) = await Begin("author");
        var publisher = await AdminVisit.Of(await site.Publisher);
        var page = await site.Page("Sports day", pages.Own, published: false);
        var file = await author.Upload($"file=race.png&parent={pages.Own}");
        var id = file["id"];
        await author.Post("/admin/choices?handler=Image", $"id={id}&alt=A+race");
        await site.SetArea(page, "main", BlockJson.Image(id));

        Assert.Equal("null", (await author.Get($"/admin/warnings?handler=Publish&id={page}")).Text);
        Assert.Equal("null", (await publisher.Get($"/admin/warnings?handler=Publish&id={page}")).Text);
        Assert.Contains(">Waiting<", (await author.Get("/admin/files")).Text);
        await author.Post("/admin/files/changes?handler=Publish", $"id={id}", 403);
        (await site.NewClient().Get(file["url"])).Expect(404);

        await publisher.Post("/admin/files/changes?handler=Publish", $"id={id}");

        (await site.NewClient().Get(file["url"])).Expect(200);
        await author.Post("/admin/choices?handler=Image", $"id={id}&alt=Another", 403);
    }

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task OnlyAPublisher_IsOfferedWhatChangesThingsForVisitors(string role)
    {
        var (pages, visit) = await Begin(role);
        var published = await site.Page("Term dates", pages.Own, published: true);
        var deleted = await site.Page("Old term", pages.Own, published: true);
        (await site.Admin.Delete($"/api/v1/pages/{deleted}")).Expect(200);
        (string Screen, string Offer)[] offers =
        [
            ($"pages/{published}/organise", "handler=Access"),
            ($"pages/{published}/organise", "handler=Schedule"),
            ($"pages/{published}/organise", "data-action=\"trash\""),
            ($"pages/{pages.OwnImage}", "handler=Replace"),
            ($"pages/{pages.OwnImage}", "data-focal"),
            ($"pages/new?parent={pages.Own}", "value=\"Folder\""),
            ($"files?folder={pages.Own}", $"select-{pages.OwnImage}"),
            ("trashcan", $"value=\"{deleted}\""),
            ("pages", "href=\"/admin/forms\""),
            ($"tree?handler=Section&id={published}", "\"mayRemove\":true"),
        ];

        foreach (var (screen, offer) in offers)
        {
            var isOffered = (await visit.Get($"/admin/{screen}")).Text.Contains(offer);
            Assert.True(isOffered == (role == "publisher"), $"{screen}: {offer}");
        }
    }

    [Fact]
    public async Task MovingOutOfASection_SaysWhoLosesIt()
    {
        var pages = await site.Planted;
        var admin = await site.SignIn("admin");
        var token = $"RequestVerificationToken: {(await admin.Get("/admin/choices?handler=Uploads"))["token"]}";

        var move = Client.Form($"id={pages.OwnDraft}&target={pages.Above}&where=inside");
        var reply = await admin.Post("/admin/tree?handler=Move", move, token);

        Assert.Equal(
            "These will no longer be named as authors or publishers of “Lunch menu”: approver, school-staff.",
            reply["warning"]
        );
    }

    [Fact]
    public async Task UsersAndGroupsScreens_ListTheirSections()
    {
        var pages = await site.Planted;
        var admin = await site.SignIn("admin");
        var writerId = (await admin.Get("/admin/choices?source=people&q=writer")).Json["choices"]![0]!["id"];

        var user = (await admin.Get($"/admin/users/{writerId}")).Expect(200).Text;
        var groups = (await admin.Get("/admin/groups")).Expect(200).Text;

        Assert.Contains($"{pages.Own}/organise#editors", user);
        Assert.Contains("through the group school-staff", user);
        Assert.Contains($"{pages.OwnApart}/organise#editors", groups);
    }

    private async Task<(PlantedPages Pages, AdminVisit Visit)> Begin(string role) =>
        (await site.Planted, await AdminVisit.Of(await (role == "author" ? site.Author : site.Publisher)));
}
