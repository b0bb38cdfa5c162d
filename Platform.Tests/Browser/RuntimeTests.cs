using System.Text.Json.Nodes;

namespace Platform.Tests.Browser;

public sealed class RuntimeTests(Chromium chromium, TestSite site) : IClassFixture<TestSite>, IClassFixture<Chromium>
{
    [Fact]
    public async Task ReactVersionsAndCopies_HydrateSideBySide_PastAnAppThatFails()
    {
        var (seventeen, eighteen, nineteen) = (await React("17.0.2"), await React("18.3.1"), await React("^19.0.0"));
        var failing = await site.Install(Bundle.Web("react").With("main.js", "define([], () => null.length);"));
        var page = await site.Publish(failing, seventeen, eighteen, eighteen, nineteen);
        await using var tab = await chromium.Open(site.Address + page.Uri);

        foreach (var portlet in new[] { 1, 2, 2, 3, 4 })
        {
            await tab[$"{page.Selector(portlet)} button"].ClickAsync();
        }

        foreach (var (portlet, major, clicks) in new[] { (1, "17", 1), (2, "18", 2), (3, "18", 1), (4, "19", 1) })
        {
            await tab.Shows(page.Selector(portlet), $"åäö {clicks}");
            Assert.StartsWith(major, await tab[page.Selector(portlet)].GetAttributeAsync("data-react"));
            Assert.True(
                await tab[$"{page.Selector(portlet)} button"].EvaluateAsync<bool>("button => button.fromServer")
            );
        }

        Assert.Contains("TypeError", Assert.Single(tab.Complaints));
    }

    [Fact]
    public async Task StateAndCss_ArriveIntact()
    {
        const string Text = "</script><!--<script>\u2028å";
        var page = await site.Publish(await site.Install(Bundle.Web("portlet")));

        await using var tab = await chromium.Open(
            $"{site.Address}{page.Route("/start")}&text={Uri.EscapeDataString(Text)}"
        );

        Assert.Equal($"started{Text}", await tab[page.Selector()].TextContentAsync());
        Assert.Equal(
            "rgb(1, 2, 3)",
            await tab[$"{page.Selector()} p"].EvaluateAsync<string>("p => getComputedStyle(p).color")
        );
        Assert.Empty(tab.Complaints);
    }

    [Fact]
    public async Task Router_MakesTheSameUrlsAsTheServer()
    {
        var page = await TwoCopies();
        await using var tab = await chromium.Open(site.Address + page.Route("/other", 1));

        var made = await tab.Page.EvaluateAsync<string[]>(
            "portlets.flatMap(({ state, router }) => state.cases.flatMap(args => [router.getUrl(...args), router.getStandaloneUrl(...args)]))"
        );

        Assert.Equal(await tab.Page.EvaluateAsync<string[]>("portlets.flatMap(({ state }) => state.urls)"), made);
        Assert.Equal(12, made.Length);
    }

    [Fact]
    public async Task Router_Navigate_FiresEventsForItsPortlet_AlsoGoingBack()
    {
        await using var tab = await chromium.Open(site.Address + (await TwoCopies()).Uri);

        await tab.Page.EvaluateAsync(
            """
            window.seen = [];
            portlets.forEach(({ router }, index) => router.on('path:changed', ({ path }) => seen.push(`${index} ${path}`)));
            portlets[0].router.on('query:changed:q', ({ queryParams }) => seen.push(`q ${queryParams.q}`));
            portlets[0].router.navigate(portlets[0].router.getUrl('/other'), { queryParams: { q: 'å' } });
            """
        );
        await tab.Page.GoBackAsync();
        await tab.Page.WaitForFunctionAsync("seen.length === 4");

        Assert.Equal(["0 /other", "q å", "0 /", "q undefined"], await tab.Page.EvaluateAsync<string[]>("seen"));
    }

    [Theory]
    [InlineData(
        "requester.doGet({ url: router.getUrl('/echo'), data: { k: ['å'] } })",
        """{"method":"GET","xhr":true,"params":{"k":["å"]}}"""
    )]
    [InlineData(
        "requester.doPost({ url: router.getUrl('/echo'), data: { n: 1 } })",
        """{"method":"POST","xhr":true,"params":{"n":1}}"""
    )]
    [InlineData(
        "requester.doPut({ url: router.getStandaloneUrl('/echo'), data: 'a=b' })",
        """{"method":"PUT","xhr":true,"params":{"a":"b"}}"""
    )]
    [InlineData(
        "new Promise(done => requester.doDelete({ url: router.getUrl('/echo'), context: 7 }).done(function ({ method }) { done([method, +this]); }))",
        """["DELETE",7]"""
    )]
    [InlineData(
        "requester.doGet({ url: router.getUrl('/teapot') }).catch(failure => [failure.status, failure.responseJSON.why])",
        """[418,"tea"]"""
    )]
    [InlineData(
        "new Promise(done => requester.doGet({ url: router.getUrl('/teapot') }).done(done).fail(({ status }) => done(status)))",
        "418"
    )]
    [InlineData(
        "(data => (data.append('file', new File(['x'], 'a.txt')), requester.doPost({ url: router.getUrl('/echo'), data, fileUpload: true })))(new FormData()).then(({ file }) => file)",
        "\"a.txt\""
    )]
    [InlineData(
        "[i18n.get('hello', 'Åsa'), i18n.get('english'), i18n.get('toString')]",
        """["Hej Åsa","Only English","toString"]"""
    )]
    [InlineData(
        "[app.locale, app.webAppVersion, app.portletId !== portlets[1].app.portletId]",
        """["sv","1.0",true]"""
    )]
    [InlineData(
        "(heard => (portlets.forEach(other => [other.app, other.events].forEach(bus => bus.on('x', from => heard.push(from)))), app.trigger('x', 'app'), events.trigger('x', 'page'), heard))([])",
        """["app","page","page"]"""
    )]
    [InlineData(
        "(toasts.publish({ message: '<b>Hej</b>' }), document.querySelector('[role=status]').textContent)",
        "\"<b>Hej</b>\""
    )]
    [InlineData("security.csrf.getToken().length", "43")]
    public async Task Modules_ForASignedInVisitor_Give(string expression, string expected)
    {
        var page = await TwoCopies();
        await using var tab = await chromium.SignIn(site, page.Uri);
        await tab.Page.WaitForFunctionAsync("window.portlets?.length === 2");

        var result = await tab.Page.EvaluateAsync<string>(
            $"async () => {{ const {{ router, requester, i18n, app, events, security, toasts }} = portlets[0]; return JSON.stringify(await {expression}); }}"
        );

        Assert.Equal(expected, result);
    }

    [Fact]
    public async Task I18nAndCaptcha_AnswerAsOnTheServer()
    {
        var bundle = Bundle.Web("browser").With("resource/chunk.js", "// forLocale");
        var page = await site.Publish(new { name = "Texts", language = "sv" }, (await site.Install(bundle), null));
        await using var tab = await chromium.Open(site.Address + page.Uri);

        var answers = await tab.Page.EvaluateAsync<string[]>(
            """
            () => {
              const { i18n, security: { captcha } } = portlets[0];
              const { get } = i18n.forLocale('en').forLocale('SV_se');
              return [
                i18n.get('hello', 'a'), i18n.forLocale('de').get('hello', 'b'), get('hello', 'c'), get('english'),
                i18n.forLocale(''), captcha.isEnabled(), captcha.render(), captcha.verify(),
              ].map(String);
            }
            """
        );

        Assert.Equal(["Hej a", "Hello b", "Hej c", "Only English", "undefined", "false", "", "false"], answers);
    }

    private Task<Addon> React(string version) =>
        site.Install(Bundle.Web("react").Manifest("requiredLibs", new JsonObject { ["react"] = version }));

    private async Task<Page> TwoCopies()
    {
        var app = await site.Install(Bundle.Web("browser").Manifest("csrfProtection", true));
        return await site.Publish(new { name = "Runtime", language = "sv" }, (app, null), (app, null));
    }
}
