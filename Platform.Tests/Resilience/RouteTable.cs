using System.Text.RegularExpressions;

namespace Platform.Tests.Resilience;

/// <summary><c>route-access.txt</c>, which names the lowest role that each route lets in.</summary>
internal static class RouteTable
{
    private static readonly string[] Roles = ["anonymous", "member", "author", "publisher", "editor", "admin"];

    /// <summary>The role, by the method and the route.</summary>
    public static Dictionary<string, string> Lowest { get; } =
        File.ReadAllLines(Repository.PathOf("Platform.Tests/Resilience/route-access.txt"))
            .Where(line => line is [not '#', ..])
            .Select(line => line.Split(' ', 2, StringSplitOptions.TrimEntries))
            .ToDictionary(parts => parts[1], parts => parts[0]);

    public static bool Admits(string route, string role) =>
        Lowest[route] != "nobody" && Array.IndexOf(Roles, role) >= Array.IndexOf(Roles, Lowest[route]);

    public static bool AsksToSignIn(Reply reply) =>
        reply.Header("Location")?.Contains("?ReturnUrl=", StringComparison.Ordinal) == true;

    public static bool WasLetIn(Reply reply) => reply.Status is not (401 or 403) && !AsksToSignIn(reply);

    /// <summary>Nothing is named 7, so a request that has no real id changes nothing that another needs.</summary>
    public static string AddressOf(string route, string pageId = "7") =>
        Regex
            .Replace(route.Split(' ', 2)[1], @"\{\**(\w+)[^}]*\}", parameter => parameter.Groups[1].Value switch
                {
                    "site" => "Site",
                    "documentName" => "v1",
                    "kind" => "colors",
                    "page" => pageId,
                    "id" when !route.Contains("{page}", StringComparison.Ordinal) => pageId,
                    _ => "7",
                })
            .Replace(" ", "%20", StringComparison.Ordinal);
}
