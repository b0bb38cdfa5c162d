namespace Platform.Pages.Checks;

/// <summary>Follows the levels of a page's headings in reading order, from its h1.</summary>
internal sealed class HeadingOrder
{
    private int _previous = 1;

    /// <summary>Gives the level before it, if this one skips any.</summary>
    public int? Meet(int level)
    {
        var previous = _previous;
        _previous = level;
        return level > previous + 1 ? previous : null;
    }

    /// <summary>An app is not run, so it is taken to have a heading of its own.</summary>
    public void MeetUnknown() => _previous = Math.Max(_previous, 2);
}
