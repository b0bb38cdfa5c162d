namespace Platform.Pages.Menus;

/// <param name="IsCurrent">Whether it is the page that is shown.</param>
/// <param name="IsOpen">Whether it is that page, or above it.</param>
internal sealed record MenuEntry(string Id, string Name, string Uri, bool IsCurrent, bool IsOpen)
{
    /// <summary>Only the section menu has levels.</summary>
    public IReadOnlyList<MenuEntry> Children { get; init; } = [];
}
