using System.Text.Json;

namespace Platform.Admin.Wording;

/// <summary>
/// Translates what the rest of the host says, such as refusals and findings. That stays English in the API and in logs,
/// so it is translated where it is shown, by its sentences in <c>Messages.sv.json</c>.
/// </summary>
public static class Messages
{
    private static readonly Lazy<SentenceCatalog> Swedish = new(() => Read("sv"));

    public static string InUiLanguage(string english) => In(Words.Language, english);

    /// <summary>A sentence that has no translation stays as it is.</summary>
    public static string In(string language, string english) =>
        language == "sv" ? Swedish.Value.Translate(english) : english;

    private static SentenceCatalog Read(string language)
    {
        using var file = typeof(Messages).Assembly.GetManifestResourceStream($"Messages.{language}.json")!;
        var translations = JsonSerializer.Deserialize<Dictionary<string, string>>(file)!;
        foreach (var (english, translated) in KindWords.FieldTexts(language))
        {
            translations.TryAdd(english, translated);
        }

        return new(translations);
    }
}
