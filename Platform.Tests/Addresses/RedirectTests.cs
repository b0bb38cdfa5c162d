namespace Platform.Tests.Addresses;

[Trait("Uses", "Storage")]
public sealed class RedirectTests(TestSite site) : IClassFixture<TestSite>
{
    private const string Outside = "https://example.org/new";

    [Fact]
    public async Task LinksById_ToADeletedPage_FollowARedirectFromItsLastAddress()
    {
        var section = await site.Publish();
        var page = await site.Publish(new { name = "Öppet", parent = section.Id });
        (await site.Admin.Delete(section.Api)).Expect(200);
        (await site.NewClient().Get($"/{page.Id}.html")).Expect(404);

        var saved = await site.Redirect(page.Uri, Outside);

        Assert.Null(saved.Json["warning"]);
        Assert.Equal(Outside, (await site.NewClient().Get($"/{page.Id}.html")).Expect(301).Header("Location"));
    }

    [Theory]
    [InlineData("/Sidor/Vård%20och%20omsorg.aspx", "/Sidor/V%C3%A5rd%20och%20omsorg.aspx", "")]
    [InlineData("/Sidor/Äldre och unga.aspx", "/sidor/%C4ldre%20och%20unga.aspx", "")]
    [InlineData("/Sidor/Ma\u030Al.aspx", "/Sidor/M%C3%A5l.aspx", "")]
    [InlineData("/download/18.abc/123/fil.pdf", "/download/18.abc/123/fil.pdf", "")]
    [InlineData("/images/18.abc/123/bild.jpg", "/images/18.abc/123/bild.jpg?w=2", "?w=2")]
    [InlineData("/4.1a2b.html", "/4.1a2b.html", "")]
    [InlineData("/with-slash/", "/with-slash", "")]
    [InlineData("/without-slash", "/without-slash/", "")]
    [InlineData("/rea/50%", "/rea/50%25?rabatt=50%", "?rabatt=50%")]
    [InlineData(" https://www.old.example:8443/whole?id=3#top ", "/whole?id=3", "")]
    [InlineData("www.old.example/pasted", "/pasted", "")]
    [InlineData("/find.asp?q=två ord", "/find.asp?Q=tv%E5+ord", "")]
    [InlineData("https://old.example?p=17", "/?utm_source=mail&p=17", "?utm_source=mail")]
    public async Task AnOldAddress_IsFoundHoweverItIsSpelled(string from, string asked, string passedOn)
    {
        await site.Redirect(from, Outside);

        Assert.Equal(Outside + passedOn, await site.Leads(asked));
    }

    [Fact]
    public async Task Query_ChoosesTheClosestRedirect_AndTheRestIsPassedOn()
    {
        await site.Redirect("/index.php?id=17", "https://example.org/17");
        await site.Redirect("/index.php?id=17&lang=sv", "https://example.org/sv?a=1#part");
        Assert.Equal("404", await site.Leads("/index.php?id=170"));
        Assert.Equal("404", await site.Leads("/index.php"));
        await site.Redirect("/index.php", "https://example.org/");

        Assert.Equal("https://example.org/sv?a=1#part", await site.Leads("/index.php?lang=sv&id=17"));
        Assert.Equal("https://example.org/sv?a=1&b=3#part", await site.Leads("/index.php?a=2&id=17&b=3&lang=sv"));
        Assert.Equal("https://example.org/17?lang=en", await site.Leads("/index.php?id=17&lang=en"));
        Assert.Equal("https://example.org/?id=18", await site.Leads("/index.php?id=18"));
        (await site.NewClient().Post("/index.php")).Expect(308);
        (await site.NewClient().Get("/other%E5")).Expect(400);
    }

    [Fact]
    public async Task RedirectToANode_FollowsIt_AndTellsNothingToThoseWhoMayNotSeeIt()
    {
        var page = await site.Publish(new { name = "Plans" });
        var file = await site.UploadFile("plan.txt", [1], page.Id);
        await site.Redirect("/by-id", page.Id);
        Assert.Equal($"{page.Id}#part", (await site.Redirect("/by-path", "/plans#part"))["to"]);
        await site.Redirect("/by-chain", "/by-id");
        await site.Redirect("/plan.txt", file["id"]);
        await site.Edit(page.Id, new { name = "Closing" });
        await site.Admin.Post($"{page.Api}/publish");

        Assert.Equal("/closing", await site.Leads("/by-chain"));
        Assert.Equal("/closing#part", await site.Leads("/by-path"));
        Assert.Equal(file["uri"], await site.Leads("/plan.txt"));

        await site.Admin.Put($"{page.Api}/access", new { readers = new[] { "admin" } });
        Assert.Equal("/closing", (await site.Admin.Get("/by-id")).Header("Location"));
        await AllAreRefused(401);
        await site.Admin.Post($"{page.Api}/unpublish");
        await AllAreRefused(404);
        await site.Admin.Delete(page.Api);
        await site.Admin.Delete($"/api/v1/trashcan/{page.Id}");
        await AllAreRefused(404);
        Assert.Contains("\"deleted\"", (await site.Admin.Get($"{Redirecting.Api}?search=by-path")).Text);

        async Task AllAreRefused(int status)
        {
            foreach (var address in (string[])["/by-id", "/by-path", "/by-chain", "/plan.txt"])
            {
                var reply = (await site.NewClient().Get(address)).Expect(status);
                Assert.DoesNotContain("closing", reply.Text, StringComparison.OrdinalIgnoreCase);
            }
        }
    }

    [Fact]
    public async Task ALivePage_ComesFirst_UntilItIsDeleted()
    {
        var page = await site.Publish();

        var added = await site.Redirect(page.Uri, Outside);

        Assert.Equal("covered", added["state"]);
        Assert.Contains("A page has that address", added["warning"]);
        Assert.Equal("200", await site.Leads(page.Uri));
        await site.Admin.Delete(page.Api);
        Assert.Equal(Outside, await site.Leads(page.Uri));
    }

    [Theory]
    [InlineData("/admin/pages", Outside, "host's own")]
    [InlineData("/%61pi/v1/x", Outside, "host's own")]
    [InlineData("/Sign-In/", Outside, "host's own")]
    [InlineData("/sitemap.xml", Outside, "host's own")]
    [InlineData("https://old.example/", Outside, "start page")]
    [InlineData("old-page", Outside, "neither a path")]
    [InlineData(null, Outside, "from is missing")]
    [InlineData("/a\r\nb", Outside, "line break")]
    [InlineData("/refused", " ", "to is missing")]
    [InlineData("/refused", "javascript:alert(1)", "neither a page's id")]
    [InlineData("/refused", "//example.org", "neither a page's id")]
    [InlineData("/refused", "4.abc", "not the id of a page")]
    [InlineData("/refused", "/Refused/?again", "loop")]
    [InlineData("/refused", "/x/../refused", "loop")]
    public async Task BadInput_IsRefusedWithTheCause(string? from, string to, string cause)
    {
        Assert.Contains(cause, (await site.TryRedirect(from, to)).Expect(400).Detail);
        Assert.Equal("404", await site.Leads("/refused"));
    }

    [Fact]
    public async Task ALoop_IsRefused_ThroughOtherRedirectsTheSitesOriginAndLinks()
    {
        await site.Redirect("/one", "/two");
        await site.Redirect("/two", $"{site.Address}/three");
        var link = await PublishLink($"{site.Address}/one");

        Assert.Contains("by way of '/one' and '/two'", (await site.TryRedirect("/three", "/one")).Expect(400).Detail);
        Assert.Contains("loop", (await site.TryRedirect("/three", link.Id)).Expect(400).Detail);
        Assert.Contains("loop", (await site.TryRedirect(link.Uri, link.Id)).Expect(400).Detail);
        Assert.Equal("/three", await site.Leads("/one"));
    }

    [Fact]
    public async Task ALoopThatArisesLater_IsNotFound_AndIsShownToEditors()
    {
        var link = await PublishLink(Outside);
        await site.Redirect("/to-link", link.Id);
        await site.Redirect("/later", "http://moved.example/later");
        Assert.Equal(link.Uri, await site.Leads("/to-link"));

        await site.Edit(link.Id, new { target = $"{site.Address}/to-link" });
        await site.Admin.Post($"{link.Api}/publish");
        await site.Admin.Patch("/api/v1/site", new { origin = "https://moved.example" });

        Assert.Equal(("404", "404"), (await site.Leads("/to-link"), await site.Leads("/later")));
        Assert.Contains("\"loop\"", (await site.Admin.Get($"{Redirecting.Api}?search=/later")).Text);
        await site.Admin.Patch("/api/v1/site", new { origin = "" });
    }

    [Fact]
    public async Task TheList_HasFormerAddressesToo_AndWhatIsDeletedStaysSo()
    {
        await using var own = await TestSite.Start();
        var page = await own.Publish(new { name = "Parks" });
        await own.Edit(page.Id, new { name = "Gardens" });
        await own.Admin.Post($"{page.Api}/publish");
        await own.Redirect("/Tr%C3%A4d", Outside);
        Assert.Contains(Outside, (await own.Redirect("/träd/", page.Id))["warning"]);
        await own.Redirect("/kept?id=1", Outside);

        var found = await own.Admin.Get($"{Redirecting.Api}?search=gardens&skip=1&count=1");
        var former = found.Json["redirects"]!.AsArray().Single()!;
        Assert.Equal(("2", "/parks", "true"), (found["total"], $"{former["from"]}", $"{former["former"]}"));
        Assert.Equal("1", (await own.Admin.Get($"{Redirecting.Api}?search=https://old.example/TR%C3%84D"))["total"]);

        (await own.Admin.Delete($"{Redirecting.Api}/{former["id"]}")).Expect(200);
        (await own.Admin.Delete($"{Redirecting.Api}/{former["id"]}")).Expect(404);
        await own.Restart();
        Assert.Equal(("404", "/gardens"), (await own.Leads("/parks"), await own.Leads("/tr%C3%A4d")));
        Assert.Equal(Outside, await own.Leads("/kept?id=1"));
    }

    [Fact]
    public async Task AFormerAddress_Holds_UntilADraftThatHasItIsPublished()
    {
        var page = await site.Publish(new { name = "Bad" });
        await site.Edit(page.Id, new { name = "Simhall" });
        await site.Admin.Post($"{page.Api}/publish");

        var draft = await site.Create("pages", new { name = "Bad" });

        Assert.Equal("/simhall", await site.Leads("/bad"));
        await site.Admin.Post($"/api/v1/pages/{draft}/publish");
        Assert.Equal("200", await site.Leads("/bad"));
    }

    [Fact]
    public async Task Names_GiveTheAddressesThatPeopleExpect()
    {
        await site.Publish(new { name = "Öppettider" });
        var tabbed = await site.Publish(new { name = "Två\tord" });

        Assert.Equal("/oppettider?dag=1", await site.Leads("/%C3%B6ppettider?dag=1"));
        Assert.Equal("/vardcentral", (await site.Publish(new { name = "Vård\u00ADcentral" })).Uri);
        Assert.Equal("Två ord", (await site.Admin.Get(tabbed.Api))["name"]);
    }

    private Task<Page> PublishLink(string target) =>
        site.Publish(
            new
            {
                name = TestSite.Unique("link"),
                type = "link",
                target,
            }
        );
}
