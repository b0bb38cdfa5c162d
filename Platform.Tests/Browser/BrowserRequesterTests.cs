namespace Platform.Tests.Browser;

public sealed class BrowserRequesterTests(Chromium chromium, TestSite site)
    : IClassFixture<TestSite>,
        IClassFixture<Chromium>
{
    private const string Setup = """
        const { router, requester } = portlets[0];
        const get = (route, options) => requester.doGet({ url: router.getStandaloneUrl(route), ...options });
        const post = (route, options) => requester.doPost({ url: router.getStandaloneUrl(route), ...options });
        const failure = (request) => request.then(() => 'resolved', (xhr, status) => [xhr.status, status]);
        const params = ({ params }) => params;
        """;

    private static readonly (string Expression, string Expected)[] Cases =
    [
        ("get('/echo').then((body, status, xhr) => [body.method, status, xhr.status])", """["GET","success",200]"""),
        (
            "get('/teapot').catch((xhr, status, error) => [xhr.responseJSON.why, status, error])",
            """["tea","error","I'm a teapot"]"""
        ),
        ("(await get('/echo')).method", "\"GET\""),
        ("Promise.resolve(get('/teapot')).catch((xhr) => xhr.status)", "418"),
        (
            "Promise.all([get('/echo'), post('/echo')]).then((all) => all.map((one) => one.method))",
            """["GET","POST"]"""
        ),
        (
            "get('/echo').then(() => post('/echo')).then((body, status) => [body.method, status])",
            """["POST","success"]"""
        ),
        ("new Promise((done) => get('/echo').then(() => 1).done(done))", "1"),
        ("new Promise((done) => get('/teapot').then(() => 1).catch(() => 2).finally(() => done(3)))", "3"),
        ("get('/echo').finally(() => 1).then((body) => body.method)", "\"GET\""),
        ("new Promise((done) => get('/echo', { complete: (xhr, status) => done(status) }))", "\"success\""),
        ("new Promise((done) => get('/teapot', { statusCode: { 418: () => done(1) } }))", "1"),
        ("failure(get('/echo').abort())", """[0,"abort"]"""),
        ("failure(get('/echo', { beforeSend: () => false }))", """[0,"canceled"]"""),
        ("failure(get('/text?text=x', { dataType: 'json' }))", """[200,"parsererror"]"""),
        ("get('/text?text=[1]', { dataType: 'json' })", "[1]"),
        ("get('/text?text=[1]')", "\"[1]\""),
        ("get('/text?text=<a/>&type=xml').then((xml) => xml.documentElement.tagName)", "\"a\""),
        ("failure(get('/silent'))", """[200,"parsererror"]"""),
        ("failure(post('/silent'))", """[200,"parsererror"]"""),
        ("get('/status/200')", "\"\""),
        ("get('/status/204').then((body, status) => [typeof body, status])", """["undefined","nocontent"]"""),
        ("get('/echo', { data: new URLSearchParams('a=1') }).then(params)", """{"a":"1"}"""),
        ("get('/echo', { data: [{ name: 'a', value: 1 }] }).then(params)", """{"a":"1"}"""),
        ("post('/echo', { data: new URLSearchParams('a=1') }).then(params)", """{"a":"1"}"""),
        ("post('/echo', { data: JSON.stringify({ a: 1 }) }).then(params)", """{"a":1}"""),
        (
            "post('/echo', { data: { a: 1 }, contentType: 'application/x-www-form-urlencoded' }).then(params)",
            """{"a":"1"}"""
        ),
        (
            "(async () => requester.doGet('/x'))().catch(String)",
            "\"TypeError: requester: it takes an object with a url.\""
        ),
        ("[typeof jQuery, typeof $svjq, typeof window.$]", """["function","function","undefined"]"""),
    ];

    [Fact]
    public async Task Requests_BehaveAsJQuerys()
    {
        var app = await site.Install(Bundle.Web("browser"));
        await using var tab = await chromium.Open(site.Address + (await site.Publish(app)).Uri);

        foreach (var (expression, expected) in Cases)
        {
            var result = await tab.Page.EvaluateAsync<string>(
                $"async () => {{ {Setup} return JSON.stringify(await ({expression})); }}"
            );

            Assert.Equal($"{expression} gives {expected}", $"{expression} gives {result}");
        }

        Assert.Contains(await app.Logs(), line => line.Contains("GET /silent") && line.Contains("without an answer"));
    }

    [Fact]
    public async Task RouteWithoutAnAnswer_GivesOtherClientsAnEmptySuccess()
    {
        var page = await site.Publish(await site.Install(Bundle.Web("browser")));

        var reply = (await site.NewClient().Get(page.Standalone("/silent"))).Expect(200);

        Assert.Equal(("", null), (reply.Text, reply.Header("Content-Type")));
    }
}
