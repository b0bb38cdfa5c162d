using System.Text;

namespace Platform.Admin.Comparing;

/// <summary>Gathers words into runs, and shortens those that are too long to read.</summary>
internal sealed class RunList
{
    private const int MaxSame = 300;
    private const int MaxChanged = 5000;

    private readonly List<(RunKind Kind, StringBuilder Text)> _runs = [];

    public static IReadOnlyList<Run> Of(RunKind kind, string text)
    {
        var runs = new RunList();
        runs.Add(kind, text);
        return runs.ToList();
    }

    /// <summary>Leaves out the middle of a longer text.</summary>
    public static string Shortened(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var head = text[..BreakNear(text, length / 2)];
        var tail = text[BreakNear(text, text.Length - (length / 2))..];
        return $"{head.TrimEnd()} […] {tail.TrimStart()}";
    }

    public void Add(RunKind kind, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        // Words that are reformatted together read as one phrase.
        if (
            kind == RunKind.Reformatted
            && _runs is [.., (RunKind.Reformatted, var phrase), (RunKind.Same, var gap)]
            && gap.Equals(" ")
        )
        {
            phrase.Append(' ');
            _runs.RemoveAt(_runs.Count - 1);
        }

        if (_runs.Count == 0 || _runs[^1].Kind != kind)
        {
            _runs.Add((kind, new()));
        }

        _runs[^1].Text.Append(text);
    }

    public IReadOnlyList<Run> ToList() =>
        [
            .. _runs.Select(run => new Run(
                run.Kind,
                Shortened($"{run.Text}", run.Kind == RunKind.Same ? MaxSame : MaxChanged)
            )),
        ];

    /// <summary>Between words if possible, and never within a character.</summary>
    private static int BreakNear(string text, int index)
    {
        var space = text.LastIndexOf(' ', index, Math.Min(index, 20));
        if (space >= 0)
        {
            return space;
        }

        return char.IsLowSurrogate(text[index]) ? index - 1 : index;
    }
}
