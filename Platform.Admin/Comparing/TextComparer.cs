using Platform.Admin.Wording;

namespace Platform.Admin.Comparing;

/// <summary>Compares texts line by line. One of these shows a bounded amount, of all its texts together.</summary>
internal sealed class TextComparer(SequenceDiff diff, LineComparer lines)
{
    private const int LookAhead = 20;
    private const double MinLikeness = 0.4;

    // A line's or a run's own markup, counted as characters.
    private const int Overhead = 50;

    private int _room = 300_000;

    /// <summary>The lines that differ, each with its neighbours. Empty if a reader would see no difference.</summary>
    public List<LineChange> Compare(string beforeHtml, string afterHtml)
    {
        var steps = Align(TextLineReader.Read(beforeHtml), TextLineReader.Read(afterHtml));
        var differs = steps.Select(step => step.Differs).ToList();
        var shown = new List<LineChange>();
        var skipped = 0;
        for (var index = 0; index < steps.Count; index++)
        {
            if (!differs[index] && !differs.ElementAtOrDefault(index - 1) && !differs.ElementAtOrDefault(index + 1))
            {
                skipped++;
                continue;
            }

            if (_room <= 0)
            {
                shown.Add(LineChange.Remark(Words.Of("History.MoreLines", differs.Skip(index).Count(each => each))));
                break;
            }

            if (skipped > 0 && shown.Count > 0)
            {
                shown.Add(LineChange.Remark(Words.Of("History.UnchangedLines", skipped)));
            }

            skipped = 0;
            shown.Add(WithinRoom(ChangeOf(steps[index])));
        }

        return shown;
    }

    /// <summary>Pairs each old line with the new one that it most likely became.</summary>
    private static IEnumerable<Step> PairByLikeness(List<TextLine> before, List<TextLine> after)
    {
        var next = 0;
        foreach (var old in before)
        {
            var candidates = after.Skip(next).Take(LookAhead).ToList();
            var best = candidates.MaxBy(old.LikenessTo);
            if (best is null || old.LikenessTo(best) < MinLikeness)
            {
                yield return new(old, null);
                continue;
            }

            while (!ReferenceEquals(after[next], best))
            {
                yield return new(null, after[next++]);
            }

            yield return new(old, after[next++]);
        }

        foreach (var rest in after.Skip(next))
        {
            yield return new(null, rest);
        }
    }

    private List<Step> Align(List<TextLine> before, List<TextLine> after)
    {
        var steps = new List<Step>();
        var next = new Pair(0, 0);
        foreach (var pair in diff.Shared([.. before.Select(line => line.Text)], [.. after.Select(line => line.Text)]))
        {
            steps.AddRange(PairByLikeness(before[next.Before..pair.Before], after[next.After..pair.After]));
            steps.Add(new(before[pair.Before], after[pair.After]));
            next = new(pair.Before + 1, pair.After + 1);
        }

        steps.AddRange(PairByLikeness(before[next.Before..], after[next.After..]));
        return steps;
    }

    private LineChange ChangeOf(Step step) =>
        step switch
        {
            (null, var added) => lines.Whole(added!, RunKind.Added),
            (var removed, null) => lines.Whole(removed, RunKind.Removed),
            var (before, after) => lines.Compare(before, after),
        };

    private LineChange WithinRoom(LineChange line)
    {
        _room -= Overhead + line.Notes.Sum(note => note.Length);
        var runs = new List<Run>();
        foreach (var run in line.Runs)
        {
            if (_room <= 0 && runs.Count > 0)
            {
                return line with { Runs = runs, Notes = [.. line.Notes, Words.Of("History.LineCut")] };
            }

            _room -= Overhead + run.Text.Length;
            runs.Add(run);
        }

        return line;
    }

    /// <summary>Null on the side that lacks the line.</summary>
    private sealed record Step(TextLine? Before, TextLine? After)
    {
        public bool Differs =>
            Before is null || After is null || Before.Text != After.Text || !LineComparer.AreAlike(Before, After);
    }
}
