using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Rights;

/// <summary>Names a section's authors and publishers. Only administrators are to reach it.</summary>
public sealed class SectionService(SiteStore store, UserDirectory users)
{
    /// <summary>Takes the names of users and groups. One that is in both lists is a publisher.</summary>
    public Task<SiteNode> SetEditorsAsync(string id, IEnumerable<string?> authors, IEnumerable<string?> publishers)
    {
        var publisherIds = users.IdsOf(publishers);
        string[] authorIds = [.. users.IdsOf(authors).Except(publisherIds)];
        return store.ChangeAsync(change =>
        {
            var node = change.Editable(id);
            if (node.IsFile || node.Type == NodeType.Link)
            {
                throw new RefusedException(
                    Refusal.Invalid,
                    "A file or a link has the editors of the page that it is below."
                );
            }

            change.Audit(
                "named the editors of",
                $"{node.Label}: authors {Names(authorIds)}; publishers {Names(publisherIds)}"
            );
            var namesNobody = authorIds.Length + publisherIds.Length == 0;
            return change.Put(node with { Editors = namesNobody ? null : new(authorIds, publisherIds) });
        });
    }

    private string Names(string[] ids) => ids.Length == 0 ? "none" : string.Join(", ", users.NamesOf(ids));
}
