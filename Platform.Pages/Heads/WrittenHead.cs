using System.Buffers;
using System.Net;
using System.Text.RegularExpressions;

namespace Platform.Pages.Heads;

/// <summary>
/// What a template, its hooks and its apps have already said about a page. Every page request reads one, so it jumps
/// between the few tags that matter, and builds no document.
/// </summary>
internal sealed partial class WrittenHead
{
    public const string Title = "title";
    public const string Canonical = "canonical";

    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly SearchValues<string> Starts = SearchValues.Create(
        ["<meta", "<link", "<title", "</head", "<body", "<!--", "<script", "<style", "<svg", "<template", "<textarea"],
        AnyCase
    );

    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\r\n\f/>");

    private readonly string _html;
    private readonly Dictionary<string, (Range Tag, Range Value)> _tags = new(StringComparer.OrdinalIgnoreCase);
    private HashSet<string>? _alternates;

    public WrittenHead(string html)
    {
        _html = html;
        for (var at = Next(0); at >= 0; at = Next(at))
        {
            at = Read(at);
        }
    }

    /// <summary>Where the head ends. Null if the document does not say.</summary>
    public int? End { get; private set; }

    /// <param name="name">That of a meta element, or <see cref="Title"/> or <see cref="Canonical"/>.</param>
    public bool Has(string name) => _tags.ContainsKey(name);

    /// <summary>Whether it links to its translation into a language.</summary>
    public bool HasAlternate(string language) => _alternates?.Contains(language) == true;

    /// <summary>As text. Null if there is no such tag, or it is empty.</summary>
    public string? ValueOf(string name)
    {
        var value = _tags.TryGetValue(name, out var found) ? WebUtility.HtmlDecode(_html[found.Value]) : null;
        return string.IsNullOrWhiteSpace(value) ? null : value;
    }

    public Range PlaceOf(string name) => _tags[name].Tag;

    private int Next(int from)
    {
        var found = _html.AsSpan(from).IndexOfAny(Starts);
        return found < 0 ? -1 : from + found;
    }

    /// <returns>Where to go on from.</returns>
    private int Read(int start)
    {
        if (_html[start + 1] == '!')
        {
            return After("-->", start + 2);
        }

        var length = _html.AsSpan(start + 2).IndexOfAny(NameEnds);
        var nameEnd = length < 0 ? _html.Length : start + 2 + length;
        var name = _html[(start + 1)..nameEnd].ToLowerInvariant();
        switch (name)
        {
            case "meta" or "link":
                return ReadTag(start, nameEnd, isLink: name == "link");
            case "/head" or "body":
                End ??= start;
                return nameEnd;
            case "title":
                _tags.TryAdd(Title, default);
                return After("</title", nameEnd);
            case "script" or "style" or "svg" or "template" or "textarea":
                return After($"</{name}", nameEnd);
            default:
                return nameEnd;
        }
    }

    private int After(string text, int from)
    {
        var found = _html.IndexOf(text, from, AnyCase);
        return found < 0 ? _html.Length : found + text.Length;
    }

    private int ReadTag(int start, int nameEnd, bool isLink)
    {
        Range name = default;
        Range property = default;
        Range value = default;
        Range language = default;
        var end = nameEnd;
        foreach (var match in NextAttribute().EnumerateMatches(_html, nameEnd))
        {
            end = match.Index + match.Length;
            var written = _html.AsSpan(match.Index, match.Length);
            var equals = written.IndexOf('=');
            var attribute = equals < 0 ? [] : written[..equals].TrimStart('/').Trim();
            if (attribute.Equals(isLink ? "rel" : "name", AnyCase))
            {
                name = Unquoted(match.Index + equals + 1, end);
            }
            else if (attribute.Equals("property", AnyCase))
            {
                property = Unquoted(match.Index + equals + 1, end);
            }
            else if (attribute.Equals(isLink ? "href" : "content", AnyCase))
            {
                value = Unquoted(match.Index + equals + 1, end);
            }
            else if (attribute.Equals("hreflang", AnyCase))
            {
                language = Unquoted(match.Index + equals + 1, end);
            }
        }

        end = After(">", end);
        if (isLink)
        {
            AddLink(name, (start..end, value));
            AddAlternate(name, language);
            return end;
        }

        AddMeta(name, (start..end, value));
        AddMeta(property, (start..end, value));
        return end;
    }

    private void AddLink(Range relations, (Range Tag, Range Value) found)
    {
        if (_html.AsSpan(relations).Contains(Canonical, AnyCase))
        {
            _tags.TryAdd(Canonical, found);
        }
    }

    private void AddAlternate(Range relations, Range language)
    {
        if (!_html.AsSpan(language).IsEmpty && _html.AsSpan(relations).Contains("alternate", AnyCase))
        {
            _alternates ??= new(StringComparer.OrdinalIgnoreCase);
            _alternates.Add(_html[language].Trim());
        }
    }

    private void AddMeta(Range name, (Range Tag, Range Value) found)
    {
        // A meta element with such a name is neither the title nor the canonical link.
        var text = _html[name].Trim();
        if (!text.Equals(Title, AnyCase) && !text.Equals(Canonical, AnyCase))
        {
            _tags.TryAdd(text, found);
        }
    }

    private Range Unquoted(int start, int end)
    {
        start = end - _html.AsSpan(start..end).TrimStart().Length;
        var isQuoted = end - start >= 2 && _html[start] is '"' or '\'';
        return isQuoted ? (start + 1)..(end - 1) : start..end;
    }

    [GeneratedRegex("""\G(?>[\s/]*)(?>[^\s/>=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?""")]
    private static partial Regex NextAttribute();
}
