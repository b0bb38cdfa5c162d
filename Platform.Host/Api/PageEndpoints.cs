using System.Text.Json.Serialization;
using Platform.Apps.Addons;
using Platform.Content;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Host.Api;

internal static class PageEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("", (SiteService site) => site.Tree.Nodes.OrderBy(node => node.Uri, StringComparer.Ordinal).Select(node => PageView.Of(node, site))).WithSummary("List the pages");

        group.MapGet("/{id}", (string id, SiteService site) => PageView.Of(site.Get(id), site)).WithSummary("Read a page's draft");

        group.MapPost("", async (NewPage body, SiteService site) =>
                PageView.Of(await site.CreateAsync(body.Name, body.Parent, ManagementApi.Choice<NodeType>("type", body.Type ?? "page"), body.Html, body.Language), site))
            .WithSummary("Create a draft, by default below the start page");

        group.MapPatch("/{id}", async (string id, PageChange body, SiteService site) => PageView.Of(await site.EditAsync(id, body.Name, body.Html, body.Language), site))
            .WithSummary("Change the draft");

        group.MapPost("/{id}/portlets", async (string id, NewPortlet body, AddonService addons) => new Created((await addons.PlaceOnPageAsync(id, body.Addon, body.Settings ?? [])).Id))
            .WithSummary("Add a portlet to the draft");

        group.MapPut("/{id}/portlets/{portletId}/settings", (string id, string portletId, AppSettings body, SiteService site) => site.SetPortletSettingsAsync(id, portletId, body))
            .WithSummary("Replace a portlet's appData in the draft");

        group.MapDelete("/{id}/portlets/{portletId}", (string id, string portletId, SiteService site) => site.RemovePortletAsync(id, portletId))
            .WithSummary("Remove a portlet from the draft");

        group.MapPost("/{id}/publish", async (string id, SiteService site) => PageView.Of(await site.PublishAsync(id), site)).WithSummary("Publish the draft");

        group.MapPost("/{id}/unpublish", async (string id, SiteService site) => PageView.Of(await site.UnpublishAsync(id), site)).WithSummary("Take the page and those below it offline");

        group.MapPut("/{id}/access", async (string id, PageAccess body, SiteService site, UserDirectory users) =>
                PageView.Of(await site.RestrictAsync(id, body.Readers is null ? null : users.IdsOf(body.Readers)), site))
            .WithSummary("Restrict who may read the subtree; null inherits");
    }

    internal sealed record NewPage(string? Name = null, string? Parent = null, string? Type = null, string? Html = null, string? Language = null);

    internal sealed record PageChange(string? Name = null, string? Html = null, string? Language = null);

    internal sealed record NewPortlet(string? Addon = null, AppSettings? Settings = null);

    /// <param name="Readers">Required, so that a misspelled key cannot open a page to everyone.</param>
    internal sealed record PageAccess([property: JsonRequired] string[]? Readers);

    /// <param name="Online">Published, as is every page above it.</param>
    internal sealed record PageView(string Id, string Uri, string? Parent, NodeType Type, string Name, string Html, string? Language, IReadOnlyList<Portlet> Portlets, bool Published, bool Online)
    {
        public static PageView Of(SiteNode node, SiteService site) => new(
            node.Id, node.EncodedUri, node.ParentId, node.Type, node.Draft.Name, node.Draft.Html, node.Draft.Language, node.Draft.Portlets, node.Published is not null, site.Tree.IsOnline(node));
    }
}
