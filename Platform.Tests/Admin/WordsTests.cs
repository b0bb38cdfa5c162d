using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Platform.Tests.Admin;

public sealed class WordsTests
{
    private static readonly string Folder = Repository.PathOf("Platform.Admin/Wording");

    private static IEnumerable<string> Files =>
        Directory.GetFiles(Folder, "*.resx").Select(path => Path.GetFileName(path).Split('.')[0]).Distinct();

    [Fact]
    public void Swedish_HasEveryEntry_WithTheSamePlaceholders()
    {
        Assert.Equal(Shapes(Entries("")), Shapes(Entries(".sv")));

        static string[] Shapes(Dictionary<string, string> entries) =>
            [.. entries.Select(entry => $"{entry.Key} {Placeholders(entry.Value)}").Order()];

        static string Placeholders(string text) =>
            string.Concat(Regex.Matches(text, @"\{\d+\}").Select(found => found.Value).Distinct().Order());
    }

    [Fact]
    public void EveryKeyInTheCode_HasAnEntry()
    {
        var key = new Regex($"""["'](({string.Join('|', Files)})\.[A-Z]\w*)["']""");
        var used = Directory
            .EnumerateFiles(Repository.PathOf("Platform.Admin"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".cshtml" or ".js" && !path.Contains("/obj/"))
            .SelectMany(path => key.Matches(File.ReadAllText(path)))
            .Select(found => found.Groups[1].Value);

        Assert.Empty(used.Except(Entries("").Keys));
    }

    private static Dictionary<string, string> Entries(string suffix) =>
        Files
            .SelectMany(file =>
                XDocument
                    .Load(Path.Combine(Folder, $"{file}{suffix}.resx"))
                    .Descendants("data")
                    .Select(entry => KeyValuePair.Create($"{file}.{entry.Attribute("name")!.Value}", entry.Value))
            )
            .ToDictionary();
}
