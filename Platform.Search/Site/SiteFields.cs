using System.Globalization;
using Lucene.Net.Documents;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Search.Queries;
using Platform.Search.Text;

namespace Platform.Search.Site;

/// <summary>The fields of the standard index, and a node as a document in it. docs/search.md lists them.</summary>
internal static class SiteFields
{
    public const string Everyone = "anonymous";

    /// <summary>Stored for excerpts, and not shown as a field.</summary>
    public const string WholeText = "_text";

    private const int SummaryCharacters = 300;
    private const int ExcerptCharacters = 20_000;

    public static IndexField? Find(string name) =>
        name switch
        {
            "title.analyzed" or "heading1.analyzed" or "name.analyzed" => new("name.analyzed", FieldKind.Stemmed),
            "content.stemmed.analyzed" or "content.analyzed" or "summary.analyzed" or "summary" or "content" => new(
                "content.analyzed",
                FieldKind.Stemmed
            ),
            "headings.analyzed" or "tags.analyzed" => new(name, FieldKind.Stemmed),
            "name.sortable" or "title.sortable" => new(name, FieldKind.Sortable),
            "created" or "published" or "lastpublished" or "lastmodified" => new(
                name,
                FieldKind.Date,
                IsOnEveryDocument: true
            ),
            "size" or "comments" => new(name, FieldKind.Number),
            "id"
            or "name"
            or "title"
            or "uri"
            or "svtype"
            or "path"
            or "createdby"
            or "mimetype"
            or "anonaccess"
            or "acl_allow"
            or "language"
            or "tags" => new(name, FieldKind.Keyword),
            _ => name.Split('.', 3) switch
            {
                ["metadata", "analyzed", _] => new(name, FieldKind.Stemmed),
                ["metadata", "sortable", _] => new(name, FieldKind.Sortable),
                ["metadata", "date", _] => new(name, FieldKind.Date),
                ["metadata", "double", _] => new(name, FieldKind.Number),
                ["metadata", _, ..] => new(name, FieldKind.Keyword),
                _ => null,
            },
        };

    /// <param name="moreText">What its apps show, or a text file's contents.</param>
    public static Document DocumentOf(SiteNode node, SiteTree tree, string language, string moreText)
    {
        var content = node.Published!;
        var document = new Document();
        var readers = tree.RestrictionOf(node)?.ReaderIds;
        var page = BlockText.Of(node.IndexedBlocks(content));
        var title = content.Title ?? content.Name;
        var text = HtmlText.Tidy($"{content.Description} {page.Text} {moreText}");
        Add("id", node.Id);
        Add("uri", node.EncodedUri);
        Add("name", content.Name);
        Add("title", title);
        Add("language", language);
        Add("svtype", node.Type == NodeType.Article ? ["article", "page"] : [node.Type.ToString().ToLowerInvariant()]);
        Add("path", [.. tree.Lineage(node).Select(step => step.Id)]);
        Add("createdby", node.Created.UserId);
        Add("mimetype", content.File?.MimeType ?? "text/html");
        Add("anonaccess", readers is null ? "true" : "false");
        Add("tags", [.. content.Tags]);
        Index("acl_allow", readers ?? [Everyone]);
        Index("name.analyzed", HtmlText.Tidy(node.IsFile ? WordsOfFileName(content.Name) : content.Name));
        Index("name.analyzed", content.Title is null ? [] : [HtmlText.Tidy(content.Title)]);
        Index("name.sortable", content.Name);
        Index("title.sortable", title);
        Index("headings.analyzed", page.Headings);
        Index("tags.analyzed", [.. content.Tags]);
        Index("content.analyzed", [text, .. content.Tags]);
        Store("summary", Excerpts.Truncate(text, SummaryCharacters));
        Store(WholeText, text[..Math.Min(text.Length, ExcerptCharacters)]);
        AddTime("created", node.Created.Time);
        AddTime("published", node.DateOf(content));
        AddTime("lastpublished", (node.LastPublished ?? node.Modified).Time);
        AddTime("lastmodified", (node.LastPublished ?? node.Modified).Time);
        AddNumber("size", content.File?.Length ?? text.Length);
        AddNumber("comments", 0);
        foreach (var (field, value, _) in tree.MetadataOf(node, content, editor: null))
        {
            var identifier = field["identifier"];
            var values = ValuesOf(field["type"], value);
            Add($"metadata.{identifier}", values);
            Index($"metadata.analyzed.{identifier}", Array.ConvertAll(values, HtmlText.Tidy));
            Index($"metadata.sortable.{identifier}", value);
            if (field["type"] == "date" && DateMath.Parse(value, default) is { } date)
            {
                AddTime($"metadata.date.{identifier}", date);
            }
            else if (field["type"] == "number" && IndexField.NumberIn(value) is { } number)
            {
                AddNumber($"metadata.double.{identifier}", number);
            }
        }

        return document;

        void Index(string name, params string[] values) =>
            Array.ForEach(values, value => Find(name)!.AddTo(document, value));

        void Store(string name, string value) => document.Add(new StoredField(name, value));

        void Add(string name, params string?[] values)
        {
            foreach (var value in values.OfType<string>())
            {
                Index(name, value);
                Store(name, value);
            }
        }

        void AddNumber(string name, double value, string? shown = null)
        {
            document.Add(Find(name)!.Of(value));
            Store(name, shown ?? value.ToString(CultureInfo.InvariantCulture));
        }

        void AddTime(string name, DateTimeOffset time) =>
            AddNumber(
                name,
                time.ToUnixTimeMilliseconds(),
                time.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture)
            );
    }

    private static string WordsOfFileName(string name) => name.Replace('.', ' ').Replace('_', ' ');

    /// <summary>A metadata field with several values stores them as one text.</summary>
    private static string[] ValuesOf(string type, string stored) =>
        type switch
        {
            "multiple" => stored.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            "related" => stored.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            _ => [stored],
        };
}
