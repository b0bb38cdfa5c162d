using System.Globalization;
using System.Text.RegularExpressions;

namespace Platform.Admin.Wording;

/// <summary>An English sentence with gaps, and its translation.</summary>
internal sealed partial class SentencePattern(string english, string translation)
{
    private readonly string[] _between = Gap().Split(english);

    /// <summary>Without the gaps.</summary>
    public int OwnLength => _between.Sum(words => words.Length);

    /// <param name="translatePart">For what fills a gap. One within quotes is a user's text, and is left alone.</param>
    /// <returns>Null if the sentence is another.</returns>
    public string? Translate(string sentence, Func<string, string> translatePart)
    {
        if (PartsOf(sentence) is not { } parts)
        {
            return null;
        }

        return Gap()
            .Replace(translation, gap =>
            {
                var number = int.Parse(gap.ValueSpan[1..^1], CultureInfo.InvariantCulture);
                var isQuoted = _between[number] is [.., '\'' or '"' or '“'];
                return isQuoted ? parts[number] : translatePart(parts[number]);
            });
    }

    private List<string>? PartsOf(string sentence)
    {
        var (first, last) = (_between[0], _between[^1]);
        var hasEnds =
            sentence.Length >= OwnLength
            && sentence.StartsWith(first, StringComparison.Ordinal)
            && sentence.EndsWith(last, StringComparison.Ordinal);
        if (!hasEnds)
        {
            return null;
        }

        var rest = sentence[first.Length..^last.Length];
        List<string> parts = [];
        foreach (var words in _between[1..^1])
        {
            var index = rest.IndexOf(words, StringComparison.Ordinal);
            if (index < 0)
            {
                return null;
            }

            parts.Add(rest[..index]);
            rest = rest[(index + words.Length)..];
        }

        return [.. parts, rest];
    }

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Gap();
}
