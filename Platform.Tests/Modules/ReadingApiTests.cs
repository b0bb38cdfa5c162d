using System.Text.RegularExpressions;
using Platform.Content.Images;

namespace Platform.Tests.Modules;

public sealed class ReadingApiTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task PropertyUtil_ConvertsEscapesAndFallsBack()
    {
        await site.Create(
            "metadata-fields",
            new
            {
                name = "Days",
                identifier = "days",
                type = "multiple",
                alternatives = "Mon, Tue, Wed",
            }
        );
        await site.Create(
            "metadata-fields",
            new
            {
                name = "Opens",
                identifier = "opens",
                type = "date",
            }
        );
        await EnsureFloorField();
        var page = await site.Publish(
            new
            {
                name = "R & D",
                metadata = new
                {
                    floor = "2.5",
                    days = "Mon, Wed",
                    opens = "1970-01-02",
                },
            }
        );

        (await Call("/properties", page.Id)).ExpectJson(
            "['R &amp; D', '&lt;', null, 2, 2.5, 7, false, 'admin', '/r-d', 'off', ['Mon', 'Wed'], 86400000, true]"
        );
    }

    [Fact]
    public async Task IteratorsFiltersAndComparators_WorkTogether()
    {
        await EnsureFloorField();
        var parent = (await site.Publish()).Id;
        foreach (var (name, floor) in new[] { ("zebra", "2"), ("Älg", "2"), ("Bear", "1") })
        {
            await site.Publish(
                new
                {
                    name,
                    parent,
                    metadata = new { floor },
                }
            );
        }

        await site.Publish(
            new
            {
                name = "Hidden",
                parent,
                visibleInMenus = false,
            }
        );
        await site.Create(
            "pages",
            new
            {
                name = "Box",
                parent,
                type = "folder",
            }
        );

        (await Call("/lists", parent)).ExpectJson(
            """
            { 'menu': 'zebra Älg Bear', 'folders': 'zebra Älg Bear Box', 'swedish': 'Bear zebra Älg', 'english': 'Älg Bear zebra', 'compound': 'Älg zebra Bear',
              'and': 'zebra', 'or': 'zebra Bear', 'nested': 0, 'dated': 3, 'paged': ['zebra', 'Bear'], 'split': 'Bear' }
            """
        );
    }

    [Fact]
    public async Task Tree_HasALayoutWithTheText_AndPathsSurviveASlash()
    {
        var archive = await site.Create("pages", new { name = "Old", type = "archive" });
        var article = await site.Publish(
            new
            {
                name = "In/out",
                type = "article",
                parent = archive,
                html = "<p>Hi</p>",
            }
        );

        (await Call("/tree", article.Id)).ExpectJson(
            "{ 'path': 'Start In/out', 'below': [true, false], 'layout': true, 'found': true, 'page': true, 'content': 'Hi', 'byPath': true, 'types': [true, true, true, false] }"
        );
    }

    [Fact]
    public async Task PermissionsAndRoles_FollowTheCaller()
    {
        var (app, page, (name, member), (_, editor)) = (
            await site.Install(Bundle.Rest("reading")),
            await site.Publish(),
            await site.NewUser("member"),
            await site.NewUser("editor")
        );
        await site.Create("groups", new { name = "Nurses", members = new[] { name } });
        await site.Admin.Put($"{page.Api}/access", new { readers = new[] { "Nurses" } });
        var url = $"{app.Url}/people?id={page.Id}&group=Nurses";

        (await site.NewClient().Get(url)).ExpectJson(
            "{ 'anonymous': true, 'identity': null, 'read': [false, false, true], 'write': false, 'roles': [] }"
        );
        (await member.Get(url)).ExpectJson(
            "{ 'anonymous': false, 'identity': 'sv:userIdentity', 'read': [true, false, true], 'write': false, 'roles': ['Nurses'] }"
        );
        (await editor.Get(url)).ExpectJson(
            "{ 'anonymous': false, 'identity': 'sv:userIdentity', 'read': [true, false, true], 'write': true, 'roles': ['Editor'] }"
        );
        Assert.Equal(
            """["Administratör","Editor"]""",
            Regex.Unescape((await site.Admin.Get(url)).Json["roles"]!.ToJsonString())
        );
    }

    [Fact]
    public async Task OutputUtil_RendersAnotherPageWithItsApps_AndLinksStayText()
    {
        var page = await site.Publish(
            new { name = "Shown", html = "<h2>Top</h2><p>a<br>b</p>" },
            (await site.Install(Bundle.Web("headless")), null)
        );

        Assert.Equal(
            [
                "Top a b sv:portlet",
                "<h2>Top</h2><p>a<br>b</p><b>sv:portlet</b>",
                "<h2>Top</h2><p>a<br />b</p><b>sv:portlet</b>",
                "## Top",
                """<a href="/shown?q=a%26b" class="big" data-x="&quot;">&lt;Go&gt;</a>""",
                "",
                """See <a href="http://www.example.org" title="http://www.example.org">www.example.org</a>.""",
            ],
            (await Call("/output", page.Id)).Expect(200).Json.AsArray().Select(text => text!.ToString())
        );
    }

    [Fact]
    public async Task ImageScaler_ServesASmallerImage_OnlyInSizesThatItHasSigned()
    {
        using var bitmap = new SkiaSharp.SKBitmap(120, 60);
        var original = bitmap.Encode(SkiaSharp.SKEncodedImageFormat.Png, 100).ToArray();
        var scaled = (await Call("/image", (await site.UploadFile("view.png", original))["id"])).Expect(200);

        Assert.Equal(
            $"""<img src="{scaled["URI"]}" alt="A &quot;view&quot;" class="sv-noborder" width="30" height="15">""",
            scaled["html"]
        );
        Assert.Equal((30, 15), ImageHeader.SizeOf((await site.NewClient().Get(scaled["URI"])).Bytes));
        Assert.Equal(
            original,
            (await site.NewClient().Get(scaled["URI"].Replace("30x15", "31x15", StringComparison.Ordinal))).Bytes
        );
    }

    [Fact]
    public async Task RestApi_CallsTheBuiltInOperations_AndNamesThoseThatItLacks()
    {
        var page = await site.Publish(new { name = "Inner" });

        (await Call("/rest", $"{page.Id}&operation=Properties")).ExpectJson(
            "{ 'statusCode': 200, 'statusMessage': 'OK', 'body': { 'URI': '/inner' } }"
        );
        Assert.StartsWith(
            "The operation 'timeline' is not supported",
            (await Call("/rest", $"{page.Id}&operation=timeline"))["statusMessage"]
        );
    }

    private Task<Reply> EnsureFloorField() =>
        site.Admin.Post(
            "/api/v1/metadata-fields",
            new
            {
                name = "Floor",
                identifier = "floor",
                type = "number",
            }
        );

    private async Task<Reply> Call(string route, string id) =>
        await (await site.Install(Bundle.Rest("reading"))).Get($"{route}?id={id}");
}
