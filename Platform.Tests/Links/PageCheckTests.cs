using static Platform.Tests.Links.LinkedSite;

namespace Platform.Tests.Links;

public sealed class PageCheckTests(TestSite site) : IClassFixture<TestSite>
{
    [Theory]
    [InlineData("<h2>A</h2><h3>B</h3><h2>C</h2>", "")]
    [InlineData("<h3>A</h3><h4>B</h4>", "skippedHeadingLevel")]
    [InlineData("<h2>A</h2>|<p>B</p>|<h4>C</h4>", "skippedHeadingLevel")]
    [InlineData("<h2>A</h2>|<h3>B</h3>", "")]
    [InlineData("<h2>&nbsp;<br>&#8203;</h2><h3>A</h3>", "emptyHeading skippedHeadingLevel")]
    [InlineData("<a href='/'> </a><a id='place'></a>", "emptyLink")]
    [InlineData(
        "<a href='/'>Click <b>here</b>!</a><a href='/'>LÄS&nbsp;MER »</a><a href='/'>här</a>",
        "vagueLink vagueLink vagueLink"
    )]
    [InlineData("<a href='/'>Read more about fees</a><a href='mailto:a@town.example'>a@town.example</a>", "")]
    [InlineData("<a href='https://town.example/a'>https://town.example/a</a>", "addressAsLinkText")]
    [InlineData("<table><tr><td>A</td></tr></table>", "tableWithoutHeaders")]
    [InlineData("<table><tr><th></th><td><table><tr><th>A</th></tr></table></td></tr></table>", "tableWithoutHeaders")]
    [InlineData("<table><tr><th>A</th><td>B</td></tr></table>", "")]
    [InlineData("<img src='https://town.example/a.png'>", "missingAlternativeText")]
    [InlineData("<a href='#fees'>The fees</a>|<h2 id='fees'>Fees</h2>", "")]
    [InlineData("<a href='#fees'>The fees</a>", "brokenLink")]
    [InlineData("<img src='/images/gone.png'>", "brokenImage")]
    public async Task Texts_GiveTheirFindings(string texts, string rules)
    {
        var page = await site.Draft("Checked", null, [.. texts.Split('|').Select(Html)]);

        Assert.Equal(rules, string.Join(' ', await Findings(page, "rule")));
    }

    [Fact]
    public async Task AlternativeText_IsThatOfTheUse_OrElseOfTheImage()
    {
        var page = await site.Draft("Pictures", null);
        var bare = await site.Picture(page.Id);
        var described = await site.Picture(page.Id, new { description = "The sea" });
        var decorative = await site.Picture(page.Id, new { decorative = true });
        await site.SetArea(
            page.Id,
            "main",
            Html($"<img src='{described.Uri}' alt=''><img src='{decorative.Uri}'><img src='{bare.Uri}' alt='Waves'>"),
            Html($"<a href='/'><img src='{described.Uri}'></a><img src='{bare.Uri}' alt='' role='presentation'>"),
            BlockJson.Row([BlockJson.Image(described.Id)], [BlockJson.Image(decorative.Id)]),
            new
            {
                type = "image",
                image = bare.Id,
                alt = "",
            }
        );
        Assert.Empty(await Findings(page, "message"));

        await site.Edit(page.Id, new { image = bare.Id });
        await site.SetArea(
            page.Id,
            "main",
            Html($"<img src='{bare.Uri}' alt=' '><a href='/'><img src='{decorative.Uri}'></a>"),
            BlockJson.Row([BlockJson.Image(bare.Id)]),
            new
            {
                type = "image",
                image = bare.Id,
                alt = "",
                link = page.Id,
            },
            BuiltInApp("hero", new { image = bare.Id })
        );

        const string Missing = "missingAlternativeText";
        Assert.Equal(
            [Missing, "wordlessImageLink", Missing, "wordlessImageLink", Missing, Missing],
            await Findings(page, "rule")
        );
        Assert.Equal("Properties · List image", (await Findings(page, "where"))[^1]);
    }

    [Fact]
    public async Task WhatVisitorsCannotOpen_IsFound_AndNeverStopsPublishing()
    {
        var other = await site.Draft("Other draft", null);
        var closed = await site.Live("Closed", null);
        await site.Restrict(closed);
        var parent = await site.Draft("Parent", null);
        var page = await site.Draft("Borrower", parent.Id);
        var text = new { description = "The sea" };
        var saved = await site.SetArea(
            page.Id,
            "main",
            BlockJson.Image((await site.Picture(other.Id, text)).Id),
            BlockJson.Image((await site.Picture(closed.Id, text)).Id),
            BlockJson.Image((await site.Picture(page.Id, text)).Id),
            BlockJson.Image((await site.Picture(parent.Id, text)).Id),
            BuiltInApp(
                "teasers",
                new { heading = "News", items = new[] { new { link = other.Id, title = "Read more" } } }
            ),
            Html("<h4>Below the teasers</h4>"),
            BuiltInApp(
                "list",
                new
                {
                    source = "3.0123456789abcdef0123",
                    price = "4.50",
                    path = "/v2/items",
                }
            )
        );

        Assert.Equal(
            [
                "brokenImage unpublished",
                "brokenImage restricted",
                "brokenLink unpublished",
                "vagueLink",
                "brokenLink deleted",
            ],
            await Findings(page, "rule", "cause")
        );
        Assert.Equal(
            $"{saved.Json["areas"]!["main"]![0]!["id"]} “sea.png” belongs to “Other draft”, which is not published.",
            (await Findings(page, "block", "why"))[0]
        );
        (await site.Admin.Post($"{page.Api}/publish")).Expect(200);
    }

    [Fact]
    public async Task InheritedAreas_AreLeftToTheirOwner_AndFindingsAreBounded()
    {
        var owner = await site.Live("Owner", null);
        await site.SetArea(owner.Id, "footer", Html(string.Concat(Enumerable.Repeat("<h2></h2>", 300))));
        await site.Admin.Post($"{owner.Api}/publish");

        Assert.Equal(200, (await Findings(owner, "rule")).Length);
        Assert.Empty(await Findings(await site.Draft("Heir", owner.Id), "rule"));
    }

    private async Task<string[]> Findings(Page page, params string[] members) =>
        (await site.Admin.Get($"{page.Api}/checks")).Expect(200).Json.Lines(members);
}
