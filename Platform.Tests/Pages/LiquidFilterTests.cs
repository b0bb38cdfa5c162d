namespace Platform.Tests.Pages;

public sealed class SiteInStockholm : TestSite
{
    public SiteInStockholm() => Settings = ["Site:TimeZone=Europe/Stockholm"];
}

public sealed class LiquidFilterTests(SiteInStockholm site) : IClassFixture<SiteInStockholm>
{
    private const string Name = "R&amp;D &lt;b&gt;";
    private const string Html = "<p>Fish &amp; <em>chips</em> &lt;3</p>";

    [Theory]
    [InlineData("{{ page.html | strip_html }}", "Fish &amp; chips &lt;3")]
    [InlineData("{{ page.html | strip_html | raw }}", "Fish &amp; chips &lt;3")]
    [InlineData("{{ page.html | strip_html | escape }}", "Fish &amp; chips &lt;3")]
    [InlineData("{{ page.html | strip_html | escape_once | strip }}", "Fish &amp; chips &lt;3")]
    [InlineData("{{ page.html | strip_html | truncate: 9 }}", "Fish &amp;...")]
    [InlineData("{{ page.html | strip_html | truncatewords: 2, '&hellip;' }}", "Fish &amp;…")]
    [InlineData("{{ page.html | strip_html | upcase }}", "FISH &amp; CHIPS &lt;3")]
    [InlineData("{{ page.html | strip_html | size }}", "15")]
    [InlineData("{{ page.html | strip_html | url_encode }}", "Fish&#x2B;%26&#x2B;chips&#x2B;%3C3")]
    [InlineData("{{ page.html | strip_html | replace: '&', 'and' }}", "Fish and chips &lt;3")]
    [InlineData("{{ page.html | strip_html | split: ' ' | last }}", "&lt;3")]
    [InlineData("{{ '1 < 2 <i title=\"a>b\">x</i>' | strip_html }}", "1 &lt; 2 x")]
    [InlineData("{{ page.summary | newline_to_br }}", "&lt;i&gt;<br />\n&quot;two&quot;")]
    [InlineData("{{ page.summary | escape | newline_to_br }}", "&lt;i&gt;<br />\n&quot;two&quot;")]
    [InlineData(
        "{% capture text %}{{ page.summary }}{% endcapture %}{{ text | newline_to_br }}",
        "&lt;i&gt;<br />\n&quot;two&quot;"
    )]
    [InlineData("{{ page.html | append: page.name }}", Html + Name)]
    [InlineData("{{ page.name | append: page.html }}", Name + Html)]
    [InlineData("{{ page.name | escape | prepend: page.name }}", Name + Name)]
    [InlineData(
        "{{ page.html | replace: 'Fish', page.name | remove: '<em>chips</em>' }}",
        $"<p>{Name} &amp;  &lt;3</p>"
    )]
    [InlineData("{{ page.html | replace: '<p>', '<p id=\"a\">' | split: 'Fish' | first }}", "<p id=\"a\">")]
    [InlineData("{{ page.name | replace: '&', '<hr>' }}", "R<hr>D &lt;b&gt;")]
    [InlineData("{{ page.tags | join: '<br>' }}", "a&amp;b<br>&lt;c&gt;")]
    [InlineData("{{ page.tags | join: ' & ' }}", "a&amp;b &amp; &lt;c&gt;")]
    [InlineData("{% assign both = page.name | append: '!' %}{% if both == 'R&D <b>!' %}same{% endif %}", "same")]
    [InlineData("{% assign tag = '<i>' | append: page.id | append: '</i>' %}{{ tag | raw | slice: 0, 5 }}", "<i>5.")]
    [InlineData("{{ page.name | json | raw }}", "\"R\\u0026D \\u003Cb\\u003E\"")]
    [InlineData("{{ page.date | date: '%A %-d %B %Y %H:%M' }}", "lördag 1 juni 2024 00:30")]
    [InlineData("{{ page.date | time_zone: 'UTC' | date: '%-d %B' }}", "31 maj")]
    [InlineData("{{ '2024-02-29T23:30:00Z' | date: '%-d %B' }} {{ 1.5 }}", "1 mars 1.5")]
    [InlineData("{{ '2024-05-01' | format_date: 'd MMMM' }} {{ 'soon' | date: '%Y' }}", "1 maj soon")]
    public async Task Filter_EncodesOnce_AndKnowsThePagesLanguage(string source, string expected)
    {
        var template = await site.Create(
            "templates",
            new { name = TestSite.Unique("t"), source = "{{ head }}¦" + source }
        );
        var page = await site.Publish(
            new
            {
                name = "R&D <b>",
                type = "article",
                html = Html,
                description = "<i>\n\"two\"",
                tags = new[] { "a&b", "<c>" },
                date = "2024-05-31T22:30:00Z",
                language = "sv",
                template,
            }
        );

        Assert.Equal(expected, (await site.NewClient().Get(page.Uri)).Text.Split('¦')[^1]);
    }
}
