using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.People;

/// <summary>The utilities about one user. Where a user may be left out, it is the current one.</summary>
internal static class UserModules
{
    public static HostShape DeclareSystemUserUtil(ContentTrees trees) => new HostShape("SystemUserUtil")
        .Method("isAnySystemUser", call => UserIn(trees, call, 1)?.Type == "sv:systemUser")

        // The indexer sees what an anonymous visitor sees, and must be shown no more than one.
        .Method("isAnonymous", call => UserIn(trees, call, 1)?.Type == "sv:systemUser")
        .Method("isIndexer", call => UserIn(trees, call, 1) == UserNodes.Indexer)
        .Each(["isSystem", "isValidator", "isExtractor"], (shape, method) => shape.Method(method, _ => false));

    /// <summary>Every user has an identity.</summary>
    public static HostShape DeclareUserIdentityUtil(ContentTrees trees) => new HostShape("UserIdentityUtil")
        .Each(["getUserIdentity", "getOrCreateUserIdentity"], (shape, method) => shape.Method(method, call => NodeObject.Create(UserNodes.IdentityOf(UserNodes.AccountOf(trees.For(call), call[0])))));

    public static HostShape DeclareUserUtil(ContentTrees trees) => new HostShape("UserUtil").Method("isMemberOfGroup", call => IsMember(trees, call));

    public static HostShape DeclareSimpleUserUtil(ContentTrees trees) => new HostShape("SimpleUserUtil").Method("isMemberOfVirtualGroup", call => IsMember(trees, call));

    public static HostShape DeclarePrincipalUtil(ContentTrees trees) => new HostShape("PrincipalUtil")
        .Method("getVirtualGroupByName", call => NodeObject.Create(Group(trees.For(call), call[0])))
        .Method("getVirtualGroupsByName", call => NodeObject.List(JavaIterator.Take(call[0]).Select(name => Group(trees.For(call), name)).OfType<NodeData>()))
        .Lacking("doAsDuringLogin");

    private static NodeData? UserIn(ContentTrees trees, HostCall call, int argumentsWithUser) => call.Arguments.Length >= argumentsWithUser ? NodeObject.DataOf(call[0]) : UserNodes.Current(trees.For(call));

    private static NodeData? Group(ContentTree tree, JsValue group) => tree.Find(tree.Users?.FindGroup(NodeObject.DataOf(group)?.Id ?? group.ToText())?.Id);

    private static bool IsMember(ContentTrees trees, HostCall call) =>
        call.Arguments.Length > 0 && UserNodes.AccountOf(trees.For(call), NodeObject.Create(UserIn(trees, call, 2)))?.GroupIds.Contains(Group(trees.For(call), call.Arguments[^1])?.Id) == true;
}
