using System.Text.Json.Serialization;
using Platform.Admin.Files;
using Platform.Admin.PageTree;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Library;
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
)
{
    /// <summary>A larger copy of an image.</summary>
    [JsonPropertyName("preview")]
    public string? Preview { get; init; }

    [JsonPropertyName("decorative")]
    public bool Decorative { get; init; }

    [JsonPropertyName("caption")]
    public string? Caption { get; init; }

    [JsonPropertyName("focalPoint")]
    public string? FocalPoint { get; init; }

    /// <summary>What to do about a picture that is kept only as a file, since pages cannot show it.</summary>
    [JsonPropertyName("advice")]
    public string? Advice { get; init; }
}

internal sealed record FoundChoices(List<Choice> Choices, bool More, int Total);

/// <summary>What the pickers in the admin UI and in apps' settings pages search.</summary>
internal sealed class PickerChoices(SiteStore site, UserDirectory users, AddonCatalog addons, Thumbnails thumbnails)
{
    private const int MaxShown = 100;

    /// <param name="types">Node types. Empty is any.</param>
    /// <param name="folderId">Only what is in that folder or page, or with a text also below it. Null is anywhere.</param>
    public FoundChoices Search(string source, string[] types, string? text, string? folderId, int skip, int? count)
    {
        skip = Math.Max(0, skip);
        var (ordered, total) = source is "portlets" or "tags" or "users"
            ? SearchOthers(source, types, text?.Trim() ?? "")
            : SearchNodes(source, types, text, folderId);
        List<Choice> shown = [.. ordered.Skip(skip).Take(Math.Clamp(count ?? MaxShown, 1, MaxShown))];
        return new(shown, More: total - shown.Count > skip, total);
    }

    /// <summary>The folders and pages just below a node, with how many files a picker offers in each.</summary>
    public List<FileFolder> FoldersBelow(SiteNode node, string source, string[] types)
    {
        var wanted = WantedTypes(source, types);
        return FileFolders.Below(site.Tree, node, file => wanted.Contains(file.Type));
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
            thumbnails.Small(node)
        )
        {
            Preview = thumbnails.Large(node),
            Advice = FileTypes.AdviceFor(node.Draft),
            Decorative = node.Draft.Decorative,
            Caption = node.Draft.Caption,
            FocalPoint = node.Draft.FocalPoint?.ToString(),
        };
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

    private static HashSet<NodeType> WantedTypes(string source, string[] types) =>
        [.. NodeTypesOf(source).Where(type => Allows(types, $"sv:{type.ToString().ToLowerInvariant()}"))];

    // Skip and Take reach through Select, so only the nodes that are shown become choices.
    private (IEnumerable<Choice> Ordered, int Total) SearchNodes(
        string source,
        string[] types,
        string? text,
        string? folderId
    )
    {
        var tree = site.Tree;
        var wanted = WantedTypes(source, types);
        var wantsStartPage = NodeTypesOf(source).Contains(NodeType.Page) && types.Contains("sv:sitePage");
        var isInPlace = folderId is null
            ? _ => true
            : FileFolders.Within(tree, tree.Get(folderId), deep: !string.IsNullOrWhiteSpace(text));
        var search = new NodeSearch(tree, text);
        var found = search.Find(node =>
            isInPlace(node) && (wanted.Contains(node.Type) || (wantsStartPage && node.ParentId is null))
        );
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
}
