using System.Runtime.CompilerServices;
using System.Text.Json;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Apps.Views;
using Platform.Content;
using Platform.Content.Site;

namespace Platform.Pages.Archives;

/// <summary>An archive has no blocks of its own. Its address shows the built-in list, set to its articles.</summary>
internal static class ArchivePage
{
    private const int ArticlesPerPage = 10;

    private static readonly string ListAddonId = BuiltInAddon.IdOf("list");

    // A rendering is reused only for the very same portlet.
    private static readonly ConditionalWeakTable<SiteNode, Portlet> Lists = [];

    public static PageContent WithList(SiteNode archive, PageContent content)
    {
        var list = Lists.GetValue(archive, NewList);
        return content with { Areas = content.Areas with { Main = [.. content.Areas.Main, list] } };
    }

    /// <summary>For the head of an archive that has a feed, and of its articles.</summary>
    public static IEnumerable<string> FeedLink(SiteNode? page, AppRequest request)
    {
        if (page?.Type is not (NodeType.Archive or NodeType.Article))
        {
            yield break;
        }

        var archive = request.Site.Lineage(page).FirstOrDefault(node => node.Type == NodeType.Archive);
        if (archive is not null && ArchiveFeed.Exists(archive, request.Site))
        {
            var title = LiquidSyntax.Encoder.Encode(archive.Published!.Name);
            var url = ArchiveFeed.UriOf(archive);
            yield return $"""<link rel="alternate" type="application/rss+xml" title="{title}" href="{url}">""";
        }
    }

    private static Portlet NewList(SiteNode archive)
    {
        AppSettings settings = new()
        {
            ["source"] = JsonSerializer.SerializeToElement(archive.Id),
            ["layout"] = JsonSerializer.SerializeToElement("rows"),
            ["count"] = JsonSerializer.SerializeToElement(ArticlesPerPage),
            ["paging"] = JsonSerializer.SerializeToElement(true),
            ["tagFilter"] = JsonSerializer.SerializeToElement(true),
        };

        // The list's links name it, so its id stays the same.
        return new($"{NodeId.Portlet}.{archive.Id.Split('.')[1]}", ListAddonId, settings);
    }
}
