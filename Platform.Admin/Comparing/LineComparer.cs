using Platform.Admin.Wording;

namespace Platform.Admin.Comparing;

/// <summary>Compares two versions of one line, word by word.</summary>
internal sealed class LineComparer(SequenceDiff diff, SiteNames names)
{
    private const int MaxNotes = 20;
    private const int MaxQuoted = 80;

    private static readonly (Marks Mark, string Given, string Taken)[] MarkWords =
    [
        (Marks.Bold, "History.NowBold", "History.NotBold"),
        (Marks.Italic, "History.NowItalic", "History.NotItalic"),
        (Marks.Underlined, "History.NowUnderlined", "History.NotUnderlined"),
        (Marks.Struck, "History.NowStruck", "History.NotStruck"),
        (Marks.Superscript, "History.NowSuperscript", "History.NotSuperscript"),
        (Marks.Subscript, "History.NowSubscript", "History.NotSubscript"),
    ];

    public static bool AreAlike(TextLine before, TextLine after) =>
        before.Label == after.Label && before.Other == after.Other && before.Looks.SequenceEqual(after.Looks);

    /// <summary>A line that only one version has.</summary>
    public LineChange Whole(TextLine line, RunKind kind)
    {
        var notes = kind == RunKind.Added ? LinksIn(line, 0..line.Text.Length) : [];
        return new(line.Label, RunList.Of(kind, line.Text), [.. notes.Take(MaxNotes)]);
    }

    public LineChange Compare(TextLine before, TextLine after)
    {
        var runs = new RunList();
        var restyled = new List<Restyling>();
        var added = new List<Range>();
        var done = new Pair(0, 0);
        foreach (var pair in diff.Shared(before.PieceTexts, after.PieceTexts))
        {
            var old = before.Pieces[pair.Before];
            var now = after.Pieces[pair.After];
            AddGap(done.Before..old.Start, done.After..now.Start);

            var isRestyled = FindRestyling(before, old, after, now, restyled);
            runs.Add(isRestyled ? RunKind.Reformatted : RunKind.Same, after.Text[now]);
            done = new(old.End.Value, now.End.Value);
        }

        AddGap(done.Before..before.Text.Length, done.After..after.Text.Length);
        var notes = LineNotes(before, after)
            .Concat(restyled.SelectMany(each => NotesOn(each, after)))
            .Concat(added.SelectMany(range => LinksIn(after, range, known: before)));
        return new(after.Label, runs.ToList(), [.. notes.Take(MaxNotes)]);

        void AddGap(Range old, Range now)
        {
            if (before.Text[old] != after.Text[now])
            {
                added.Add(now);
            }

            AddReplacement(runs, before.Text[old], after.Text[now]);
        }
    }

    /// <summary>The spaces that both have around their words are not marked.</summary>
    private static void AddReplacement(RunList runs, string old, string now)
    {
        var start = old.StartsWith(' ') && now.StartsWith(' ') ? 1 : 0;
        var end = old[start..].EndsWith(' ') && now[start..].EndsWith(' ') ? 1 : 0;
        runs.Add(RunKind.Same, now[..start]);
        runs.Add(RunKind.Removed, old[start..^end]);
        runs.Add(RunKind.Added, now[start..^end]);
        runs.Add(RunKind.Same, now[^end..]);
    }

    /// <summary>Adds a word that looks different to the list, as a part of the one before if they changed alike.</summary>
    private static bool FindRestyling(TextLine before, Range old, TextLine after, Range now, List<Restyling> found)
    {
        for (var step = 0; step < now.End.Value - now.Start.Value; step++)
        {
            var change = new Restyling(now, before.Looks[old.Start.Value + step], after.Looks[now.Start.Value + step]);
            if (change.Before == change.After)
            {
                continue;
            }

            if (found is [.., var last] && last.IsContinuedBy(change))
            {
                found[^1] = last with { Place = last.Place.Start..now.End };
            }
            else
            {
                found.Add(change);
            }

            return true;
        }

        return false;
    }

    private static IEnumerable<string> LineNotes(TextLine before, TextLine after)
    {
        if (before.Label != after.Label)
        {
            yield return Words.Of("History.KindChanged", before.Label, after.Label);
        }
        else if (before.Other != after.Other)
        {
            yield return Words.Of("History.LineMarkupChanged");
        }
    }

    private static string Quoted(TextLine line, Range place) => RunList.Shortened(line.Text[place].Trim(), MaxQuoted);

    private IEnumerable<string> NotesOn(Restyling change, TextLine line)
    {
        var (place, before, after) = change;
        var words = Quoted(line, place);
        foreach (var (mark, given, taken) in MarkWords.Where(each => (before.Marks ^ after.Marks).HasFlag(each.Mark)))
        {
            yield return Words.Of(after.Marks.HasFlag(mark) ? given : taken, words);
        }

        if (before.Link != after.Link)
        {
            yield return LinkNote(words, before.Link, after.Link);
        }

        if (before.Image != after.Image)
        {
            yield return Words.Of("History.ImageReplaced");
        }

        if (before.Alt != after.Alt)
        {
            yield return Words.Of("History.AltChanged", words, after.Alt, before.Alt);
        }

        if (before.Other != after.Other)
        {
            yield return Words.Of("History.MarkupChanged", words);
        }
    }

    private string LinkNote(string words, string? before, string? after) =>
        (before, after) switch
        {
            (null, _) => Words.Of("History.LinkAdded", words, names.OfLink(after)),
            (_, null) => Words.Of("History.LinkRemoved", words, names.OfLink(before)),
            _ => Words.Of("History.LinkChanged", words, names.OfLink(after), names.OfLink(before)),
        };

    /// <summary>New words do not show where they lead.</summary>
    /// <param name="known">The line as it was. Its links are no news.</param>
    private IEnumerable<string> LinksIn(TextLine line, Range place, TextLine? known = null)
    {
        var start = place.Start.Value;
        for (var end = start + 1; end <= place.End.Value; end++)
        {
            var link = line.Looks[start].Link;
            if (end < place.End.Value && line.Looks[end].Link == link)
            {
                continue;
            }

            if (link is not null && known?.Links.Contains(link) != true)
            {
                yield return LinkNote(Quoted(line, start..end), null, link);
            }

            start = end;
        }
    }

    private sealed record Restyling(Range Place, Look Before, Look After)
    {
        public bool IsContinuedBy(Restyling next) =>
            next.Before == Before && next.After == After && next.Place.Start.Value - Place.End.Value <= 1;
    }
}
