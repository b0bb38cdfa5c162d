using Platform.Admin.Wording;

namespace Platform.Admin.Comparing;

/// <summary>A property's or a setting's value as it is shown.</summary>
/// <param name="Identity">Tells it from another that is shown with the same text.</param>
internal sealed record Value(string Text, string? Identity = null, string? ImageUrl = null)
{
    public static Value? Of(string? text) => string.IsNullOrEmpty(text) ? null : new(text);

    public static Value Of(bool isOn) => new(isOn ? Words.Of("History.Yes") : Words.Of("History.No"));
}

/// <param name="Key">The same for both versions.</param>
/// <param name="Value">Null if it is not set.</param>
internal sealed record Fact(string Key, string Label, Value? Value)
{
    public Fact(string label, Value? value)
        : this(label, label, value) { }
}

/// <summary>Compares the labelled values of two versions.</summary>
internal sealed class ValueComparer(LineComparer lines)
{
    private const int MaxValues = 100;
    private const int MaxRuns = 200;

    // A shorter value is easier to read whole.
    private const int MinForWords = 40;

    public List<ValueChange> Compare(IEnumerable<Fact> before, IEnumerable<Fact> after)
    {
        var old = before.ToLookup(fact => fact.Key);
        var now = after.ToLookup(fact => fact.Key);
        var changed = now.Concat(old)
            .Select(facts => facts.First())
            .DistinctBy(fact => fact.Key)
            .Where(fact => ValueIn(old, fact) != ValueIn(now, fact))
            .ToList();

        var shown = changed
            .Take(MaxValues)
            .Select(fact => new ValueChange(fact.Label, RunsOf(ValueIn(old, fact), ValueIn(now, fact))))
            .ToList();
        if (changed.Count > MaxValues)
        {
            shown.Add(new(Words.Of("History.MoreValues"), RunList.Of(RunKind.Same, $"{changed.Count - MaxValues}")));
        }

        return shown;
    }

    private static Value? ValueIn(ILookup<string, Fact> facts, Fact fact) => facts[fact.Key].FirstOrDefault()?.Value;

    private static IEnumerable<Run> Whole(Value? value, RunKind kind) =>
        RunList.Of(kind, value?.Text ?? "").Select(run => run with { ImageUrl = value?.ImageUrl });

    private IReadOnlyList<Run> RunsOf(Value? before, Value? after)
    {
        if (before is { Identity: null } && after is { Identity: null, Text.Length: >= MinForWords })
        {
            var runs = lines.Compare(TextLine.Plain(before.Text), TextLine.Plain(after.Text)).Runs;
            if (runs.Count <= MaxRuns)
            {
                return runs;
            }
        }

        return [.. Whole(before, RunKind.Removed), .. Whole(after, RunKind.Added)];
    }
}
