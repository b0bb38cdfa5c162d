using System.Text.Json.Serialization;
using Platform.Admin;
using Platform.Apps.Addons;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Copying;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Host.Api;

/// <summary>The site tree. Calls that take a node's id also take a file's, where that means something.</summary>
internal static class PageEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group
            .MapGet("", (HttpContext context, NodeViews views) => views.Where(context.Editor(), node => !node.IsFile))
            .WithSummary("List the pages, folders, archives, articles and links");

        group.MapGet("/{id}", (string id, NodeViews views) => views.Of(id)).WithSummary("Read a draft");

        group.MapPost("", CreateAsync).WithSummary("Create a draft, by default below the start page");

        group
            .MapPatch("/{id}", async (string id, PageChange body, DraftService drafts, NodeViews views) =>
                views.Of(await drafts.EditAsync(id, body, body.Revision))
            )
            .WithSummary("Change the draft, unless someone else has since the given revision");

        group
            .MapDelete("/{id}", async (string id, StructureService structure, NodeViews views) =>
                views.Of(await structure.TrashAsync(id))
            )
            .WithSummary("Move to the trashcan");

        group
            .MapPost("/{id}/move", async (string id, Move body, StructureService structure, NodeViews views) =>
                views.Of(await structure.MoveAsync(id, body.Parent, body.Position))
            )
            .WithSummary("Move below another parent, or to another place among its siblings");

        group
            .MapPost("/{id}/copy", async (string id, Copy? body, CopyService copies, NodeViews views) =>
                views.Of(await copies.CopyAsync(id, body?.Parent, body?.Subtree == true, body?.Name))
            )
            .WithSummary("Copy as a draft, alone or with all below it, by default below the same parent");

        group.MapPut("/{id}/access", RestrictAsync).WithSummary("Restrict who may read the subtree; null inherits");

        group
            .MapPut("/{id}/areas/{name}", ReplaceAreaAsync)
            .WithSummary("Replace an area in the draft; null inherits it again");

        MapPortlets(group.MapGroup("/{id}/portlets"));
        MapVersions(group.MapGroup("/{id}"));
    }

    public static void MapEditors(RouteGroupBuilder group) =>
        group
            .MapPut("/{id}/editors", async (string id, NamedEditors body, SectionService sections, NodeViews views) =>
                views.Of(await sections.SetEditorsAsync(id, body.Authors ?? [], body.Publishers ?? []))
            )
            .WithSummary("Name the authors and publishers of the page and all below it");

    public static void MapTrashcan(RouteGroupBuilder group)
    {
        group
            .MapGet("", (HttpContext context, SiteStore site, NodeViews views) =>
                site.Tree.Trashcan.Where(context.MayEdit).Select(views.Of)
            )
            .WithSummary("List what is in the trashcan");

        group
            .MapPost("/{id}/restore", async (string id, StructureService structure, NodeViews views) =>
                views.Of(await structure.RestoreAsync(id))
            )
            .WithSummary("Put it back where it was");

        group
            .MapDelete("/{id}", (string id, StructureService structure) => structure.PurgeAsync(id))
            .WithSummary("Delete it for good");
    }

    private static void MapPortlets(RouteGroupBuilder group)
    {
        group.MapPost("", AddPortletAsync).WithSummary("Add a portlet to the draft");

        group
            .MapPut("/{portletId}/settings", SetPortletSettingsAsync)
            .WithSummary("Replace a portlet's appData in the draft");

        group
            .MapPost("/{portletId}/move", MovePortletAsync)
            .WithSummary("Move a portlet to a place in the draft, from 0");

        group
            .MapDelete("/{portletId}", async (string id, string portletId, DraftService drafts, NodeViews views) =>
                views.Of(await drafts.RemovePortletAsync(id, portletId))
            )
            .WithSummary("Remove a portlet from the draft");
    }

    private static void MapVersions(RouteGroupBuilder group)
    {
        group
            .MapPost("/publish", async (string id, int? revision, PublishingService publishing, NodeViews views) =>
                views.Of(await publishing.PublishAsync(id, revision))
            )
            .WithSummary("Publish the draft, if it is still at the given revision");

        group
            .MapPost("/unpublish", async (string id, PublishingService publishing, NodeViews views) =>
                views.Of(await publishing.UnpublishAsync(id))
            )
            .WithSummary("Take the page and those below it offline");

        group
            .MapPut("/schedule", async (string id, Schedule body, PublishingService publishing, NodeViews views) =>
                views.Of(await publishing.ScheduleAsync(id, body.PublishAt, body.UnpublishAt, body.Revision))
            )
            .WithSummary("Publish the draft as it is now at one time, and unpublish at another; null cancels");

        group
            .MapGet("/history", async (string id, long? before, SiteStore site, PageHistory history) =>
                await history.ReadAsync(site.Tree.Get(id).Id, before)
            )
            .WithSummary("List saved and published versions, newest first");

        group
            .MapPost("/history/{versionId}/restore", RestoreVersionAsync)
            .WithSummary("Make an earlier version the draft");
    }

    private static async Task<NodeView> CreateAsync(NewPage body, DraftService drafts, NodeViews views)
    {
        var type = ManagementApi.Choice<NodeType>("type", body.Type ?? "page");
        return views.Of(await drafts.CreateAsync(body, type, body.Parent, body.Id));
    }

    private static async Task<NodeView> RestrictAsync(
        string id,
        PageAccess body,
        StructureService structure,
        UserDirectory users,
        NodeViews views
    )
    {
        var readerIds = body.Readers is null ? null : users.IdsOf(body.Readers);
        return views.Of(await structure.RestrictAsync(id, readerIds));
    }

    private static async Task<NodeView> ReplaceAreaAsync(
        string id,
        string name,
        NewArea body,
        AreaService areas,
        NodeViews views
    )
    {
        var replacement = new Dictionary<string, IReadOnlyList<BlockData?>?> { [name] = body.Blocks };
        return views.Of(await areas.ReplaceAsync(id, replacement, body.Revision));
    }

    private static async Task<Created> AddPortletAsync(string id, NewPortlet body, AddonService addons)
    {
        var portlet = await addons.PlaceOnPageAsync(id, body.Addon, body.Settings ?? []);
        return new Created(portlet.Id);
    }

    private static async Task<NodeView> SetPortletSettingsAsync(
        string id,
        string portletId,
        AppSettings body,
        DraftService drafts,
        NodeViews views
    ) => views.Of(await drafts.SetPortletSettingsAsync(id, portletId, body));

    private static async Task<NodeView> MovePortletAsync(
        string id,
        string portletId,
        Place body,
        DraftService drafts,
        NodeViews views
    ) => views.Of(await drafts.MovePortletAsync(id, portletId, body.Position));

    private static async Task<NodeView> RestoreVersionAsync(
        string id,
        long versionId,
        DraftService drafts,
        NodeViews views
    ) => views.Of(await drafts.RestoreAsync(id, versionId));

    /// <param name="Id">For content that is moved from another site, whose apps name it by id.</param>
    internal sealed record NewPage(string? Parent = null, string? Type = null, string? Id = null) : PageEdit;

    /// <param name="Revision">Required, so that no change overwrites one that the caller has not seen.</param>
    internal sealed record PageChange([property: JsonRequired] int Revision) : PageEdit;

    /// <param name="Blocks">Required, so that a misspelled key cannot empty the area.</param>
    internal sealed record NewArea([property: JsonRequired] IReadOnlyList<BlockData?>? Blocks, int? Revision = null);

    internal sealed record Move(string? Parent = null, int? Position = null);

    internal sealed record Copy(string? Parent = null, bool? Subtree = null, string? Name = null);

    internal sealed record Place([property: JsonRequired] int Position);

    internal sealed record Schedule(
        DateTimeOffset? PublishAt = null,
        DateTimeOffset? UnpublishAt = null,
        int? Revision = null
    );

    internal sealed record NewPortlet(string? Addon = null, AppSettings? Settings = null);

    /// <param name="Readers">Required, so that a misspelled key cannot open a page to everyone.</param>
    internal sealed record PageAccess([property: JsonRequired] string[]? Readers);
}
