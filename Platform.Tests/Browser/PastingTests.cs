using System.Text.RegularExpressions;

namespace Platform.Tests.Browser;

/// <summary>The samples in Fixtures/clipboard are written after the markup that those programs copy.</summary>
public sealed class PastingTests(Chromium chromium, TestSite site) : IClassFixture<TestSite>, IClassFixture<Chromium>
{
    private const string FromWord =
        "<h2>Bygglov</h2><p>Högst 30 m<sup>2</sup> i Lund. <strong>Ansök</strong> <em>i tid</em> på "
        + """<a href="https://example.org/bygg">webben</a>.</p><h3>Bilagor</h3>"""
        + "<ul><li>Ritning<ul><li>Fasad</li></ul></li><li>Karta</li></ul>"
        + """<ol><li>Skicka<ol type="a"><li>Per post</li></ol></li></ol><ol start="2"><li>Vänta</li></ol>"""
        + "<table><tbody><tr><td>Avgift</td><td></td></tr></tbody></table>";

    private const string FromWordOnline =
        "<h2>Avfall</h2><ol><li><strong>Sortera</strong><ul><li>2 m<sup>3</sup></li></ul></li><li>Lämna</li></ol>";

    private const string FromGoogleDocs =
        """<h2>Air</h2><p><strong>Less</strong> CO<sub>2</sub><em> now </em><a href="https://example.org/air">here</a></p>"""
        + "<ul><li>Walk<ol><li>Far</li></ol></li><li>Cycle</li></ul>";

    private const string FromAWebPage =
        "<h3>Harbour day</h3><p>Boats <strong>all</strong> day<sup>1</sup></p><p>Free entry</p>"
        + "<blockquote><p>Come early</p></blockquote><ul><li>Food<ul><li>Fish</li></ul></li></ul>";

    private const string FromAnEncyclopaedia =
        """<h2>History</h2><p>The town in 1594</p><p>Nested <strong>bold</strong></p><p>Read <a href="https://example.org/x">more</a></p>"""
        + """<h3><a href="https://example.org/1">Teaser</a></h3><p><a href="https://example.org/1">Its text</a></p>"""
        + "<p>Street 1</p><p>123 45 Town</p><p>Monday 9–17</p><h2>Letter</h2><p>Body</p><p>Beside</p>";

    [Fact]
    public async Task PastedDocument_KeepsItsStructureAlone_AndALostPictureIsToldOf()
    {
        await using var text = await TextEditor.Open(chromium, site);
        (string Sample, string Saved, int Notices)[] cases =
        [
            ("word-online", FromWordOnline, 0),
            ("google-docs", FromGoogleDocs, 0),
            ("web-page", FromAWebPage, 1),
            ("word", FromWord, 2),
            ("encyclopaedia", FromAnEncyclopaedia, 3),
        ];

        foreach (var (sample, saved, notices) in cases)
        {
            await text.Keys.PressAsync("Control+a");
            await text.Receive("paste", new() { ["text/html"] = Sample(sample) });

            Assert.Equal(saved, await text.Saved());
            Assert.Equal(notices, await text.Tab.Page.GetByText("A picture could not be pasted").CountAsync());
        }

        // Chromium tells of the sample's onclick as soon as it is parsed.
        Assert.All(text.Tab.Complaints, complaint => Assert.Contains("inline event handler", complaint));
    }

    [Fact]
    public async Task Pictures_PastedDroppedOrInADocument_AreUploadedBelowThePage()
    {
        await using var text = await TextEditor.Open(chromium, site);
        var inline =
            $"""<p>Docs<img src="data:image/png;base64,{Convert.ToBase64String(Samples.Png)}" alt="Map"></p>""";
        var rtf =
            @"{\rtf1{\*\shppict{\pict{\*\picprop{\sp{\sn a}{\sv 0}}}\piccropl0\pngblip\bliptag-12{\*\blipuid 00ff}"
            + Convert.ToHexString(Samples.Png)
            + @"}}{\nonshppict{\pict\wmetafile8 0100}}}";

        await text.Receive("paste", [], ["pasted.png", "image/png"]);
        await text.Keys.TypeAsync("then");
        await text.Receive("paste", new() { ["text/html"] = inline });
        await text.Keys.PressAsync("Enter");
        await text.Receive(
            "paste",
            new() { ["text/html"] = Sample("word"), ["text/rtf"] = rtf },
            ["all.png", "image/png"]
        );
        await text.Saved();
        await text.Keys.PressAsync("Escape");
        await text.Receive("dragenter", [], ["dropped.png", "image/png"]);
        await text.Receive("drop", [], ["dropped.png", "image/png"], ["plan.pdf", "application/pdf"]);

        var saved = await text.Saved();
        Assert.Matches("^<p><img [^>]*dropped.png[^>]*>Start<img [^>]*pasted.png[^>]*>thenDocs<img ", saved);
        Assert.Contains("alt=\"Tomten\"", saved);
        var sources = Regex.Matches(saved, "src=\"(.*?)\"").Select(found => found.Groups[1].Value).Distinct().ToList();
        Assert.Equal(4, sources.Count);
        foreach (var source in sources)
        {
            Assert.Equal(Samples.Png, (await site.Admin.Get(source)).Expect(200).Bytes);
            var stored = await site.Admin.Get($"/api/v1/pages/{source.Split('/')[2]}");
            Assert.Equal(text.Page.PageId, stored["parent"]);
        }

        await text.Tab.Shows(".text-notices", "plan.pdf is not an image.");
    }

    [Fact]
    public async Task RefusedPicture_IsToldOf_AndLeavesNoTrace()
    {
        await using var text = await TextEditor.Open(chromium, site);

        await text.Receive("paste", [], ["scan.xyz", ""]);
        await text.Keys.TypeAsync("ed");

        await text.Tab.Shows(".upload-tray [role=alert]", "scan.xyz was not uploaded.");
        Assert.Equal("<p>Started</p>", await text.Saved());
    }

    private static string Sample(string name) =>
        File.ReadAllText(Repository.PathOf($"Platform.Tests/Fixtures/clipboard/{name}.html"));
}
