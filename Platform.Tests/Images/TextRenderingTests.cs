namespace Platform.Tests.Images;

[Collection(nameof(ImageSite))]
public sealed class TextRenderingTests(ImageSite site)
{
    [Fact]
    public async Task AlternativeText_WrittenLater_ShowsWhereThatUseHasNoneOfItsOwn()
    {
        var image = await site.UploadFile("a.jpg", Photos.Jpeg(40, 20));
        var src = image["uri"];
        var html = $"""<img src="{src}" alt=""><img src="{src}"><img src="{src}" alt="Own">""";
        var main = await site.Showing(new { type = "text", html }, new { type = "image", image = image["id"] });
        Assert.Equal(["", "", "Own", ""], await Alts());

        const string alt = "\"Sea\" & <sky>";
        (await site.Edit(image["id"], new { description = alt })).Expect(200);
        Assert.Equal([alt, alt, "Own", alt], await Alts());

        (await site.Edit(image["id"], new { decorative = true })).Expect(200);
        Assert.Equal(["", "", "Own", ""], await Alts());

        (await site.Edit(image["id"], new { source = "Foto: <Lindhamn>" })).Expect(200);
        Assert.Equal(" Foto: <Lindhamn>", (await main()).QuerySelector("figcaption")!.TextContent);

        async Task<IEnumerable<string?>> Alts() =>
            (await main()).QuerySelectorAll("img").Select(each => each.GetAttribute("alt"));
    }

    [Fact]
    public async Task Images_InAnOldTemplatesText_GetSizes_AndOnlyTheFirstLoadsAtOnce()
    {
        var src = (await site.UploadFile("a.jpg", Photos.Jpeg(900, 300)))["uri"];
        var template = await site.Create("templates", new { name = "Old", source = "<main>{{ page.html }}</main>" });
        var html =
            $"""<p><img src="{src}"><img src="{src}" width="300" height="300"><img src="{src}" height="50"></p>""";
        var page = await site.Publish(
            new
            {
                name = TestSite.Unique("old"),
                html,
                template,
            }
        );

        var images = (await site.MainOf(page.Uri)).QuerySelectorAll("img");

        Assert.Equal(
            ["900 300 ", "300 100 lazy", "150 50 lazy"],
            images.Select(each =>
                $"{each.GetAttribute("width")} {each.GetAttribute("height")} {each.GetAttribute("loading")}"
            )
        );
        Assert.All(images, each => Assert.Matches(@"size=160x53-webp-\w+ 160w, .* 900w$", each.GetAttribute("srcset")));
    }

    [Fact]
    public async Task Link_HasThePresentAddress_UnlessTheVisitorMayNotSeeIt()
    {
        var target = await site.Publish();
        var html = $"""<a href="/{target.Id}.html?a=1&amp;b=2#fees">Fees</a> <a href="{target.Uri}">It</a>""";
        var main = await site.Showing(new { type = "text", html });
        Assert.Equal([$"{target.Uri}?a=1&b=2#fees", target.Uri], await Links());

        (await site.Edit(target.Id, new { name = "Taxor och avgifter" })).Expect(200);
        (await site.Admin.Post($"{target.Api}/publish")).Expect(200);
        Assert.Equal(["/taxor-och-avgifter?a=1&b=2#fees", "/taxor-och-avgifter"], await Links());

        (await site.Admin.Put($"{target.Api}/access", new { readers = new[] { "admin" } })).Expect(200);
        Assert.Equal([$"/{target.Id}.html?a=1&b=2#fees", target.Uri], await Links());

        async Task<IEnumerable<string?>> Links() =>
            (await main()).QuerySelectorAll(".sv-text-portlet a").Select(each => each.GetAttribute("href"));
    }
}
