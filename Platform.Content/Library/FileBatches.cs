using Platform.Content.Site;

namespace Platform.Content.Library;

/// <summary>Changes several files or folders at once. If one is refused, none is changed.</summary>
public sealed class FileBatches(SiteStore store)
{
    public Task MoveAsync(IReadOnlyList<string> ids, string parentId) =>
        EachAsync(ids, (change, id) => StructureService.Move(change, id, parentId, siblings => siblings.Count));

    public Task TrashAsync(IReadOnlyList<string> ids) => EachAsync(ids, StructureService.Trash);

    public Task RestoreAsync(IReadOnlyList<string> ids) => EachAsync(ids, StructureService.Restore);

    /// <param name="retag">Is given the tags that a file has.</param>
    /// <returns>How many got other tags than they had.</returns>
    public Task<int> TagAsync(IReadOnlyList<string> ids, Func<IEnumerable<string>, IEnumerable<string>> retag) =>
        EachAsync(ids, (change, id) => DraftService.Save(change, id, null, file =>
            {
                var edit = new PageEdit { Tags = [.. retag(file.Draft.Tags)] };
                return edit.ApplyTo(file.Draft, file.Type, change.Tree, html: null);
            }));

    private Task<int> EachAsync(IReadOnlyList<string> ids, Func<SiteChange, string, SiteNode> apply) =>
        store.ChangeAsync(change =>
        {
            var changed = 0;
            foreach (var id in ids)
            {
                var before = change.Tree.Get(id);
                changed += ReferenceEquals(before, apply(change, id)) ? 0 : 1;
            }

            return changed;
        });
}
