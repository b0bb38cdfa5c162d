using System.Runtime.CompilerServices;
using Platform.Content;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.PageTree;

/// <summary>
/// Finds what an editor sees by name, address or tag, and files by their texts and page too. Every word must match. It reads
/// the whole tree, so it compares ordinally, which is many times quicker than by culture.
/// </summary>
internal sealed class NodeSearch
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const int MaxWords = 10;

    // Listing the nodes costs more than searching them, and each letter typed searches the same tree again.
    private static readonly ConditionalWeakTable<SiteTree, SiteNode[]> Listed = [];

    private readonly TreeScope _scope;
    private readonly string _text;
    private readonly string[] _words;
    private readonly SiteNode? _addressed;

    public NodeSearch(TreeScope scope, string? text)
    {
        _scope = scope;
        _text = (text ?? "").Trim().Composed();
        _words = [.. _text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(MaxWords)];
        _addressed = scope.Tree.Find(_text) ?? AtAddress(scope.Tree, _text);
    }

    /// <summary>In no order, and without the trashcan.</summary>
    public List<SiteNode> Find(Func<SiteNode, bool> wanted) =>
        [
            .. Listed
                .GetValue(_scope.Tree, OutsideTrashcan)
                .Where(node => wanted(node) && _scope.Includes(node) && Matches(node)),
        ];

    /// <summary>The best match first. Among equals, pages with short addresses lead, and then the newest files.</summary>
    public IOrderedEnumerable<SiteNode> Ranked(List<SiteNode> found) =>
        found
            .OrderBy(RankOf)
            .ThenByDescending(node => node.IsFile ? node.Modified.Time.UtcTicks : long.MaxValue)
            .ThenBy(node => _words.Length == 0 ? 0 : node.Uri.Length)
            .ThenBy(node => node.Uri, StringComparer.Ordinal);

    private static SiteNode[] OutsideTrashcan(SiteTree tree)
    {
        SiteNode[] all = [.. tree.Nodes];
        var deleted = all.Where(node => node.Trashed is not null).SelectMany(tree.SectionOf);
        var deletedIds = deleted.Select(node => node.Id).ToHashSet();
        return deletedIds.Count == 0 ? all : [.. all.Where(node => !deletedIds.Contains(node.Id))];
    }

    // Pasted from a browser, it has an origin and is percent-encoded.
    private static SiteNode? AtAddress(SiteTree tree, string text)
    {
        var isWhole = text.StartsWith("http", AnyCase) && Uri.IsWellFormedUriString(text, UriKind.Absolute);
        var path = isWhole ? new Uri(text).AbsolutePath : text;
        return path.StartsWith('/') ? tree.Resolve(Uri.UnescapeDataString(path)) : null;
    }

    private static bool HasTag(PageContent draft, string word) => draft.Tags.Any(tag => tag.Contains(word, AnyCase));

    private PageContent ContentOf(SiteNode node) => _scope.View.ContentOf(node)!;

    private bool Matches(SiteNode node)
    {
        foreach (var word in _words)
        {
            if (!Mentions(node, word))
            {
                return ReferenceEquals(node, _addressed);
            }
        }

        return true;
    }

    private bool Mentions(SiteNode node, string word)
    {
        var draft = ContentOf(node);
        if (draft.Name.Contains(word, AnyCase) || (draft.Tags.Count > 0 && HasTag(draft, word)))
        {
            return true;
        }

        if (!node.IsFile)
        {
            return node.Uri.Contains(word, AnyCase);
        }

        return draft.Description?.Contains(word, AnyCase) == true
            || draft.Caption?.Contains(word, AnyCase) == true
            || draft.Source?.Contains(word, AnyCase) == true
            || _scope.View.ContentOf(_scope.Tree.Get(node.ParentId!))?.Name.Contains(word, AnyCase) == true;
    }

    private int RankOf(SiteNode node) =>
        ContentOf(node).Name switch
        {
            _ when ReferenceEquals(node, _addressed) => 0,
            var name when name.Equals(_text, AnyCase) => 1,
            var name when name.StartsWith(_text, AnyCase) => 2,
            var name when name.Contains(_text, AnyCase) => 3,
            _ => 4,
        };
}
