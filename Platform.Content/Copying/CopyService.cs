using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.Copying;

/// <summary>Copies a node, alone or with all below it, in one change.</summary>
public sealed class CopyService(SiteStore store)
{
    // Every other change of the site waits while a copy is written.
    internal const int MaxNodes = 5000;
    private const int MaxMillionCharacters = 50;

    /// <param name="parentId">Null is the original's own parent.</param>
    /// <param name="name">Null is the original's.</param>
    public Task<SiteNode> CopyAsync(string id, string? parentId, bool subtree, string? name = null) =>
        store.ChangeAsync(change =>
        {
            var original = change.Editable(id);

            // Listed before anything is made, so that a copy below itself does not copy itself.
            var originals = Originals(change.Tree, original, subtree).Take(MaxNodes + 1).Select(Unlinked).ToList();
            CheckSize(originals);

            var copy = new SectionCopy(change, originals, []).Make(parentId ?? original.ParentId, name);
            change.Audit("copied", $"{original.Label} to {copy.Label}");
            return copy;
        });

    // A copy of a translation would be a second one in its language.
    private static SiteNode Unlinked(SiteNode node) => node with { Draft = node.Draft.WithoutOriginal() };

    /// <summary>Each parent comes before what is below it.</summary>
    private static IEnumerable<SiteNode> Originals(SiteTree tree, SiteNode top, bool subtree)
    {
        if (subtree)
        {
            return tree.SectionOf(top);
        }

        // A page's files are a part of it. The start page's are the whole site's, and a folder's are its contents.
        var ownsItsFiles = top.IsPage && top.ParentId is not null;
        return ownsItsFiles ? tree.FilesOf(top).Prepend(top) : [top];
    }

    private static void CheckSize(List<SiteNode> originals)
    {
        if (originals.Count > MaxNodes)
        {
            throw TooLarge($"{MaxNodes} pages and files");
        }

        var texts = originals.SelectMany(node => node.Draft.Areas.AllBlocks()).OfType<TextBlock>();
        if (texts.Sum(text => (long)text.Html.Length) > MaxMillionCharacters * 1_000_000L)
        {
            throw TooLarge($"{MaxMillionCharacters} million characters of text");
        }

        RefusedException TooLarge(string limit) =>
            new(
                Refusal.TooLarge,
                $"A copy holds at most {limit}, and '{originals[0].Draft.Name}' has more. Copy it in parts."
            );
    }
}
