namespace Platform.Tests.Resilience;

/// <summary>Walks the route table as an author and as a publisher, with real pages inside their section and outside it.</summary>
public sealed class SectionRouteTests(TestSite site) : IClassFixture<TestSite>
{
    // These take the page in the body or the query.
    private static readonly string[] WithParent = ["POST /api/v1/pages", "POST /api/v1/files"];

    [Theory]
    [InlineData("author")]
    [InlineData("publisher")]
    public async Task EachRoute_LetsThemInOnlyWithinTheirSection(string role)
    {
        var (own, other) = (await site.Publish(), await site.Publish());
        var (name, withPassword) = await site.NewUser("member");
        var named = new Dictionary<string, string[]> { [$"{role}s"] = [name] };
        (await site.Admin.Put($"{own.Api}/editors", named)).Expect(200);
        var withCookie = await site.SignIn(name);
        await site.Upload("app", Bundle.Versioned("1"));
        List<string> wrong = [];

        foreach (var route in RouteTable.Lowest.Keys.Where(route => RouteTable.Lowest[route] != "anonymous"))
        {
            var isAboutAPage = IsAboutAPage(route);
            await Expect(route, isAboutAPage ? own : null, RouteTable.Admits(route, role));
            if (isAboutAPage)
            {
                await Expect(route, other, isLetIn: false);
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));

        async Task Expect(string route, Page? section, bool isLetIn)
        {
            var method = route.Split(' ')[0];
            var path = RouteTable.AddressOf(route, section is null ? "7" : await NewDraft(route, section));
            var reply =
                method == "PAGE"
                    ? await withCookie.Get(path)
                    : await withPassword.Send(
                        method,
                        $"{path}?name=a.txt&parent={section?.Id}",
                        BodyFor(method, section)
                    );
            if (RouteTable.WasLetIn(reply) != isLetIn || reply.Status >= 500)
            {
                wrong.Add($"{route} {(section == other ? "outside" : "inside")}: {reply.Status}");
            }
        }
    }

    private static bool IsAboutAPage(string route) =>
        RouteTable.Lowest[route] is "author" or "publisher"
        && (WithParent.Contains(route) || route.Contains("{id}") || route.Contains("{page}"));

    /// <summary>It has what any route requires, so that none is refused before its rights are checked.</summary>
    private static object? BodyFor(string method, Page? section)
    {
        if (method is "GET" or "DELETE")
        {
            return null;
        }

        return new
        {
            current = TestSite.Password,
            name = "New",
            parent = section?.Id,
            revision = 1,
            position = 0,
            blocks = Array.Empty<object>(),
            readers = new[] { "admin" },
            comment = "Why",
        };
    }

    private async Task<string> NewDraft(string route, Page section)
    {
        var id = await site.Create("pages", new { name = "Draft", parent = section.Id });
        if (route.Contains("/trashcan/"))
        {
            (await site.Admin.Delete($"/api/v1/pages/{id}")).Expect(200);
        }

        return id;
    }
}
