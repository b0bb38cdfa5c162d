using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.Tests.Resilience;

/// <summary>
/// Walks every route as each kind of caller. <c>route-access.txt</c> names the lowest role that each lets in.
/// </summary>
public sealed class RouteAccessTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public void Table_HasEveryRoute()
    {
        var routed = site
            .Host.Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(endpoint =>
                (endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["PAGE"]).Select(method =>
                    $"{method} /{endpoint.RoutePattern.RawText!.Trim('/')}"
                )
            );
        var areas = Platform
            .Content.Site.PageUris.Reserved.Select(path => path[1..])
            .Where(area => !RouteTable.Lowest.Keys.Any(route => route.Split(' ', 2)[1].Split('/')[1] == area));

        Assert.True(
            !routed.Except(RouteTable.Lowest.Keys).Concat(areas).Any(),
            $"Add to route-access.txt:\n{string.Join('\n', routed.Except(RouteTable.Lowest.Keys).Concat(areas))}"
        );
    }

    [Theory]
    [InlineData("anonymous")]
    [InlineData("member")]
    [InlineData("editor")]
    [InlineData("admin")]
    public async Task EachRoute_LetsInOnlyItsRoleAndHigher(string role)
    {
        var (name, withPassword) = role == "anonymous" ? ("", site.NewClient()) : await site.NewUser(role);
        var withCookie = role == "anonymous" ? withPassword : await site.SignIn(name);
        await site.Upload("app", Bundle.Versioned("1"));
        List<string> wrong = [];

        foreach (var route in RouteTable.Lowest.Keys)
        {
            var (method, path) = (route.Split(' ')[0], RouteTable.AddressOf(route));
            var reply =
                method == "PAGE"
                    ? await withCookie.Get(path)
                    : await withPassword.Send(
                        method,
                        path,
                        method is "GET" or "DELETE" ? null : new { current = TestSite.Password }
                    );
            if (RouteTable.WasLetIn(reply) != RouteTable.Admits(route, role) || reply.Status >= 500)
            {
                wrong.Add($"{route}: {reply.Status}");
            }

            // A cookie alone changes nothing: pages want a token, and the API takes no cookie.
            var forged =
                method == "PAGE" || path.StartsWith("/api", StringComparison.Ordinal) && method != "GET"
                    ? await withCookie.Send(method == "PAGE" ? "POST" : method, path, new { })
                    : null;
            wrong.AddRange(
                forged is null or { Status: 400 or 401 } || RouteTable.AsksToSignIn(forged)
                    ? []
                    : [$"{route} with a cookie alone: {forged.Status}"]
            );
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }
}
