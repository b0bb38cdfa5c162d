using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Content.Resources;
using Platform.Content.Users;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi;

/// <summary>A user is in an audience by being in one of its user groups. Anonymous visitors are in none.</summary>
internal sealed class TargetAudienceUtilModule(ContentTrees trees)
{
    private readonly HostShape _shape = new HostShape("TargetAudienceUtil")
        .Method("resolve", call => AudiencesOf(trees.For(call), call.Invocation.Request.Caller?.Account, null))
        .Method("resolveFrom", call => AudiencesOf(trees.For(call), call.Invocation.Request.Caller?.Account, call[0]))
        .Method("resolveForUser", call => AudiencesOf(trees.For(call), UserIn(trees.For(call), call[0]), null))
        .Method("resolveForUserFrom", call => AudiencesOf(trees.For(call), UserIn(trees.For(call), call[0]), call[1]));

    public JsValue Create(Invocation invocation) => _shape.Create(invocation.Engine);

    private static Account? UserIn(ContentTree tree, JsValue node) => tree.Users?.FindById(NodeObject.DataOf(node)?.Id);

    /// <param name="among">The audiences to consider, in order. Null is all.</param>
    private static JsValue AudiencesOf(ContentTree tree, Account? user, JsValue? among)
    {
        var resources = tree.Request.Site.Resources;
        var candidates = among is null ? resources.Of(ResourceKinds.Audiences) : (JavaIterator.ItemsOf(among) ?? []).Select(item => resources.Find(tree.Resolve(item)?.Id)).OfType<SiteResource>();
        return JavaList.Create(candidates.Where(audience => user?.IsAnyOf(audience.Ids("userGroups")) == true).Select(audience => NodeObject.Create(tree.Of(audience))));
    }
}
