using System.Text.Json.Serialization;
using Platform.Admin.PageTree;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.SiteContent;

namespace Platform.Admin;

/// <summary>Something that a picker offers.</summary>
/// <param name="Type">Its node type.</param>
/// <param name="Detail">Tells it from others with the same name.</param>
/// <param name="Place">The names of the pages above it.</param>
public sealed record Choice(
    [property: JsonPropertyName("id")] string Id,
    [property: JsonPropertyName("name")] string Name,
    [property: JsonPropertyName("type")] string Type,
    [property: JsonPropertyName("detail")] string Detail = "",
    [property: JsonPropertyName("url")] string? Url = null,
    [property: JsonPropertyName("alt")] string? Alt = null,
    [property: JsonPropertyName("place")] string? Place = null,
    [property: JsonPropertyName("thumbnail")] string? Thumbnail = null
);

internal sealed record FoundChoices(List<Choice> Choices, bool More, int Total);

/// <summary>What the pickers in the admin UI and in apps' settings pages search.</summary>
internal sealed class PickerChoices(SiteStore site, UserDirectory users, AddonCatalog addons, ScaledImages images)
{
    private const int MaxShown = 100;
    private const int ThumbnailSide = 320;

    /// <param name="types">Node types. Empty is any.</param>
    public FoundChoices Search(string source, string[] types, string? text, int skip, int? count)
    {
        skip = Math.Max(0, skip);
        var (ordered, total) = source is "portlets" or "tags" or "users"
            ? SearchOthers(source, types, text?.Trim() ?? "")
            : SearchNodes(source, types, text);
        List<Choice> shown = [.. ordered.Skip(skip).Take(Math.Clamp(count ?? MaxShown, 1, MaxShown))];
        return new(shown, More: total - shown.Count > skip, total);
    }

    /// <summary>Leaves out what no longer exists.</summary>
    public IEnumerable<Choice> Describe(string[] ids) => ids.Select(Find).OfType<Choice>();

    public Choice Of(SiteNode node)
    {
        var tree = site.Tree;
        return new(
            node.Id,
            node.Draft.Name,
            node.JcrType,
            node.IsFile ? Words.Of("Picker.BelongsTo", tree.Find(node.ParentId)?.Draft.Name) : node.Uri,
            node.EncodedUri,
            node.Draft.Description,
            TreeItem.PlaceOf(tree, node),
            ThumbnailOf(node)
        );
    }

    private static NodeType[] NodeTypesOf(string source) =>
        source switch
        {
            "pages" => [NodeType.Page, NodeType.Article, NodeType.Archive, NodeType.Folder, NodeType.Link],
            "links" => [NodeType.Page, NodeType.Article, NodeType.Archive, NodeType.File, NodeType.Image],
            "files" => [NodeType.File],
            "images" => [NodeType.Image],
            _ => [],
        };

    private static bool Allows(string[] types, string type) => types.Length == 0 || types.Contains(type);

    // Skip and Take reach through Select, so only the nodes that are shown become choices.
    private (IEnumerable<Choice> Ordered, int Total) SearchNodes(string source, string[] types, string? text)
    {
        var offered = NodeTypesOf(source);
        var wanted = offered.Where(type => Allows(types, $"sv:{type.ToString().ToLowerInvariant()}")).ToHashSet();
        var wantsStartPage = offered.Contains(NodeType.Page) && types.Contains("sv:sitePage");
        var search = new NodeSearch(site.Tree, text);
        var found = search.Find(node => wanted.Contains(node.Type) || (wantsStartPage && node.ParentId is null));
        return (search.Ranked(found).Select(Of), found.Count);
    }

    private (IEnumerable<Choice> Ordered, int Total) SearchOthers(string source, string[] types, string text)
    {
        var found = Others(source).Where(choice => Allows(types, choice.Type) && Mentions(choice)).ToList();
        var ordered = found
            .OrderBy(choice => choice.Detail, StringComparer.Ordinal)
            .ThenBy(choice => choice.Name, StringComparer.CurrentCultureIgnoreCase);
        return (ordered, found.Count);

        bool Mentions(Choice choice) =>
            $"{choice.Name} {choice.Detail}".Contains(text, StringComparison.OrdinalIgnoreCase);
    }

    private IEnumerable<Choice> Others(string source)
    {
        var search = new NodeSearch(site.Tree, null);
        return source switch
        {
            "portlets" => search.Find(node => node.IsPage).SelectMany(PortletsOn),
            "tags" => search
                .Find(node => node.Draft.Tags.Count > 0)
                .SelectMany(node => node.Draft.Tags)
                .Distinct()
                .Select(tag => new Choice(Tags.IdOf(tag), tag, "sv:tag")),
            _ => Users(),
        };
    }

    private Choice? Find(string id)
    {
        var tree = site.Tree;
        if (tree.Find(id) is { } node)
        {
            return tree.IsInTrash(node) ? null : Of(node);
        }

        if (tree.PageOfBlock(id) is { } page)
        {
            return tree.IsInTrash(page) ? null : PortletsOn(page).FirstOrDefault(choice => choice.Id == id);
        }

        if (Tags.Find(id) is { } tag)
        {
            return new Choice(id, tag.Name, tag.Type);
        }

        return Users().FirstOrDefault(choice => choice.Id == id);
    }

    private IEnumerable<Choice> Users() =>
        users.All.Select(account => new Choice(account.Id, account.Name, "sv:simpleUser"));

    private IEnumerable<Choice> PortletsOn(SiteNode page)
    {
        foreach (var area in Areas.All)
        {
            if (page.Draft.Areas[area] is not { } blocks)
            {
                continue;
            }

            foreach (var (index, portlet) in blocks.Flattened().OfType<Portlet>().Index())
            {
                var name = addons.FindById(portlet.AddonId)?.Name ?? Words.Of("Picker.RemovedAddon");
                yield return new(portlet.Id, name, "sv:portlet", Words.Of(KeyOf(area), page.Uri, index + 1));
            }
        }

        static string KeyOf(Area area) =>
            area switch
            {
                Area.Header => "Picker.InHeader",
                Area.Aside => "Picker.InAside",
                Area.Footer => "Picker.InFooter",
                _ => "Picker.InMain",
            };
    }

    private string? ThumbnailOf(SiteNode node) =>
        node.Type == NodeType.Image ? images.ThumbnailOf(node, ThumbnailSide) : null;
}
