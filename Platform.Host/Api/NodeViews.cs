using System.Text.Json.Serialization;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Translations;
using Platform.Content.Users;

namespace Platform.Host.Api;

/// <summary>A node's draft and state. Its members are named as in the calls that change them.</summary>
/// <param name="Warning">What to do about a picture that pages cannot show, or a review that nobody was mailed of.</param>
/// <param name="OriginalChanged">Whether its original has been published with changes since it was translated.</param>
/// <param name="Online">Published, as is every page above it.</param>
/// <param name="Changed">Whether the draft differs from what is published.</param>
internal sealed record NodeView(
    string Id,
    string Uri,
    string? Parent,
    NodeType Type,
    int Revision,
    string Name,
    string Html,
    string? Language,
    string? Slug,
    string? Template,
    bool VisibleInMenus,
    IReadOnlyList<string> Tags,
    Dictionary<string, string> Metadata,
    string? Target,
    string? Description,
    bool Decorative,
    string? FocalPoint,
    string? Caption,
    string? Source,
    DateTimeOffset? Date,
    string? Title,
    string? Image,
    bool Indexable,
    string? TranslationOf,
    bool OriginalChanged,
    FileFacts? File,
    string? Warning,
    IReadOnlyList<Portlet> Portlets,
    Dictionary<string, IReadOnlyList<BlockData>> Areas,
    string[] Children,
    string[]? Readers,
    NamedEditors Editors,
    bool Published,
    bool Online,
    bool Changed,
    DateTimeOffset? PublishAt,
    DateTimeOffset? UnpublishAt,
    ReviewView? Review,
    Stamp Modified,
    Stamp? Trashed
);

/// <summary>Names of users and groups. A misspelled key is refused, since it would take rights away.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NamedEditors(string[]? Authors = null, string[]? Publishers = null);

internal sealed class NodeViews(SiteStore site, UserDirectory users, IPlaceableAddons addons)
{
    public NodeView Of(string id) => Of(site.Tree.Get(id));

    /// <summary>Those that someone may edit, outside the trashcan, by address.</summary>
    public IEnumerable<NodeView> Where(Account? editor, Func<SiteNode, bool> wanted) =>
        site
            .Tree.Nodes.Where(node => wanted(node) && !site.Tree.IsInTrash(node) && site.Tree.MayEdit(editor, node))
            .OrderBy(node => node.Uri, StringComparer.Ordinal)
            .Select(Of);

    public NodeView Of(SiteNode node)
    {
        var tree = site.Tree;
        var draft = node.Draft;
        return new(
            node.Id,
            node.EncodedUri,
            node.ParentId,
            node.Type,
            node.Revision,
            draft.Name,
            draft.Html,
            draft.Language,
            draft.Slug,
            draft.TemplateId,
            draft.VisibleInMenus,
            draft.Tags,
            draft.Metadata.ToDictionary(
                value => tree.Resources.Find(value.Key)?["identifier"] ?? value.Key,
                value => value.Value
            ),
            draft.LinkTarget,
            draft.Description,
            draft.Decorative,
            draft.FocalPoint?.ToString(),
            draft.Caption,
            draft.Source,
            draft.Date,
            draft.Title,
            draft.ImageId,
            draft.Indexable,
            draft.TranslationOf,
            TranslationBasis.IsOutdated(tree, node),
            draft.File,
            FileTypes.AdviceFor(draft),
            draft.Portlets,
            BlockData.Of(draft.Areas, addons),
            [.. tree.ChildrenOf(node).Select(child => child.Id)],
            node.ReaderIds is null ? null : users.NamesOf(node.ReaderIds),
            new(users.NamesOf(node.Editors?.AuthorIds ?? []), users.NamesOf(node.Editors?.PublisherIds ?? [])),
            node.Published is not null,
            tree.IsOnline(node),
            !draft.SameAs(node.Published),
            node.PublishLater?.Time,
            node.UnpublishAt,
            ReviewView.Of(node),
            node.Modified,
            node.Trashed
        );
    }
}
