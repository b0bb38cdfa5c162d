using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Content.Files;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Modules.Nodes;

/// <summary>The site as a JCR tree, as one request's caller may see it. What they may not read does not exist.</summary>
/// <param name="users">Null, like <paramref name="files"/>, when an app runs without a database.</param>
internal sealed class ContentTree(Invocation invocation, string siteName, UserDirectory? users, FileService? files, Apps.Addons.AddonCatalog? addons)
{
    private const string RootId = "1.0";
    private const string SiteId = "2.1";

    /// <summary>Read anew each time, so that a node kept from a privileged action gives no more than the visitor may see.</summary>
    public AppRequest Request => invocation.Request;

    public UserDirectory? Users => users;

    public NodeData Root => new(RootId, "sv:root", "") { Children = () => [Site] };

    public NodeData Site => new(SiteId, "sv:site", siteName) { Parent = () => Root, Children = () => Repositories };

    private IEnumerable<NodeData> Repositories =>
    [
        Repository("page", "Page", () => new[] { Request.Site.StartPage }.Select(Of).OfType<NodeData>()),
        Repository("file", "File", () => FilesOf(Request.Site.StartPage, NodeType.File)),
        Repository("image", "Image", () => FilesOf(Request.Site.StartPage, NodeType.Image)),
        Repository("template", "Template", () => ResourcesOf(ResourceKinds.Templates)),
        Repository("color", "Color", () => ResourcesOf(ResourceKinds.Colors)),
        Repository("font", "Font", () => ResourcesOf(ResourceKinds.Fonts)),
        Repository("metadataDefinition", "Metadata Definition", () => ResourcesOf(ResourceKinds.MetadataFields)),
        Repository("targetAudienceGroup", "Target Audience Group", () => ResourcesOf(ResourceKinds.AudienceGroups)),
        Repository("targetAudience", "Target Audience", () => ResourcesOf(ResourceKinds.Audiences)),
        Repository("index", "Index", () => IndexNodes.All(this)),
        Repository("oAuth2Configuration", "OAuth2 Configuration", () => ResourcesOf(ResourceKinds.OAuth2Configurations)),
        Repository("virtualGroup", "Virtual Group", () => users?.Groups.Select(Of) ?? []),
        Repository("addon", "Addon", () => addons?.All.Select(addon => Find(addon.Id)!) ?? []),
    ];

    public NodeData RepositoryOf(string kind) => Repositories.First(repository => repository.Type == $"sv:{kind}Repository");

    public NodeData? Find(string? id) => id?.Split('_', 2) switch
    {
        null => null,
        [RootId] => Root,
        [SiteId] => Site,
        [IndexNodes.StandardId] => IndexNodes.All(this).First(),
        [SiteId, _] => Repositories.FirstOrDefault(repository => repository.Id == id),
        [var owner, _] => Find(owner)?.Children().FirstOrDefault(child => child.Id == id),
        _ when Request.Site.Find(id) is { } node => Of(node),
        _ when Request.Site.Resources.Find(id) is { } resource => Of(resource),
        _ when users?.FindById(id) is { } account => Of(account),
        _ when users?.FindGroup(id) is { } group && group.Id == id => Of(group),
        _ when addons?.FindById(id) is { } addon => new(id, addon.JcrType, addon.Name) { Parent = () => RepositoryOf("addon") },
        _ => Tags.Find(id) ?? PageNodes.FindPortlet(this, id),
    };

    /// <summary>Takes a path, or a URL on this site.</summary>
    public NodeData? FindByUrl(string url)
    {
        var path = url.StartsWith($"{Request.Origin}/", StringComparison.OrdinalIgnoreCase) ? url[Request.Origin.Length..] : url;
        return path.StartsWith('/') && Request.Site.Resolve(Uri.UnescapeDataString(path.Split('?', '#')[0]).Normalize()) is { } node ? Of(node) : null;
    }

    /// <summary>Takes a node, an identifier or an address.</summary>
    public NodeData? Resolve(JsValue value) => NodeObject.DataOf(value) ?? (value is JsString ? Find(value.ToText()) ?? FindByUrl(value.ToText()) : null);

    public NodeData? Of(SiteNode node) => Request.Site.ContentFor(node, Request.Caller, Request.SeesDrafts) is { } content ? PageNodes.Of(this, node, content, files) : null;

    public NodeData Of(SiteResource resource) => ResourceNodes.Of(this, resource);

    public NodeReference? Reference(string? id) => id is null ? null : new(id, () => Find(id));

    public IEnumerable<NodeData> FilesOf(SiteNode page, NodeType type) => Request.Site.FilesOf(page).Where(file => file.Type == type).Select(Of).OfType<NodeData>();

    public IEnumerable<NodeData> ResourcesOf(ResourceKind kind) => Request.Site.Resources.Of(kind).Select(Of);

    private static NodeData Of(Account account) => new(account.Id, "sv:simpleUser", account.Name) { Describe = () => [("name", account.Name), ("mail", account.Email)] };

    private NodeData Of(UserGroup group) => new(group.Id, "sv:virtualGroup", group.Name) { Parent = () => RepositoryOf("virtualGroup") };

    private NodeData Repository(string kind, string name, Func<IEnumerable<NodeData>> children) =>
        new($"{SiteId}_{kind}Repository", $"sv:{kind}Repository", $"{name} Repository") { Parent = () => Site, Children = children };
}
