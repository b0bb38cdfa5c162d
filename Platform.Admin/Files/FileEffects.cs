using Platform.Admin.Wording;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Files;

/// <summary>What an editor is told before files are moved or deleted.</summary>
/// <param name="Referrers">The pages that use what visitors will lose.</param>
internal sealed record FileEffects(IReadOnlyList<string> Statements, IReadOnlyList<Referrer> Referrers)
{
    public static FileEffects OfDeleting(SiteTree tree, List<SiteNode> nodes, SiteReferences references)
    {
        var all = nodes.SelectMany(tree.SectionOf).ToList();
        var referrers = references.To(all);
        var held = all.Except(nodes).Count(node => node.IsFile);
        List<string> statements = [Words.Of("Library.GoesToTrashcan", FileWords.Of(nodes))];
        if (held > 0)
        {
            statements.Add(Words.Of("Library.FolderHolds", FileWords.Count(held)));
        }

        if (referrers.Count == 0)
        {
            statements.Add(Words.Of("Library.NoPageIsAffected"));
        }

        return new(statements, referrers);
    }

    /// <summary>It has no statements if the same visitors can open everything afterwards.</summary>
    public static FileEffects OfMoving(
        EditorView view,
        List<SiteNode> nodes,
        SiteNode target,
        SiteReferences references
    )
    {
        var tree = view.Tree;
        var isOnline = tree.IsOnline(target);
        var restriction = tree.RestrictionOf(target);
        var onlineChanges = nodes.FindAll(node => !node.IsWaiting() && tree.IsOnline(node) != isOnline);

        // Readers of its own go with a file.
        var readersChange = nodes.FindAll(node =>
            node.ReaderIds is null && tree.RestrictionOf(node)?.Id != restriction?.Id
        );

        List<string> statements = [];
        if (onlineChanges.Count > 0)
        {
            var key = isOnline ? "Library.GoesOnline" : "Library.GoesOffline";
            statements.Add(Words.Of(key, FileWords.Of(onlineChanges), target.Draft.Name));
        }

        if (readersChange.Count > 0)
        {
            var key = restriction is null ? "Library.LosesRestriction" : "Library.GetsRestriction";
            statements.Add(
                Words.Of(key, FileWords.Of(readersChange), restriction is null ? null : view.NameOf(restriction))
            );
        }

        List<SiteNode> lost = [.. isOnline ? [] : onlineChanges, .. restriction is null ? [] : readersChange];
        return new(statements, references.To(lost.SelectMany(tree.SectionOf)));
    }
}
