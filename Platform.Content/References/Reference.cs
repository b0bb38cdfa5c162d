using System.Net;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;

namespace Platform.Content.References;

public enum ReferenceKind
{
    /// <summary>In a text, or around an image block.</summary>
    Link,

    /// <summary>In a text, or an image block.</summary>
    Image,

    /// <summary>In an app's settings.</summary>
    Setting,

    /// <summary>Where a link node leads.</summary>
    LinkTarget,
    ListImage,
    Metadata,
    Logo,
    Icon,
}

/// <summary>An element of a text.</summary>
/// <param name="Index">Among those of the text that the selector matches, from 0.</param>
public sealed record TextElement(string Selector, int Index)
{
    public const string Links = "a[href]";
    public const string Images = "img[src]";
}

/// <summary>One place where a node's content names a page, a file or an address.</summary>
/// <param name="Written">An id or an address.</param>
public sealed partial record Reference(ReferenceKind Kind, string Written)
{
    private const int MaxWordsLength = 200;

    /// <summary>Null if it is in one of the node's properties.</summary>
    public Block? Block { get; init; }

    /// <summary>Set if it is in HTML.</summary>
    public TextElement? Element { get; init; }

    /// <summary>The name of the setting or the metadata field.</summary>
    public string? Field { get; init; }

    /// <summary>Whether it only looks like a reference, as a setting may, and so is none unless it leads to a node.</summary>
    internal bool IsGuess { get; init; }

    /// <summary>What a link holds.</summary>
    internal ReadOnlyMemory<char> Markup { get; init; }

    /// <summary>An image's own alternative text or caption.</summary>
    internal string? Label { get; init; }

    /// <summary>What an editor knows it by on the page. Empty if it has no words.</summary>
    public string Words()
    {
        var text = Label ?? WebUtility.HtmlDecode(Tag().Replace(Markup.ToString(), ""));
        return Shortened(text);
    }

    /// <summary>On one line, and no longer than a list has room for.</summary>
    public static string Shortened(string text)
    {
        var words = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (words.Length <= MaxWordsLength)
        {
            return words;
        }

        var end = char.IsLowSurrogate(words[MaxWordsLength]) ? MaxWordsLength - 1 : MaxWordsLength;
        return $"{words[..end]}…";
    }

    [GeneratedRegex("""<(?:[^>"]|"[^"]*")*>""", RegexOptions.NonBacktracking)]
    private static partial Regex Tag();
}
