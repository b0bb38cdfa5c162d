using Platform.Content.Blocks;
using Platform.Content.Reviews;
using Platform.Content.Rights;
using Platform.Content.Translations;

namespace Platform.Content.Site;

/// <summary>Creates nodes and edits their drafts. A node that has no draft changes at once.</summary>
public sealed class DraftService(SiteStore store)
{
    /// <param name="id">For content that is moved from another site, whose apps name it by id. Null makes one.</param>
    public async Task<SiteNode> CreateAsync(
        PageEdit content,
        NodeType type = NodeType.Page,
        string? parentId = null,
        string? id = null
    )
    {
        if (type is NodeType.File or NodeType.Image)
        {
            throw new RefusedException(Refusal.Invalid, "Files and images are uploaded, not created as pages.");
        }

        var html = PageHtml.Sanitize(content.Html);
        return await store.ChangeAsync(change =>
        {
            var draft = content.ApplyTo(new PageContent("", "", null, []), type, change.Tree, html);
            var node = TranslationLinks.Checked(change, Create(change, type, parentId, draft, id));
            PageHistory.Record(change, node, RevisionKind.Saved);
            return node;
        });
    }

    /// <param name="revision">The one that the caller last saw. Null saves whatever has happened since.</param>
    /// <param name="autosave">Lets the history merge this with the same person's previous autosave.</param>
    public async Task<SiteNode> EditAsync(string id, PageEdit edit, int? revision, bool autosave = false)
    {
        var html = PageHtml.Sanitize(edit.Html);
        var kind = autosave ? RevisionKind.Autosaved : RevisionKind.Saved;
        return await store.ChangeAsync(change =>
            Save(change, id, revision, node => edit.ApplyTo(node.Draft, node.Type, change.Tree, html), kind)
        );
    }

    public async Task<Portlet> AddPortletAsync(string id, string addonId, AppSettings settings)
    {
        var portlet = new Portlet(NodeId.New(NodeId.Portlet), addonId, settings);
        await store.ChangeAsync(change => Save(change, id, null, node => DraftWithPortlet(node, portlet)));
        return portlet;
    }

    /// <param name="expected">The <see cref="AppSettings.Fingerprint"/> that the caller last saw, if any.</param>
    public Task<SiteNode> SetPortletSettingsAsync(
        string id,
        string portletId,
        AppSettings settings,
        string? expected = null
    ) => ChangePortletAsync(id, portletId, (areas, portlet) =>
        {
            portlet.Settings.CheckUnchanged(expected);
            return areas.Replacing(portletId, portlet with { Settings = settings });
        });

    public Task<SiteNode> RemovePortletAsync(string id, string portletId) =>
        ChangePortletAsync(id, portletId, (areas, _) => areas.Replacing(portletId));

    /// <param name="position">Among the apps of main, from 0. It is clamped to the list.</param>
    public Task<SiteNode> MovePortletAsync(string id, string portletId, int position) =>
        ChangePortletAsync(id, portletId, (areas, portlet) => areas.WithPortletAt(portlet, position));

    /// <summary>Makes an earlier version the draft. The present one stays in the history.</summary>
    public Task<SiteNode> RestoreAsync(string id, long versionId) =>
        store.ChangeAsync(change =>
        {
            var version = change.Db.Revisions.FirstOrDefault(each => each.NodeId == id && each.Id == versionId)
                ?? throw new RefusedException(Refusal.NotFound, $"The page has no version {versionId} in its history.");
            var node = Save(change, id, null, current =>
                version.Content with
                {
                    File = current.Draft.File,
                    TranslationOf = TranslationLinks.Restorable(change, current, version.Content.TranslationOf),
                    Areas = version.Content.Areas.WithoutForeignIds(current, change.Tree),
                }
            );
            change.Audit("restored a version of", node.Label);
            return node;
        });

    internal static SiteNode Create(
        SiteChange change,
        NodeType type,
        string? parentId,
        PageContent content,
        string? id = null
    )
    {
        var parent = parentId is null
            ? change.Tree.StartPage
            : change.Tree.Find(parentId)
                ?? throw new RefusedException(
                    Refusal.Invalid,
                    $"The parent '{parentId}' does not exist. Give a page's id, or leave it out for the start page."
                );
        var node = new SiteNode
        {
            Id = Unused(change, id) ?? NewId(type),
            ParentId = parent.Id,
            Type = type,
            Uri = "",
            Position = change.Tree.NextPosition(parent, files: content.File is not null),
            Draft = content,
            Created = change.Now,
            Modified = change.Now,
        };
        StructureService.CheckParent(change, node, parent);
        change.Audit(node.IsFile ? "uploaded" : "created", node.Label);
        var waits = node.HasDraft || (node.IsFile && !change.Rights.MayPublish(change.Tree, parent));
        return PageUris.Put(change, waits ? node : node with { Published = content });
    }

    internal static SiteNode Save(
        SiteChange change,
        string id,
        int? revision,
        Func<SiteNode, PageContent> edit,
        RevisionKind kind = RevisionKind.Saved
    )
    {
        var node = change.Editable(id, revision);
        var draft = TranslationLinks.Checked(change, node, edit(node));
        if (draft.SameAs(node.Draft))
        {
            return node;
        }

        foreach (var name in EventsOfEdit(node, draft))
        {
            change.Raise(name, node);
        }

        var old = node;
        node = PageUris.Put(
            change,
            node with
            {
                Draft = draft,
                Published = node.HasDraft || node.IsWaiting() ? node.Published : draft,
                Revision = node.Revision + 1,
                Modified = change.Now,
                Review = ReviewRules.AfterSaving(change, node),
            }
        );
        PageHistory.Record(change, node, kind);
        ReviewRules.NoteSavedFile(change, old, node);
        if (!node.HasDraft)
        {
            change.Audit("changed", node.Label);
        }

        return node;
    }

    private static string? Unused(SiteChange change, string? id)
    {
        if (id is null)
        {
            return null;
        }

        if (!IsWellFormed(id))
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"'{id}' is not an id such as 4.1a2b3c. It starts with 3, 4, 5, 6 or 19."
            );
        }

        if (change.Tree.Find(id) is { } holder)
        {
            change.Rights.RequireAuthor(change.Tree, holder);
            throw new RefusedException(Refusal.Conflict, $"'{holder.Draft.Name}' already has the id {id}.");
        }

        return id;
    }

    private static bool IsWellFormed(string id) =>
        id.Split('.') is ["3" or "4" or "5" or "6" or "19", { Length: > 0 and <= 40 } digits]
        && digits.All(char.IsAsciiHexDigitLower);

    private static string NewId(NodeType type) =>
        type switch
        {
            NodeType.Folder => NodeId.New(NodeId.Folder),
            NodeType.Archive => NodeId.New(NodeId.Archive),
            NodeType.Article => NodeId.New(NodeId.Article),
            NodeType.Link => NodeId.New(NodeId.Link),
            NodeType.File or NodeType.Image => NodeId.New(NodeId.File),
            _ => NodeId.New(NodeId.Page),
        };

    private static PageContent WithEditedPortlet(
        PageContent draft,
        string portletId,
        Func<PageAreas, Portlet, PageAreas> edit
    )
    {
        if (draft.Areas.Find(portletId) is not Portlet portlet)
        {
            throw new RefusedException(
                Refusal.NotFound,
                $"The page '{draft.Name}' has no portlet with the id '{portletId}'."
            );
        }

        return draft with
        {
            Areas = edit(draft.Areas, portlet),
        };
    }

    private static PageContent DraftWithPortlet(SiteNode node, Portlet portlet)
    {
        if (!node.IsPage)
        {
            throw new RefusedException(Refusal.Invalid, "Only pages and articles hold portlets.");
        }

        var areas = node.Draft.Areas;
        return node.Draft with { Areas = areas with { Main = [.. areas.Main, portlet] } };
    }

    private static IEnumerable<string> EventsOfEdit(SiteNode node, PageContent draft)
    {
        var old = node.Draft;
        var metadata = !old.Metadata.ToHashSet().SetEquals(draft.Metadata) || old.Description != draft.Description;
        (string Name, bool Changed)[] parts = node.IsFile
            ?
            [
                ("binary:update:content", old.File != draft.File),
                ("binary:update:metadata", metadata),
                ("binary:update:name", old.Name != draft.Name),
                ("binary:update:tags", !old.Tags.SequenceEqual(draft.Tags)),
            ]
            : [("folder:update:metadata", metadata && node.IsContainer)];
        return parts.Where(part => part.Changed).Select(part => part.Name);
    }

    private Task<SiteNode> ChangePortletAsync(string id, string portletId, Func<PageAreas, Portlet, PageAreas> edit) =>
        store.ChangeAsync(change => Save(change, id, null, node => WithEditedPortlet(node.Draft, portletId, edit)));
}
