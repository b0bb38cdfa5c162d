using System.Text.Json.Serialization;
using Platform.Admin.Files;
using Platform.Admin.PageTree;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.Files;
using Platform.Content.Library;
using Platform.Content.Rights;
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

    /// <summary>Whether the editor may change the node itself, such as an image's own texts.</summary>
    [JsonPropertyName("mayChange")]
    public bool MayChange { get; init; }
}

internal sealed record FoundChoices(List<Choice> Choices, bool More, int Total);

/// <summary>What the pickers in the admin UI and in apps' settings pages search.</summary>
internal sealed class PickerChoices(UserDirectory users, AddonCatalog addons, Thumbnails thumbnails)
{
    private const int MaxShown = 100;
    private const int MinLettersOfUser = 2;

    /// <param name="types">Node types. Empty is any.</param>
    /// <param name="folderId">Only what is in that folder or page, or with a text also below it. Null is anywhere.</param>
    public FoundChoices Search(
        TreeScope scope,
        string source,
        string[] types,
        string? text,
        string? folderId,
        int skip,
        int? count
    )
    {
        skip = Math.Max(0, skip);
        var (ordered, total) = source is "portlets" or "tags" or "users" or "people"
            ? SearchOthers(scope, source, types, text?.Trim() ?? "")
            : SearchNodes(scope, source, types, text, folderId);
        List<Choice> shown = [.. ordered.Skip(skip).Take(Math.Clamp(count ?? MaxShown, 1, MaxShown))];
        return new(shown, More: total - shown.Count > skip, total);
    }

    /// <summary>The folders and pages just below a node, with how many files a picker offers in each.</summary>
    /// <param name="node">Null is the top.</param>
    public static List<FileFolder> FoldersBelow(TreeScope scope, SiteNode? node, string source, string[] types)
    {
        var wanted = WantedTypes(source, types);
        return node is null ? FileFolders.AtTheTop(scope, IsWanted) : FileFolders.Below(scope, node, IsWanted);

        bool IsWanted(SiteNode file) => wanted.Contains(file.Type);
    }

    /// <summary>Leaves out what no longer exists, and what the editor may not know of.</summary>
    public IEnumerable<Choice> Describe(EditorView view, string[] ids) =>
        ids.Select(id => Find(view, id)).OfType<Choice>();

    /// <param name="stored">One that the editor sees.</param>
    public Choice Of(EditorView view, SiteNode stored)
    {
        var node = view.AsSeen(stored)!;
        return new(
            node.Id,
            node.Draft.Name,
            node.JcrType,
            node.IsFile ? Words.Of("Picker.BelongsTo", view.NameOf(view.Tree.Get(node.ParentId!))) : node.Uri,
            node.EncodedUri,
            node.Draft.Description,
            view.PlaceOf(node),
            thumbnails.Small(node)
        )
        {
            Preview = thumbnails.Large(node),
            Advice = FileTypes.AdviceFor(node.Draft),
            Decorative = node.Draft.Decorative,
            Caption = node.Draft.Caption,
            FocalPoint = node.Draft.FocalPoint?.ToString(),
            MayChange = view.MayChange(node),
        };
    }

    private static Choice Of(Content.Users.Account account) => new(account.Id, account.Name, "sv:simpleUser");

    private static string DetailOf(Content.Users.Account account) =>
        account.FullName == account.Name ? "" : account.FullName;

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
        TreeScope scope,
        string source,
        string[] types,
        string? text,
        string? folderId
    )
    {
        var tree = scope.Tree;
        var wanted = WantedTypes(source, types);
        var wantsStartPage = NodeTypesOf(source).Contains(NodeType.Page) && types.Contains("sv:sitePage");
        var isInPlace = folderId is null
            ? _ => true
            : FileFolders.Within(tree, tree.Get(folderId), deep: !string.IsNullOrWhiteSpace(text));
        var search = new NodeSearch(scope, text);
        var found = search.Find(node =>
            isInPlace(node) && (wanted.Contains(node.Type) || (wantsStartPage && node.ParentId is null))
        );
        return (search.Ranked(found).Select(node => Of(scope.View, node)), found.Count);
    }

    private (IEnumerable<Choice> Ordered, int Total) SearchOthers(
        TreeScope scope,
        string source,
        string[] types,
        string text
    )
    {
        var found = Others(scope, source, text)
            .Where(choice => Allows(types, choice.Type) && Mentions(choice))
            .ToList();
        var ordered = found
            .OrderBy(choice => choice.Detail, StringComparer.Ordinal)
            .ThenBy(choice => choice.Name, StringComparer.CurrentCultureIgnoreCase);
        return (ordered, found.Count);

        bool Mentions(Choice choice) =>
            $"{choice.Name} {choice.Detail}".Contains(text, StringComparison.OrdinalIgnoreCase);
    }

    private IEnumerable<Choice> Others(TreeScope scope, string source, string text)
    {
        var view = scope.View;
        var search = new NodeSearch(scope, null);
        return source switch
        {
            "portlets" => search.Find(node => node.IsPage).SelectMany(page => PortletsOn(view.AsSeen(page)!)),
            "tags" => search
                .Find(node => view.ContentOf(node)?.Tags.Count > 0)
                .SelectMany(node => view.ContentOf(node)!.Tags)
                .Distinct()
                .Select(tag => new Choice(Tags.IdOf(tag), tag, "sv:tag")),
            "people" => view.Editor?.Role == Role.Admin ? People() : throw SiteRights.NotYours(),
            _ => UsersFor(view, text).Select(Of),
        };
    }

    private Choice? Find(EditorView view, string id)
    {
        var tree = view.Tree;
        if (tree.Find(id) is { } node)
        {
            return tree.IsInTrash(node) || !view.Sees(node) ? null : Of(view, node);
        }

        if (view.AsSeen(tree.PageOfBlock(id)) is { } page)
        {
            return tree.IsInTrash(page) ? null : PortletsOn(page).FirstOrDefault(choice => choice.Id == id);
        }

        if (Tags.Find(id) is { } tag)
        {
            return new Choice(id, tag.Name, tag.Type);
        }

        if (users.FindById(id) is { } account)
        {
            return Of(account);
        }

        return view.Editor?.Role == Role.Admin ? Groups().FirstOrDefault(choice => choice.Id == id) : null;
    }

    /// <summary>The editor of a section looks someone up by name, among those whom apps may show too.</summary>
    private IEnumerable<Content.Users.Account> UsersFor(EditorView view, string text)
    {
        if (view.HasWholeSite)
        {
            return users.All;
        }

        return text.Length < MinLettersOfUser
            ? []
            : users.All.Where(account => account.Profile is { Hidden: false, Disabled: false });
    }

    /// <summary>Groups and users, for an administrator to give rights to.</summary>
    private IEnumerable<Choice> People() =>
        Groups().Concat(users.All.Select(account => Of(account) with { Detail = DetailOf(account) }));

    private IEnumerable<Choice> Groups() =>
        users.Groups.Select(group => new Choice(group.Id, group.Name, "sv:virtualGroup"));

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
