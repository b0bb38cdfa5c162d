namespace Platform.Tests.Content;

public sealed class SanitiserTests(TestSite site) : IClassFixture<TestSite>
{
    [Theory]
    [InlineData("Möte i <st1:place>Lund</st1:place>, <nobr>100 kr</nobr>", "Möte i Lund, 100 kr")]
    [InlineData("<p>a<o:p></o:p> <my-card><b>b</b> <blink>c</blink></my-card></p>", "<p>a <b>b</b> c</p>")]
    [InlineData("<form>Name <input name=q><button>Go</button></form>", "<div>Name Go</div>")]
    [InlineData("<select><option>one<option>two</select>", "<div>one</div><div>two</div>")]
    [InlineData("""<video src="/a.mp4"><a href="/a.mp4">Film</a></video>""", """<a href="/a.mp4">Film</a>""")]
    [InlineData("""<picture><source srcset="/a.webp"><img src="/a.png"></picture>""", """<img src="/a.png">""")]
    [InlineData("<math><mi>x</mi><annotation>tex</annotation></math>", "x")]
    [InlineData("<xmp><b>1 & 2</b></xmp>", "<div>&lt;b&gt;1 &amp; 2&lt;/b&gt;</div>")]
    [InlineData("<x-y>a<script>b()</script><style>p{}</style><iframe>c</iframe><!-- d --></x-y>", "a")]
    [InlineData("""<x-y onclick="a()"><a href="javascript:a()" onclick="a()">b</a></x-y>""", "<a>b</a>")]
    public async Task UnknownTags_Go_AndTheirWordsStay(string html, string saved) =>
        Assert.Equal(saved, await Save(html));

    [Theory]
    [InlineData("avgift")]
    [InlineData("öppet-2026")]
    [InlineData("text-content")]
    public async Task OrdinaryId_Stays(string id)
    {
        var html = $"""<a href="#{id}">To</a><h2 id="{id}">Here</h2>""";

        Assert.Equal(html, await Save(html));
    }

    [Theory]
    [InlineData("sv")]
    [InlineData("AppRegistry")]
    [InlineData("platformLibraries")]
    [InlineData("_Toc123")]
    [InlineData("svid12_abc")]
    [InlineData("platform-page")]
    [InlineData("content")]
    public async Task IdThatCouldShadow_IsRenamedWithItsLinks_Once(string id)
    {
        var saved = await Save($"""<a href="#{id}">To</a><h2 id="{id}">Here</h2>""");

        Assert.Equal($"""<a href="#text-{id}">To</a><h2 id="text-{id}">Here</h2>""", saved);
        Assert.Equal(saved, await Save(saved));
    }

    [Theory]
    [InlineData("""<img src="/a.png" role="presentation">""", """<img src="/a.png" role="presentation">""")]
    [InlineData("""<img src="/a.png" role="button">""", """<img src="/a.png">""")]
    [InlineData("""<img src="/a.png" role="button presentation">""", """<img src="/a.png">""")]
    [InlineData("""<h2 role="presentation">A</h2>""", "<h2>A</h2>")]
    public async Task Role_StaysOnlyWhereItMarksADecorativeImage(string html, string saved) =>
        Assert.Equal(saved, await Save(html));

    [Fact]
    public async Task NamedAnchor_BecomesAnId_AndOtherNamesGo() =>
        Assert.Equal(
            """<a id="taxa"></a><a id="text-sv"></a><img src="/a.png">""",
            await Save("""<a name="taxa"></a><a name="sv"></a><img src="/a.png" name="cookie">""")
        );

    [Theory]
    [InlineData("position: fixed; top: 0; left: 0; z-index: 9")]
    [InlineData("POSITION: absolute !important; inset: 0")]
    [InlineData("transform: translateY(-100vh)")]
    [InlineData("margin: -100vh 0 0")]
    [InlineData("margin-left: calc(0px - 50vw)")]
    public async Task StyleThatCoversThePage_Goes_AndTheRestStays(string style)
    {
        var saved = await Save($"""<div style="text-align: center; {style}">Sign in</div>""");

        Assert.Contains("text-align: center", saved);
        Assert.DoesNotMatch("(?i)position|inset|[ \"](top|left):|z-index|transform|vh|vw", saved);
    }

    private async Task<string> Save(string html)
    {
        var id = await site.Create("pages", new { name = TestSite.Unique("page"), html });
        return (await site.Admin.Get($"/api/v1/pages/{id}"))["html"];
    }
}
