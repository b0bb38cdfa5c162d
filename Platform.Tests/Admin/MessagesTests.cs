using System.Text.Json;
using System.Text.RegularExpressions;
using Platform.Admin.Wording;

namespace Platform.Tests.Admin;

public sealed class MessagesTests(TestSite site) : IClassFixture<TestSite>
{
    // The code whose words the admin UI shows.
    private static readonly string[] Shown =
    [
        "Admin/",
        "Apps/Addons/",
        "Apps/Bundles/",
        "Apps/Checks/",
        "Apps/Text/",
        "Content/",
        "Host/Backups/Backup",
        "Host/Http/Problems",
        "Host/Operations/",
        "Host/Serving/Frame",
        "Host/SignIn/",
        "Pages/Envision/EnvisionCheck",
        "Pages/Templates/PageTemplates",
        "Search/Queries/",
    ];

    private static readonly string[] NotShown =
    [
        "Admin/bin/",
        "Admin/obj/",
        "Content/bin/",
        "Content/obj/",
        "Content/Database/Migrations/",
        "Content/Resources/BuiltInFonts",
        "Content/Resources/ResourceKinds",
    ];

    private static readonly Dictionary<string, string> Swedish = JsonSerializer.Deserialize<Dictionary<string, string>>(
        File.ReadAllText(Repository.PathOf("Platform.Admin/Wording/Messages.sv.json"))
    )!;

    [Fact]
    public void EverySentenceInTheSource_IsTranslated_OrListedAsEnglishOnly()
    {
        var root = Repository.PathOf("Platform.");
        var files = Shown
            .Select(start => start.Split('/')[0])
            .Distinct()
            .SelectMany(project => Directory.GetFiles(root + project, "*.cs", SearchOption.AllDirectories))
            .Where(path => StartsWithAny(path, Shown) && !StartsWithAny(path, NotShown));
        var englishOnly = File.ReadAllLines(Repository.PathOf("Platform.Tests/Admin/english-only.txt"));

        var missing = files
            .Select(File.ReadAllText)
            .SelectMany(SourceSentences.In)
            .Except(Swedish.Keys)
            .Except(englishOnly)
            .ToList();

        Assert.True(missing.Count == 0, $"Add to Messages.sv.json or english-only.txt:\n{string.Join('\n', missing)}");

        bool StartsWithAny(string path, string[] starts) =>
            starts.Any(start => path.Replace('\\', '/')[root.Length..].StartsWith(start, StringComparison.Ordinal));
    }

    [Fact]
    public void EveryTranslation_IsFound_AndKeepsWhatIsFilledIn()
    {
        Assert.All(Swedish, entry =>
        {
            Assert.Equal(Filled(entry.Value), Messages.In("sv", Filled(entry.Key)));
            Assert.Equal(GapsIn(entry.Key), GapsIn(entry.Value));
        });

        static string Filled(string sentence) => Regex.Replace(sentence, @"\{(\d)\}", "§$1");

        static IEnumerable<string> GapsIn(string sentence) =>
            Regex.Matches(sentence, @"\{\d\}").Select(gap => gap.Value).Distinct().Order();
    }

    [Fact]
    public async Task Refusal_IsSwedishInTheAdminUi_AndEnglishInTheApi()
    {
        const string InSwedish = "Accept-Language: sv-SE, en;q=0.8";

        var inUi = await (await site.SignIn("admin")).Get("/admin/nowhere", InSwedish);
        var inApi = await site.Admin.Get("/api/v1/pages/4.1", InSwedish);

        Assert.Equal("Det finns inget på /admin/nowhere.", inUi.Expect(404).Detail);
        Assert.Equal("There is no page with the id '4.1'.", inApi.Expect(404).Detail);
    }

    [Theory]
    [InlineData(
        "'deleted' is in the trashcan. Restore it first.",
        "”deleted” ligger i papperskorgen. Återställ den först."
    )]
    [InlineData("'S. t. Olof {1}' is empty.", "”S. t. Olof {1}” är tom.")]
    [InlineData("The start page cannot be moved.", "Startsidan kan inte flyttas.")]
    [InlineData(
        "In main, block 2, column 1, block 1: a text needs \"html\".",
        "I main, block 2, kolumn 1, block 1: en text behöver \"html\"."
    )]
    [InlineData("Not one of ours. Nothing was saved.", "Not one of ours. Inget sparades.")]
    public void Text_IsTranslatedBySentence_AndUsersWordsStay(string english, string swedish) =>
        Assert.Equal(swedish, Messages.In("sv", english));
}
