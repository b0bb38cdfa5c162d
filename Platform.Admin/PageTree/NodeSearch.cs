using Platform.Content;
using Platform.Content.Site;

namespace Platform.Admin.PageTree;

/// <summary>
/// Finds drafts by name, address or tag, and files by their description and page too. Every word must match. It reads
/// the whole tree, so it compares ordinally, which is many times quicker than by culture.
/// </summary>
internal sealed class NodeSearch
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const int MaxWords = 10;

    private readonly SiteTree _tree;
    private readonly string _text;
    private readonly string[] _words;
    private readonly SiteNode? _addressed;

    // By parent, since siblings share the answer.
    private readonly Dictionary<string, bool> _isBelowTrash = [];

    public NodeSearch(SiteTree tree, string? text)
    {
        _tree = tree;
        _text = (text ?? "").Trim().Composed();
        _words = [.. _text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(MaxWords)];
        _addressed = tree.Find(_text) ?? AtAddress(tree, _text);
    }

    /// <summary>In no order, and without the trashcan.</summary>
    public List<SiteNode> Find(Func<SiteNode, bool> wanted) =>
        [.. _tree.Nodes.Where(node => wanted(node) && Matches(node) && !IsInTrash(node))];

    /// <summary>The best match first. Among equals, pages go by address, and then files with the newest first.</summary>
    public IOrderedEnumerable<SiteNode> Ranked(List<SiteNode> found) =>
        found
            .OrderBy(RankOf)
            .ThenByDescending(node => node.IsFile ? node.Modified.Time.UtcTicks : long.MaxValue)
            .ThenBy(node => node.Uri, StringComparer.Ordinal);

    // Pasted from a browser, it has an origin and is percent-encoded.
    private static SiteNode? AtAddress(SiteTree tree, string text)
    {
        var isWhole = text.StartsWith("http", AnyCase) && Uri.IsWellFormedUriString(text, UriKind.Absolute);
        var path = isWhole ? new Uri(text).AbsolutePath : text;
        return path.StartsWith('/') ? tree.Resolve(Uri.UnescapeDataString(path)) : null;
    }

    private static bool HasTag(PageContent draft, string word) => draft.Tags.Any(tag => tag.Contains(word, AnyCase));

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
        var draft = node.Draft;
        if (draft.Name.Contains(word, AnyCase) || (draft.Tags.Count > 0 && HasTag(draft, word)))
        {
            return true;
        }

        if (!node.IsFile)
        {
            return node.Uri.Contains(word, AnyCase);
        }

        return draft.Description?.Contains(word, AnyCase) == true
            || _tree.Get(node.ParentId!).Draft.Name.Contains(word, AnyCase);
    }

    private bool IsInTrash(SiteNode node)
    {
        if (node.Trashed is not null || node.ParentId is null)
        {
            return node.Trashed is not null;
        }

        if (!_isBelowTrash.TryGetValue(node.ParentId, out var isBelow))
        {
            isBelow = _isBelowTrash[node.ParentId] = _tree.IsInTrash(node);
        }

        return isBelow;
    }

    private int RankOf(SiteNode node) =>
        node.Draft.Name switch
        {
            _ when ReferenceEquals(node, _addressed) => 0,
            var name when name.Equals(_text, AnyCase) => 1,
            var name when name.StartsWith(_text, AnyCase) => 2,
            var name when name.Contains(_text, AnyCase) => 3,
            _ => 4,
        };
}
