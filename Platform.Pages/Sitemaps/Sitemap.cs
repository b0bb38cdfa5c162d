using System.Runtime.CompilerServices;
using System.Text;
using Platform.Content;
using Platform.Content.Site;

namespace Platform.Pages.Sitemaps;

/// <param name="Path">Percent-encoded, so it is ASCII and needs no escaping in XML.</param>
public readonly record struct SitemapEntry(string Path, DateTimeOffset Changed);

/// <summary>
/// The pages that search engines may list: those that anyone may read. It holds no origin, so one serves every request.
/// </summary>
public sealed class Sitemap
{
    // The protocol's limits for one file.
    private const int MaxUrls = 50_000;
    private const int MaxBytes = 50_000_000;

    // The tags and the date, and the longest host name with its scheme and port.
    private const int BytesAroundPath = 350;

    private static readonly ConditionalWeakTable<SiteTree, Lazy<Task<Sitemap>>> Built = [];

    internal Sitemap(IEnumerable<SitemapEntry> entries)
    {
        List<List<SitemapEntry>> parts =
        [
            [],
        ];
        var bytes = 0;
        foreach (var entry in entries)
        {
            var size = entry.Path.Length + BytesAroundPath;
            if (parts[^1].Count == MaxUrls || bytes + size > MaxBytes)
            {
                parts.Add([]);
                bytes = 0;
            }

            parts[^1].Add(entry);
            bytes += size;
        }

        Parts = parts;
        Hash = ContentHash.Of(Encoding.UTF8.GetBytes(string.Concat(parts.SelectMany(part => part).Select(Facts))));
    }

    /// <summary>One for each file. With more than one, <c>/sitemap.xml</c> is an index of them.</summary>
    public IReadOnlyList<IReadOnlyList<SitemapEntry>> Parts { get; }

    /// <summary>Changes when an entry does.</summary>
    public string Hash { get; }

    /// <summary>It is built once for each state of the site, however many ask meanwhile.</summary>
    public static Task<Sitemap> OfAsync(SiteTree tree) =>
        Built.GetValue(tree, static site => new(() => Task.Run(() => new Sitemap(EntriesOf(site))))).Value;

    /// <param name="number">From 1.</param>
    public static string PathOfPart(int number) => FormattableString.Invariant($"/sitemap-{number}.xml");

    public IEnumerable<SitemapEntry> Index() =>
        Parts.Select((part, index) => new SitemapEntry(PathOfPart(index + 1), part.Max(entry => entry.Changed)));

    private static string Facts(SitemapEntry entry) => $"{entry.Path} {entry.Changed.UtcTicks}";

    private static IEnumerable<SitemapEntry> EntriesOf(SiteTree tree) =>
        PublicPagesFrom(tree.StartPage, tree)
            .Where(page => page.Published!.Indexable)
            .Select(page => new SitemapEntry(page.EncodedUri, ChangedAt(page, tree)));

    private static IEnumerable<SiteNode> PublicPagesFrom(SiteNode top, SiteTree tree) =>
        tree.SectionOf(top).Where(node => node.IsShownAsPage && tree.ContentFor(node, caller: null) is not null);

    // An archive's page changes with its articles.
    private static DateTimeOffset ChangedAt(SiteNode page, SiteTree tree) =>
        page.Type == NodeType.Archive ? PublicPagesFrom(page, tree).Max(PublishedAt) : PublishedAt(page);

    private static DateTimeOffset PublishedAt(SiteNode page) => (page.LastPublished ?? page.Modified).Time;
}
