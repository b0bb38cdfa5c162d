using System.Globalization;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Host.Http;
using Platform.Pages.Sitemaps;

namespace Platform.Host.Serving;

/// <summary><c>/robots.txt</c>, <c>/sitemap.xml</c> and its parts. They are the same whoever asks.</summary>
internal static partial class CrawlerResponder
{
    private const string RobotsPath = "/robots.txt";
    private const string SitemapPath = "/sitemap.xml";

    // The protocol wants a URL to be shorter than this.
    private const int UrlLimit = 2048;

    /// <returns>Whether the path was one of those.</returns>
    public static async Task<bool> TrySendAsync(HttpContext context, AppRequest request, string path)
    {
        if (path == RobotsPath)
        {
            await SendRobotsAsync(context, request.PublicOrigin);
            return true;
        }

        var part = Part().Match(path);
        if (path != SitemapPath && !part.Success)
        {
            return false;
        }

        var sitemap = await Sitemap.OfAsync(request.Site);
        var number = part.Success ? int.Parse(part.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 1;
        if (number > sitemap.Parts.Count)
        {
            return false;
        }

        var file =
            !part.Success && sitemap.Parts.Count > 1
                ? new SitemapFile("sitemapindex", "sitemap", sitemap.Index())
                : new SitemapFile("urlset", "url", sitemap.Parts[number - 1]);
        await SendAsync(context, file, sitemap.Hash, request.PublicOrigin);
        return true;
    }

    // Pages that are not to be listed stay open, or a crawler would never read their noindex.
    private static Task SendRobotsAsync(HttpContext context, string origin)
    {
        var text = $"User-agent: *\nDisallow: /admin/\nDisallow: /api/\n\nSitemap: {origin}{SitemapPath}\n";
        var bytes = Encoding.UTF8.GetBytes(text);
        return StaticContent.SendAsync(context, RobotsPath, bytes, ContentHash.Of(bytes), StaticContent.Revalidate);
    }

    private static Task SendAsync(HttpContext context, SitemapFile file, string hash, string origin)
    {
        if (context.Request.Method is not ("GET" or "HEAD"))
        {
            return StaticContent.RefuseMethodAsync(context);
        }

        var response = context.Response;
        response.Headers.CacheControl = StaticContent.Revalidate;
        response.Headers.ETag = $"\"{ContentHash.Of(Encoding.UTF8.GetBytes(hash + origin))}\"";
        if (context.Request.Headers.IfNoneMatch == response.Headers.ETag)
        {
            response.StatusCode = 304;
            return Task.CompletedTask;
        }

        response.ContentType = "application/xml; charset=utf-8";
        return context.Request.Method == "HEAD" ? Task.CompletedTask : WriteAsync(context, file, origin);
    }

    /// <summary>A little at a time, so that a slow reader holds no more than that.</summary>
    private static async Task WriteAsync(HttpContext context, SitemapFile file, string origin)
    {
        var (root, item, entries) = file;
        var escapedOrigin = SecurityElement.Escape(origin);
        await using var writer = new StreamWriter(context.Response.Body, bufferSize: 8 * 1024, leaveOpen: true);
        await writer.WriteAsync("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        await writer.WriteAsync($"<{root} xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
        foreach (var (path, changed) in entries.Where(entry => origin.Length + entry.Path.Length < UrlLimit))
        {
            var time = changed.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
            var line = $"<{item}><loc>{escapedOrigin}{path}</loc><lastmod>{time}Z</lastmod></{item}>\n";
            await writer.WriteAsync(line.AsMemory(), context.RequestAborted);
        }

        await writer.WriteAsync($"</{root}>\n");
    }

    [GeneratedRegex(@"\A/sitemap-([1-9][0-9]{0,4})\.xml\z")]
    private static partial Regex Part();

    /// <summary>The protocol's two kinds of file differ only in the names of two elements.</summary>
    private sealed record SitemapFile(string Root, string Item, IEnumerable<SitemapEntry> Entries);
}
