using System.Text.RegularExpressions;

namespace Platform.Admin.Wording;

/// <summary>Translates a text sentence by sentence.</summary>
/// <param name="translations">By the English, in which <c>{0}</c>, <c>{1}</c> and so on stand for any words.</param>
internal sealed partial class SentenceCatalog(Dictionary<string, string> translations)
{
    private const int MaxLength = 10_000;
    private const int MaxDepth = 4;

    // A name can hold full stops, so a sentence may reach past a few.
    private const int MaxStopsInSentence = 4;

    // The one with the most words of its own is the likeliest.
    private readonly SentencePattern[] _patterns =
    [
        .. translations
            .Where(entry => entry.Key.Contains("{0}", StringComparison.Ordinal))
            .Select(entry => new SentencePattern(entry.Key, entry.Value))
            .OrderByDescending(pattern => pattern.OwnLength),
    ];

    public string Translate(string text) => text.Length > MaxLength ? text : Translate(text, depth: 0);

    private string Translate(string text, int depth)
    {
        if (depth == MaxDepth)
        {
            return text;
        }

        var ends = SentenceEnd().Matches(text).Select(gap => gap.Index).Append(text.Length).ToList();
        List<string> parts = [];
        for (var start = 0; start < text.Length; )
        {
            var (translated, end) = SentenceAt(text, start, ends, depth);
            parts.Add(translated);
            parts.Add(end < text.Length ? text[end..(end + 1)] : "");
            start = end + 1;
        }

        return string.Concat(parts);
    }

    private (string Translated, int End) SentenceAt(string text, int start, List<int> ends, int depth)
    {
        var candidates = ends.Where(end => end >= start).Take(MaxStopsInSentence).ToList();
        foreach (var end in candidates)
        {
            if (Sentence(text[start..end], depth) is { } translated)
            {
                return (translated, end);
            }
        }

        return (text[start..candidates[0]], candidates[0]);
    }

    private string? Sentence(string english, int depth) =>
        translations.GetValueOrDefault(english)
        ?? _patterns
            .Select(pattern => pattern.Translate(english, part => Translate(part, depth + 1)))
            .FirstOrDefault(translated => translated is not null);

    [GeneratedRegex(@"(?<=[.?!]) |\n")]
    private static partial Regex SentenceEnd();
}
