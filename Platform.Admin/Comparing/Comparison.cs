namespace Platform.Admin.Comparing;

/// <summary>What differs between two contents of a page, in an editor's words. The partial _Comparison shows it.</summary>
/// <param name="IsCoarse">Whether so much has changed that some unchanged words are shown as replaced.</param>
internal sealed record Comparison(IReadOnlyList<ChangeGroup> Groups, bool IsCoarse);

/// <summary>The page's properties, or one area.</summary>
internal sealed record ChangeGroup(string Title, IReadOnlyList<Change> Changes);

internal enum ChangeKind
{
    Added,
    Removed,
    Changed,
    Moved,
}

/// <summary>What happened to one block, or to the properties.</summary>
internal sealed record Change(ChangeKind Kind, string Subject)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<ValueChange> Values { get; init; } = [];

    public IReadOnlyList<LineChange> Lines { get; init; } = [];

    public bool HasDetails => Notes.Count + Values.Count + Lines.Count > 0;
}

/// <summary>A property or a setting.</summary>
internal sealed record ValueChange(string Label, IReadOnlyList<Run> Runs);

/// <summary>A paragraph, a heading, a list item or a table row. With no runs, it is only a remark.</summary>
/// <param name="Label">What kind of line it is.</param>
/// <param name="Notes">What changed that the words do not show.</param>
internal sealed record LineChange(string Label, IReadOnlyList<Run> Runs, IReadOnlyList<string> Notes)
{
    public static LineChange Remark(string remark) => new("", [], [remark]);
}

internal enum RunKind
{
    Same,
    Added,
    Removed,
    Reformatted,
}

/// <summary>Words that the same thing happened to. They are text, never markup.</summary>
/// <param name="ImageUrl">The image that the words name.</param>
internal sealed record Run(RunKind Kind, string Text, string? ImageUrl = null);
