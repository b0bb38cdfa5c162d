using Microsoft.Extensions.DependencyInjection;
using Platform.Content;
using Platform.Content.Site;

namespace Platform.Tests.Support;

internal static class ManyPages
{
    /// <summary>Adds the drafts "Item 0" and on in one change, with no room between their positions, as 0.1.0 did.</summary>
    public static Task<List<string>> AddPages(this TestSite site, string parentId, int count) =>
        site
            .Host.Services.GetRequiredService<SiteStore>()
            .ChangeAsync(change =>
            {
                var parent = change.Tree.Get(parentId);
                var pages = Enumerable.Range(0, count).Select(number => Below(parent, number));
                return pages.Select(page => change.Put(page).Id).ToList();
            });

    private static SiteNode Below(SiteNode parent, int number) =>
        new()
        {
            Id = NodeId.New(NodeId.Page),
            ParentId = parent.Id,
            Type = NodeType.Page,
            Uri = $"{parent.Uri}/item-{number}",
            Slug = $"item-{number}",
            Position = number,
            Draft = new PageContent($"Item {number}", "", null, []),
            Created = parent.Created,
            Modified = parent.Created,
        };
}
