using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Sections;

/// <summary>That a page names a user or a group.</summary>
/// <param name="HolderId">It may have been deleted since.</param>
internal sealed record Grant(SiteNode Page, string HolderId, EditRight Right)
{
    public string RightKey => Right == EditRight.Publisher ? "Sections.Publisher" : "Sections.Author";

    public static IEnumerable<Grant> On(SiteNode page) =>
        page.Editors is { } editors
            ?
            [
                .. editors.PublisherIds.Select(id => new Grant(page, id, EditRight.Publisher)),
                .. editors.AuthorIds.Select(id => new Grant(page, id, EditRight.Author)),
            ]
            : [];

    /// <summary>The most that any of the pages gives each user and group, by id.</summary>
    public static Dictionary<string, EditRight> RightsIn(IEnumerable<SiteNode> pages) =>
        pages
            .SelectMany(On)
            .GroupBy(grant => grant.HolderId)
            .ToDictionary(grants => grants.Key, grants => grants.Max(grant => grant.Right));
}
