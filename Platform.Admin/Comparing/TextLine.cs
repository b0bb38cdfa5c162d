using System.Text.RegularExpressions;

namespace Platform.Admin.Comparing;

[Flags]
internal enum Marks
{
    None = 0,
    Bold = 1,
    Italic = 2,
    Underlined = 4,
    Struck = 8,
    Superscript = 16,
    Subscript = 32,
}

/// <summary>All about a character but the character.</summary>
/// <param name="Other">A hash of the markup that has no member here.</param>
internal sealed record Look(
    Marks Marks = Marks.None,
    string? Link = null,
    string? Image = null,
    string? Alt = null,
    int Other = 0
)
{
    public static Look Plain { get; } = new();
}

/// <summary>A paragraph, a heading, a list item or a table row.</summary>
/// <param name="Label">Says which of those it is.</param>
/// <param name="Looks">One for each character.</param>
/// <param name="Other">A hash of the markup around it that the label does not tell.</param>
internal sealed partial record TextLine(string Label, string Text, IReadOnlyList<Look> Looks, int Other = 0)
{
    /// <summary>Where its words and punctuation marks are.</summary>
    public IReadOnlyList<Range> Pieces => field ??= FindPieces();

    public IReadOnlyList<string> PieceTexts => field ??= [.. Pieces.Select(piece => Text[piece])];

    public IReadOnlySet<string> Links => field ??= Looks.Select(look => look.Link).OfType<string>().ToHashSet();

    private HashSet<string> Vocabulary => field ??= new(PieceTexts, StringComparer.OrdinalIgnoreCase);

    public static TextLine Plain(string text) => new("", text, [.. Enumerable.Repeat(Look.Plain, text.Length)]);

    /// <summary>From 0, with no word in common, to 1.</summary>
    public double LikenessTo(TextLine other)
    {
        if (Vocabulary.Count > other.Vocabulary.Count)
        {
            return other.LikenessTo(this);
        }

        if (Vocabulary.Count == 0)
        {
            return 0;
        }

        // Between the shares of the shorter and of the longer, so that a line that has grown is still itself.
        return Vocabulary.Count(other.Vocabulary.Contains)
            / Math.Sqrt((double)Vocabulary.Count * other.Vocabulary.Count);
    }

    private List<Range> FindPieces()
    {
        var pieces = new List<Range>();
        foreach (var found in Piece().EnumerateMatches(Text))
        {
            pieces.Add(found.Index..(found.Index + found.Length));
        }

        return pieces;
    }

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+|\p{Cs}{2}|\S")]
    private static partial Regex Piece();
}
