using Platform.Content.Site;

namespace Platform.Content.Forms;

public enum FormPlace
{
    Published,

    /// <summary>On its page, where visitors do not get it.</summary>
    Offline,

    /// <summary>Taken off its page. Only its answers are left.</summary>
    Removed,
    Trashed,
}

/// <summary>A form as its editors see it. Only <see cref="FormDirectory"/> makes one, after checking who asks.</summary>
public sealed class FormState
{
    internal FormState() { }

    public required SiteNode Page { get; init; }

    public required string PortletId { get; init; }

    /// <summary>Its heading, or else its page's name.</summary>
    public required string Name { get; init; }

    public required FormPlace Place { get; init; }

    public required int KeepDays { get; init; }

    public required int Answers { get; init; }

    public required DateTimeOffset? Latest { get; init; }

    public required bool IsFull { get; init; }

    /// <summary>The answers whose mail has met a problem.</summary>
    public required int Unmailed { get; init; }

    public string AdminUrl => $"/admin/forms/{Page.Id}/{PortletId}";

    internal string Id => new FormKey(Page.Id, PortletId).Id;

    /// <summary>How the audit log names it.</summary>
    internal string Label => LabelOf(Name, PortletId, Page);

    internal static string NameOf(string heading, SiteNode page) => heading.Length > 0 ? heading : page.Draft.Name;

    internal static string LabelOf(string name, string portletId, SiteNode page) =>
        $"the form '{name}' ({portletId}) on {page.Label}";
}
