using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Content.Site;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi;

internal sealed class ResourceLocatorUtilModule
{
    private readonly HostShape _shape = new("ResourceLocatorUtil");

    public ResourceLocatorUtilModule(ContentTrees trees)
    {
        Locate("getRootNode", (tree, _) => tree.Root);
        Locate("getSite", (tree, _) => tree.Site);
        Locate("getSitePage", (tree, _) => tree.Of(tree.Request.Site.StartPage));
        Locate("getNodeByIdentifier", (tree, call) => tree.Find(call.OptionalText(0)));
        Locate("getNodeByPath", (tree, call) => call.OptionalText(0) is ['/', ..] path ? tree.Root.Find(path) : null);
        Locate("getNodeByUrl", (tree, call) => tree.FindByUrl(call.OptionalText(0) ?? ""));
        Locate("getLocalFileRepository", (tree, call) => LocalRepository(tree, call, NodeType.File));
        Locate("getLocalImageRepository", (tree, call) => LocalRepository(tree, call, NodeType.Image));
        foreach (var kind in (string[])["addon", "color", "file", "font", "image", "index", "oAuth2Configuration", "targetAudience", "targetAudienceGroup", "template", "virtualGroup"])
        {
            Locate($"get{char.ToUpperInvariant(kind[0])}{kind[1..]}Repository", (tree, _) => tree.RepositoryOf(kind));
        }

        _shape.Method("getNodeId", call => Js.TextOrNull(NodeObject.DataOf(call[0])?.Id)).Lacking(
            "getAiAssistantRepository", "getAliasRepository", "getCssRuleRepository", "getDecorationRepository", "getDefaultImageRepository", "getDirectoryRepository",
            "getExternalTopicIntegrationRepository", "getIconRepository", "getImageFilterRepository", "getListStyleRepository", "getLlmConfigurationRepository",
            "getMetadataDefinitionTemplateRepository", "getModuleElementDraftRepository", "getModuleElementFileRepository", "getModuleElementImageRepository", "getModuleElementRepository",
            "getNamedReferenceRepository", "getPageCommentRepository", "getPersonalFileRepository", "getPersonalImageRepository", "getPrincipalRepository",
            "getResponsiveBreakpointRepository", "getRoleRepository", "getRssFeedRepository", "getSemanticIndexRepository", "getSiteCookieRepository", "getTagGroupRepository",
            "getTopicRepository", "getTrashcan", "getWorkStatusTemplateRepository");

        void Locate(string method, Func<ContentTree, HostCall, NodeData?> find) => _shape.Method(method, call => NodeObject.Create(find(trees.For(call), call)));
    }

    public JsValue Create(Invocation invocation) => _shape.Create(invocation.Engine);

    /// <summary>Without an argument, that of the current page.</summary>
    private static NodeData? LocalRepository(ContentTree tree, HostCall call, NodeType type) =>
        tree.Request.Site.Find(call.Arguments.Length > 0 ? NodeObject.DataOf(call[0])?.Id : tree.Request.Placement?.Page.Id) is { IsFile: false } page ? PageNodes.LocalRepository(tree, page, type) : null;
}
