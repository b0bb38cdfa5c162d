using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Linq;
using Platform.Apps.Views;
using Platform.Content.Site;

namespace Platform.Pages.Archives;

/// <summary>An archive's RSS 2.0 feed. It is the same for everyone, and holds only what anyone may read.</summary>
public sealed class ArchiveFeed(SiteNode archive, SiteTree tree, string origin)
{
    public const string Suffix = "/feed.xml";
    public const string MediaType = "application/rss+xml; charset=utf-8";

    private const int MaxItems = 50;

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    // An archive may hold any number of articles, so they are sorted once for each state of the site.
    private static readonly ConditionalWeakTable<SiteTree, ConcurrentDictionary<string, Lazy<SiteNode[]>>> Newest = [];

    public static bool Exists(SiteNode node, SiteTree tree) =>
        node.Type == NodeType.Archive && tree.ContentFor(node, caller: null) is not null;

    public static string UriOf(SiteNode archive) => archive.EncodedUri + Suffix;

    public string ToXml()
    {
        var content = archive.Published!;
        var title = $"{content.Name} – {tree.Settings.Name}";
        var articles = Newest.GetOrCreateValue(tree).GetOrAdd(archive.Id, _ => new(FindNewest)).Value;
        var channel = new XElement(
            "channel",
            Text("title", title),
            Text("link", origin + archive.EncodedUri),
            Text("description", content.Description ?? title),
            Text("language", tree.LanguageOf(archive, content, tree.Settings.Language)),
            new XElement(
                Atom + "link",
                new XAttribute("rel", "self"),
                new XAttribute("type", "application/rss+xml"),
                new XAttribute("href", origin + UriOf(archive))
            ),
            articles.Select(Item)
        );
        var rss = new XElement(
            "rss",
            new XAttribute("version", "2.0"),
            new XAttribute(XNamespace.Xmlns + "atom", Atom),
            channel
        );
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{rss}\n";
    }

    /// <summary>Without the characters that XML cannot hold.</summary>
    private static XElement Text(string name, string text)
    {
        var kept = text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value));
        return new(name, string.Concat(kept));
    }

    private SiteNode[] FindNewest() =>
        [.. ArticlesIn(archive).Reverse().OrderByDescending(node => node.DateOf(node.Published!)).Take(MaxItems)];

    /// <summary>With those in its folders, such as one for each year.</summary>
    private IEnumerable<SiteNode> ArticlesIn(SiteNode container) =>
        tree.ChildrenOf(container)
            .Where(node => tree.ContentFor(node, caller: null) is not null)
            .SelectMany(node => node.IsContainer ? ArticlesIn(node) : [node])
            .Where(node => node.Type == NodeType.Article);

    private XElement Item(SiteNode article)
    {
        var content = article.Published!;
        return new(
            "item",
            Text("title", content.Name),
            Text("link", origin + article.EncodedUri),
            // This address outlives a rename, so readers do not take a renamed article for a new one.
            Text("guid", $"{origin}/{article.Id}.html"),
            Text("pubDate", article.DateOf(content).ToString("r", CultureInfo.InvariantCulture)),
            // Readers take an item's description as HTML.
            content.Description
                is null
                ? null
                : Text("description", LiquidSyntax.EncodeSparingly(content.Description)),
            content.Tags.Select(tag => Text("category", tag)),
            Enclosure(content.ImageId)
        );
    }

    private XElement? Enclosure(string? imageId)
    {
        if (tree.Find(imageId) is not { } image || tree.ContentFor(image, caller: null)?.File is not { } file)
        {
            return null;
        }

        return new(
            "enclosure",
            new XAttribute("url", origin + image.EncodedUri),
            new XAttribute("length", file.Length),
            new XAttribute("type", file.MimeType)
        );
    }
}
