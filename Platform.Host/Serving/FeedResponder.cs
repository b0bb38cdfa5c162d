using System.Text;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Site;
using Platform.Host.Http;
using Platform.Pages.Archives;

namespace Platform.Host.Serving;

/// <summary>An archive's address followed by <c>/feed.xml</c>.</summary>
internal static class FeedResponder
{
    /// <summary>The archive whose feed a decoded path names, by its present or a former address.</summary>
    public static SiteNode? ArchiveAt(string path, SiteTree site)
    {
        if (!path.EndsWith(ArchiveFeed.Suffix, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var archive = site.Resolve(path[..^ArchiveFeed.Suffix.Length]);
        return archive is not null && ArchiveFeed.Exists(archive, site) ? archive : null;
    }

    public static Task SendAsync(HttpContext context, AppRequest request, SiteNode archive)
    {
        var bytes = Encoding.UTF8.GetBytes(new ArchiveFeed(archive, request.Site, request.PublicOrigin).ToXml());
        return StaticContent.SendAsAsync(
            context,
            ArchiveFeed.MediaType,
            bytes,
            ContentHash.Of(bytes),
            StaticContent.Revalidate
        );
    }
}
