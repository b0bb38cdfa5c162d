using System.Text.Json;
using Microsoft.AspNetCore.Antiforgery;
using Platform.Admin.Reviews;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Apps.Bundles;
using Platform.Content.Blocks;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Pages.Heads;

namespace Platform.Admin.Pages.Editor;

/// <summary>Tells the editor's script what it needs to know of the site.</summary>
internal sealed class EditorStates(
    SiteStore store,
    AddonCatalog catalog,
    UserDirectory users,
    AdminOrigin adminOrigin,
    IAntiforgery antiforgery
)
{
    /// <summary>With a separate admin origin, no script of an app's may run in the canvas.</summary>
    public bool CanRunScripts => adminOrigin.Value is null;

    public EditorState Of(SiteNode node, HttpContext context)
    {
        var tree = store.Tree;
        var status = node.StatusIn(tree);
        return new(
            node.Revision,
            new(NodeFields.Of(node.Draft, tree), OwnAreas(node)),
            node.Modified.Name,
            status?.Text,
            status?.Style,
            CanUnpublish: node is { HasDraft: true, Published: not null, ParentId: not null }
                && context.MayPublish(node),
            tree.IsOnline(node),
            LiveUrlOf(node),
            node.Uri,
            PageDescription.OpeningOf(node.Draft),
            AreasAbove(node, new(tree, context.Editor())),
            ReviewNote.Of(node, tree, users),
            antiforgery.GetAndStoreTokens(context).RequestToken
        );
    }

    /// <summary>Null if it is offline, or if a separate admin origin does not know the site's address.</summary>
    public string? LiveUrlOf(SiteNode node)
    {
        if (node.IsFile)
        {
            return node.EncodedUri;
        }

        var origin = adminOrigin.Value is null ? "" : store.Tree.Settings.Origin;
        return node.Type != NodeType.Folder && store.Tree.IsOnline(node) && origin is not null
            ? origin + node.EncodedUri
            : null;
    }

    /// <summary>The built-in ones first.</summary>
    public IEnumerable<AppChoice> Apps() =>
        catalog
            .All.Where(addon => addon is { IsRestApp: false, Active: not null })
            .Select(ChoiceOf)
            .OrderByDescending(app => app.IsBuiltIn)
            .ThenBy(app => app.Name, StringComparer.InvariantCultureIgnoreCase);

    private static AppChoice ChoiceOf(AddonState addon)
    {
        var label = AddonLabel.Of(addon, Words.Language);
        return new(addon.Name, label.Name, label.Description, label.IconUrl, addon.IsBuiltIn, HasSettings(addon));
    }

    private static bool HasSettings(AddonState addon)
    {
        try
        {
            return SettingsPage.ForPortlet(addon.Active!.Package) is not null;
        }
        catch (InvalidDataException)
        {
            // One damaged bundle must not keep every page from being edited.
            return false;
        }
    }

    private Dictionary<string, IReadOnlyList<BlockData>?> OwnAreas(SiteNode node)
    {
        var own = BlockData.Of(node.Draft.Areas, catalog);
        return Areas.All.ToDictionary(area => area.Name(), area => own.GetValueOrDefault(area.Name()));
    }

    private Dictionary<string, InheritedArea> AreasAbove(SiteNode node, EditorView view)
    {
        var tree = view.Tree;
        Dictionary<string, InheritedArea> inherited = [];
        foreach (var area in Areas.All.Where(area => area != Area.Main))
        {
            var above = PageLayout.Above(tree, node, area, view.Editor);
            if (above.Owner is not { } owner)
            {
                continue;
            }

            var blocks = BlockData.Of(above.Blocks, catalog);
            var published = BlockData.Of(PageLayout.Above(tree, node, area, editor: null).Blocks, catalog);
            var isPublished = JsonSerializer.Serialize(blocks) == JsonSerializer.Serialize(published);
            inherited[area.Name()] = new(
                view.NameOf(owner),
                view.EditorUrlOf(owner),
                view.MayEdit(owner) ? blocks : BlockData.Of(above.Blocks.Select(WithoutPrivateSettings), catalog),
                isPublished
            );
        }

        return inherited;
    }

    /// <summary>An installed app's settings can hold keys and the like, which visitors are never shown.</summary>
    private Block WithoutPrivateSettings(Block block) =>
        block switch
        {
            Portlet app when catalog.FindById(app.AddonId) is not { IsBuiltIn: true } => app with { Settings = [] },
            RowBlock row => row with
            {
                Columns = [.. row.Columns.Select(column => column.Select(WithoutPrivateSettings).ToList())],
            },
            _ => block,
        };
}
