using System.Text.RegularExpressions;
using System.Xml.Linq;
using Platform.Admin.Wording;
using Platform.Content.Resources;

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
            string.Concat(Regex.Matches(text, @"\{\d+[^}]*\}").Select(found => found.Value).Distinct().Order());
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

    [Fact]
    public void EveryKindOfResource_HasItsWords_AndInEnglishThoseOfTheApi()
    {
        foreach (var kind in ResourceKinds.All)
        {
            var name = kind.Singular;
            (string Part, string English)[] parts =
            [
                ("Title", kind.Title),
                ("Purpose", kind.Purpose),
                ("New", $"New {name}"),
                ("None", $"There is no {name} yet."),
                ("Save", $"Save {name}"),
                ("Delete", $"Delete {name}"),
                ("Saved", $"The {name} is saved."),
                ("Deleted", $"The {name} is deleted."),
                .. kind.Fields.Select(field => ($"{field.Name}.Label", field.Label)),
                .. kind.Fields.Select(field => ($"{field.Name}.Hint", field.Hint)),
            ];
            Assert.All(parts, each => Assert.Equal(each.English, KindWords.Of(kind, each.Part)));
        }
    }

    // This also reaches what a screen shows only now and then, which InlineWordsTests does not.
    [Fact]
    public void NoView_HasWordsOfItsOwn()
    {
        var notForReading = new Regex(@"<(code|kbd)\b.*?</\1>|@\*.*?\*@", RegexOptions.Singleline);
        var betweenTags = @"(?<=<(/?[a-z]\w*|[a-z]\w* [^<>]*"")>\s*)[A-Z][a-z]+[^<>{}=;]*(?=<)";
        var inAttribute = @"(?<=\b(aria-label|placeholder|title|alt|data-confirm)="")[A-Z][^""]*";
        var found = Directory
            .EnumerateFiles(Repository.PathOf("Platform.Admin"), "*.cshtml", SearchOption.AllDirectories)
            .SelectMany(path =>
                Regex
                    .Matches(notForReading.Replace(File.ReadAllText(path), "<br>"), $"{betweenTags}|{inAttribute}")
                    .Where(words => words.Value != "Envision")
                    .Select(words => $"{Path.GetFileName(path)}: {words.Value.Trim()}")
            )
            .ToList();

        Assert.True(found.Count == 0, $"Move these to a resource file:\n{string.Join('\n', found)}");
    }

    internal static Dictionary<string, string> Entries(string suffix) =>
        Files
            .SelectMany(file =>
                XDocument
                    .Load(Path.Combine(Folder, $"{file}{suffix}.resx"))
                    .Descendants("data")
                    .Select(entry => KeyValuePair.Create($"{file}.{entry.Attribute("name")!.Value}", entry.Value))
            )
            .ToDictionary();
}
