using Lucene.Net.Index;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Changes;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Search.Indexing;
using Platform.Search.Text;

namespace Platform.Search.Site;

/// <summary>The standard index: the pages, articles, files and images that are online.</summary>
public sealed class SiteIndex(
    IndexFolder folder,
    ChangeLog log,
    SiteStore site,
    RenderedTexts rendered,
    FileService files,
    TimeProvider clock
) : DerivedIndex("site", ChangeArea.Site, folder, log)
{
    private const int MaxFileBytes = 1_000_000;

    /// <param name="tree">
    /// The site as the caller's request has it, which has the last word on what they may read.
    /// </param>
    /// <exception cref="Queries.QuerySyntaxException">
    /// A filter, a sort field or a standard parser's query has a mistake.
    /// </exception>
    /// <exception cref="IndexUnavailableException">There is no whole index yet.</exception>
    public SiteResult Search(
        string text,
        SearchSettings settings,
        int start,
        int count,
        SiteTree tree,
        Caller? caller
    ) =>
        Read(
            (searcher, concealments) =>
                new SiteSearch(
                    searcher,
                    settings,
                    ReadableFilter.For(tree, caller, isBehind: concealments != tree.Concealments),
                    clock.GetUtcNow()
                ).Run(text, start, count)
        );

    protected override long SourceVersion() => site.SettledTree().Concealments;

    protected override void Fill(IndexWriter writer, Action<double> progress, CancellationToken stopping)
    {
        var tree = site.SettledTree();
        var total = tree.Nodes.Count();
        var done = 0.0;
        foreach (var some in tree.Nodes.Chunk(500))
        {
            Add(writer, tree, some, stopping);
            done += some.Length;
            progress(done / total);
        }
    }

    protected override void Apply(IndexWriter writer, IReadOnlyList<Change> changes, CancellationToken stopping)
    {
        var tree = site.SettledTree();
        writer.DeleteDocuments([
            .. changes.Select(change => change.Key is { } id ? new Term("id", id) : new Term("path", change.Scope)),
        ]);
        var nodes = changes
            .DistinctBy(change => (change.Key, change.Scope))
            .SelectMany(change => NodesNamedBy(change, tree))
            .DistinctBy(node => node.Id);
        foreach (var some in nodes.Chunk(500))
        {
            Add(writer, tree, some, stopping);
        }
    }

    private static bool IsIndexed(SiteNode node, SiteTree tree) =>
        (node.IsPage || node.IsFile) && tree.IsOnline(node) && node.Published!.Indexable;

    private static IEnumerable<SiteNode> NodesNamedBy(Change change, SiteTree tree)
    {
        if (tree.Find(change.Key ?? change.Scope) is not { } node)
        {
            return [];
        }

        return change.Key is null ? Subtree(tree, node) : [node];
    }

    private static IEnumerable<SiteNode> Subtree(SiteTree tree, SiteNode node) =>
        node.Published is null
            ? []
            : tree.ChildrenOf(node).SelectMany(child => Subtree(tree, child)).Concat(tree.FilesOf(node)).Prepend(node);

    private void Add(IndexWriter writer, SiteTree tree, SiteNode[] nodes, CancellationToken stopping)
    {
        var withApps = nodes.Where(node => node.Published?.IndexedApps().Count > 0).Select(node => node.Id).ToList();
        var shownByApps = withApps.Count > 0 ? rendered.Of(withApps) : [];
        foreach (var node in nodes.Where(node => IsIndexed(node, tree)))
        {
            stopping.ThrowIfCancellationRequested();
            var language = tree.LanguageOf(node, node.Published!, tree.Settings.Language);
            writer.UpdateDocument(
                new Term("id", node.Id),
                SiteFields.DocumentOf(node, tree, language, shownByApps.GetValueOrDefault(node.Id) ?? TextOfFile(node)),
                Analyzers.For(language)
            );
        }
    }

    private string TextOfFile(SiteNode node)
    {
        if (
            node.Published!.File
            is not {
                MimeType: "text/plain" or "text/csv" or "text/markdown" or "text/html",
                Length: <= MaxFileBytes
            } facts
        )
        {
            return "";
        }

        try
        {
            var bytes = new byte[facts.Length];
            using var stored = files.OpenAsync(node.Id, facts, CancellationToken.None).GetAwaiter().GetResult();
            stored.ReadExactly(bytes);

            // A byte-order mark decides. Without one, what is not UTF-8 was most likely saved on Windows.
            using var reader = new StreamReader(
                new MemoryStream(bytes),
                System.Text.Unicode.Utf8.IsValid(bytes) ? System.Text.Encoding.UTF8 : System.Text.Encoding.Latin1
            );
            return facts.MimeType == "text/html" ? HtmlText.Of(reader.ReadToEnd()).Text : reader.ReadToEnd();
        }
        catch (RefusedException)
        {
            // It has just been deleted, which the log will say next.
            return "";
        }
    }
}
