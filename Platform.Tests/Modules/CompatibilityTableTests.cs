using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Modules;

namespace Platform.Tests.Modules;

/// <summary>Compares the running host with the type definitions in <c>@sitevision/api</c>. With UPDATE_DOCS=1 it rewrites the table.</summary>
public sealed partial class CompatibilityTableTests(TestSite site) : IClassFixture<TestSite>
{
    private const string Marker = "| Module | Members | Lacks |";

    private static readonly string Definitions = Repository.PathOf("node_modules/@sitevision/api");

    // The browser's modules have these, and RuntimeTests cover them.
    private static readonly string[] BrowserOnly = ["app.on", "app.trigger", "router.navigate", "router.off", "router.on"];

    [Fact]
    public async Task Docs_MatchTheRegistry_AndEveryAbsentMemberIsDeclared()
    {
        var (app, registry) = (await site.Install(Bundle.Rest("members").Manifest("requirePrivileged", true)), site.Host.Services.GetRequiredService<ModuleRegistry>());
        List<string> rows = [], whole = [], missing = [], undeclared = [];
        foreach (var folder in Directory.GetDirectories($"{Definitions}/server").Concat(Directory.GetDirectories($"{Definitions}/common")).OrderBy(Path.GetFileName, StringComparer.OrdinalIgnoreCase))
        {
            var (name, members) = (Path.GetFileName(folder), MembersIn(await File.ReadAllTextAsync($"{folder}/index.d.ts")));
            Array.ForEach(BrowserOnly, member => members.Remove(member.Replace($"{name}.", "", StringComparison.Ordinal)));
            if (registry.Find(name) is not { } module)
            {
                Assert.True(registry.Fallback(name)?.IsMissing, $"Requiring {name} would throw.");
                missing.Add(name);
                continue;
            }

            var present = (await app.Send("POST", "/", new { name, members = members.Keys })).Expect(200).Json.AsObject();
            undeclared.AddRange(members.Where(member => present[member.Key]?.ToString() is var found && (found is null || (member.Value is not null && found != member.Value))).Select(member => $"{name}.{member.Key}"));
            var lacking = members.Keys.Intersect(module.Lacking()).Order(StringComparer.Ordinal).ToList();
            (lacking.Count == 0 ? whole : rows).Add(lacking.Count == 0 ? name : $"| `{name}` | {members.Count - lacking.Count} of {members.Count} | {string.Join(", ", lacking)} |");
        }

        Assert.True(undeclared.Count == 0, $"Neither here, with the defined value, nor declared as lacking: {string.Join(", ", undeclared)}");
        var file = Repository.PathOf("docs/compatibility.md");
        var (written, generated) = (await File.ReadAllTextAsync(file), $"{Marker}\n|---|---|---|\n{string.Join('\n', rows)}\n\n## Whole\n\n{List(whole)}\n\n## Missing\n\n{List(missing)}\n");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            await File.WriteAllTextAsync(file, written = written.Split(Marker)[0] + generated);
        }

        Assert.True(written.EndsWith(generated, StringComparison.Ordinal), "docs/compatibility.md is stale. Run this test with UPDATE_DOCS=1.");
    }

    private static string List(List<string> names) => $"{names.Count} modules: {string.Join(", ", names.Select(name => $"`{name}`"))}.";

    /// <summary>Those of the default export's own interface or enum, each with its value if it is a constant.</summary>
    private static Dictionary<string, string?> MembersIn(string definitions)
    {
        var code = Regex.Replace(definitions, @"/\*.*?\*/", "", RegexOptions.Singleline);
        var exported = Regex.Match(code, @"export default (\w+)").Groups[1].Value;
        var type = Regex.Match(code, $@"declare (?:var|const) {exported}: (\w+)") is { Success: true } declared ? declared.Groups[1].Value : exported;
        var body = Regex.Match(code, $@"^(?:export |declare )?(?:interface|enum) {type}\b[^\n]*\{{$(.*?)^\}}", RegexOptions.Singleline | RegexOptions.Multiline).Groups[1].Value;
        return Member().Matches(body).DistinctBy(member => member.Groups[1].Value)
            .ToDictionary(member => member.Groups[1].Value, member => member.Groups["value"].Success && char.IsUpper(member.Value[2]) ? member.Groups["value"].Value : null);
    }

    [GeneratedRegex("""^  (\w+)(?:: "?(?<value>(?<=")[^"]*|\d+)"?;|[(<:,])""", RegexOptions.Multiline)]
    private static partial Regex Member();
}
