using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Files;
using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.Jcr;

namespace Platform.Modules.SiteContent;

/// <summary>The site as a JCR tree, as one request's caller may see it. What they may not read is not there.</summary>
/// <param name="request">
/// Asked anew each time, so that a node kept from a privileged action gives no more than the visitor may see.
/// </param>
internal sealed class ContentTree(Func<AppRequest> request, ContentTrees site)
{
    private const string RootId = "1.0";
    private const string SiteId = "2.1";
    private const string TrashcanId = "2.1_trashcan";

    /// <summary>For things that a site here cannot have. They are empty, and not among the site's children.</summary>
    public static IReadOnlyList<string> EmptyRepositoryKinds { get; } =
    [
        "aiAssistant",
        "alias",
        "decoration",
        "defaultImage",
        "directory",
        "externalTopicIntegration",
        "icon",
        "imageFilter",
        "listStyle",
        "llmConfiguration",
        "mcpServer",
        "metadataDefinitionTemplate",
        "moduleElement",
        "moduleElementDraft",
        "namedReference",
        "principal",
        "responsiveBreakpoint",
        "rssFeed",
        "semanticIndex",
        "tagGroup",
        "topic",
        "workStatusTemplate",
    ];

    /// <summary>For a listener, the one node that it sees whatever its readers and state.</summary>
    public string? EventNodeId { get; init; }

    public AppRequest Request => request();

    public UserDirectory? Users => site.Users;

    public FileService? Files => site.Files;

    /// <summary>A RESTApp has no page, so the start page stands in.</summary>
    public SiteNode CurrentPage => Request.Site.Find(Request.Placement?.Page.Id) ?? Request.Site.StartPage;

    public NodeData Root => new(RootId, "sv:root", "") { Children = () => [Site] };

    public NodeData Site =>
        new(SiteId, "sv:site", Request.Site.Settings.Name)
        {
            Parent = () => Root,
            Children = () => Repositories,
            Describe = () => [("hostname", Hostname)],
        };

    /// <summary>It is not among the site's children, and is empty for all but editors.</summary>
    public NodeData Trashcan =>
        new(TrashcanId, "sv:trashcan", "Trashcan")
        {
            Parent = () => Site,
            Children = () => Request.Site.Trashcan.Select(InTrash).OfType<NodeData>(),
        };

    private string? Hostname => Uri.TryCreate(Request.Origin, UriKind.Absolute, out var origin) ? origin.Host : null;

    private IEnumerable<NodeData> Repositories =>
        [
            Repository("page", "Page", () => Readable([Request.Site.StartPage])),
            Repository("file", "File", () => FilesOf(Request.Site.StartPage, NodeType.File)),
            Repository("image", "Image", () => FilesOf(Request.Site.StartPage, NodeType.Image)),
            Repository("template", "Template", ResourceKinds.Templates),
            Repository("color", "Color", ResourceKinds.Colors),
            Repository("font", "Font", ResourceKinds.Fonts),
            Repository("metadataDefinition", "Metadata Definition", ResourceKinds.MetadataFields),
            Repository("targetAudienceGroup", "Target Audience Group", ResourceKinds.AudienceGroups),
            Repository("targetAudience", "Target Audience", ResourceKinds.Audiences),
            Repository("index", "Index", () => IndexNodes.All(this)),
            Repository("oAuth2Configuration", "OAuth2 Configuration", ResourceKinds.OAuth2Configurations),
            Repository("virtualGroup", "Virtual Group", Groups),
            Repository("role", "Role", () => RoleNodes.All(this)),
            Repository("cssRule", "CSS Rule", ResourceKinds.Stylesheets),
            Repository("siteCookie", "Site Cookie", ResourceKinds.Cookies),
            Repository("addon", "Addon", () => site.Addons?.All.Select(addon => FindAddon(addon.Id)!) ?? []),
        ];

    private IEnumerable<NodeData> AllRepositories =>
        Repositories.Concat(EmptyRepositoryKinds.Select(kind => Repository(kind, kind, () => [])));

    /// <summary>The same tree with drafts, for those who may see them, or without.</summary>
    public ContentTree InVersion(bool offline) =>
        new(() => Request with { Offline = offline }, site) { EventNodeId = EventNodeId };

    /// <summary>Only those who may edit it see what has been deleted.</summary>
    public NodeData? InTrash(SiteNode? node) =>
        node is not null && Request.Site.MayEdit(Request.Caller?.Account, node) && Request.Site.IsInTrash(node)
            ? PageNodes.Of(this, node, node.Draft)
            : null;

    /// <summary>
    /// The page, file or folder that a node or an identifier stands for, whether or not the caller may see it.
    /// A repository, a layout or a portlet stands for its page.
    /// </summary>
    public SiteNode? SiteNodeOf(JsValue value) =>
        (ContentNodes.PageOf(NodeObject.DataOf(value))?.Id ?? IdOf(value) ?? "").Split('_') switch
        {
            [SiteId] or [SiteId, "pageRepository" or "fileRepository" or "imageRepository"] => Request.Site.StartPage,
            var parts => Request.Site.Find(parts[0]),
        };

    /// <summary>Takes a node or an identifier.</summary>
    public static string? IdOf(JsValue value) =>
        NodeObject.DataOf(value)?.Id ?? (value is JsString ? value.ToText() : null);

    public NodeData RepositoryOf(string kind) =>
        AllRepositories.First(repository => repository.Type == $"sv:{kind}Repository");

    public NodeData? Find(string? id) =>
        id?.Split('_', 2) switch
        {
            null => null,
            [RootId] => Root,
            [SiteId] => Site,
            _ when IndexNodes.IsStandard(id) => IndexNodes.All(this).First(),
            _ when id == TrashcanId => Trashcan,
            _ when UserNodes.Find(this, id) is { } user => user,
            [SiteId, _] => AllRepositories.FirstOrDefault(repository => repository.Id == id),
            [var owner, _] => PageNodes.FindPart(this, owner, id) ?? ContentNodes.FindBlock(this, id),
            _ when Request.Site.Find(id) is { } node => Of(node),
            _ when Request.Site.Resources.Find(id) is { } resource => Of(resource),
            _ => FindAddon(id) ?? Tags.Find(id) ?? ContentNodes.FindBlock(this, id),
        };

    /// <summary>As <see cref="Find"/>, but editors also get what is in the trashcan.</summary>
    public NodeData? FindAnywhere(string? id) => Find(id) ?? InTrash(Request.Site.Find(id));

    /// <summary>Takes a path, or a URL on this site.</summary>
    public NodeData? FindByUrl(string url)
    {
        if (PathOf(url.Trim()) is not { } path)
        {
            return null;
        }

        // Whoever sees drafts finds one by its address, even while that leads visitors to the page that left it.
        var decoded = Uri.UnescapeDataString(path.Split('?', '#')[0]).Composed();
        SiteNode?[] candidates = [Request.Site.FindByUri(decoded), Request.Site.Resolve(decoded)];
        return Readable(candidates.OfType<SiteNode>()).FirstOrDefault();
    }

    /// <summary>Takes a node, an identifier or an address.</summary>
    public NodeData? Resolve(JsValue value) =>
        value is JsString ? Find(value.ToText()) ?? FindByUrl(value.ToText()) : NodeObject.DataOf(value);

    /// <summary>What the caller may see of a node, if anything.</summary>
    public PageContent? ContentOf(SiteNode node)
    {
        var content = Request.Site.ContentFor(node, Request.Caller, Request.SeesDrafts);
        return content is null && node.Id == EventNodeId ? node.Published ?? node.Draft : content;
    }

    public NodeData? Of(SiteNode node) => ContentOf(node) is { } content ? PageNodes.Of(this, node, content) : null;

    public NodeData Of(SiteResource resource) => ResourceNodes.Of(this, resource);

    public IEnumerable<NodeData> Readable(IEnumerable<SiteNode> nodes) => nodes.Select(Of).OfType<NodeData>();

    public NodeReference? Reference(string? id) => id is null ? null : new(id, () => Find(id));

    public IEnumerable<NodeData> FilesOf(SiteNode page, NodeType type) =>
        Readable(Request.Site.FilesOf(page).Where(file => file.Type == type));

    public IEnumerable<NodeData> ResourcesOf(ResourceKind kind) => Request.Site.Resources.Offered(kind).Select(Of);

    /// <summary>Null for an address elsewhere. Either scheme will do, since a proxy may change it.</summary>
    private string? PathOf(string url)
    {
        if (url.StartsWith('/') && !url.StartsWith("//", StringComparison.Ordinal))
        {
            return url;
        }

        var absolute = url.StartsWith('/') ? $"{Request.Scheme}:{url}" : url;
        return
            Uri.TryCreate(absolute, UriKind.Absolute, out var parsed)
            && Uri.TryCreate($"{parsed.Scheme}://{Request.Header("Host")}", UriKind.Absolute, out var own)
            && parsed.Scheme is "http" or "https"
            && parsed.Authority == own.Authority
            ? parsed.AbsolutePath
            : null;
    }

    private IEnumerable<NodeData> Groups() => Users?.Groups.Select(group => UserNodes.Of(this, group)) ?? [];

    private NodeData? FindAddon(string id) =>
        site.Addons?.FindById(id) is { } addon
            ? new(id, addon.JcrType, addon.Name) { Parent = () => RepositoryOf("addon") }
            : null;

    private NodeData Repository(string kind, string name, ResourceKind holds) =>
        Repository(kind, name, () => ResourcesOf(holds));

    private NodeData Repository(string kind, string name, Func<IEnumerable<NodeData>> children) =>
        new($"{SiteId}_{kind}Repository", $"sv:{kind}Repository", $"{name} Repository")
        {
            Parent = () => Site,
            Children = children,
        };
}
