using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content.Resources;
using Platform.Content.Users;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.People;

/// <summary>A user is in an audience by being in one of its user groups. Anonymous visitors are in none.</summary>
internal static class TargetAudienceUtilModule
{
    public static HostShape Declare(ContentTrees trees) => new HostShape("TargetAudienceUtil")
        .Method("resolve", call => AudiencesOf(trees.For(call), call.Invocation.Request.Caller?.Account, null))
        .Method("resolveFrom", call => AudiencesOf(trees.For(call), call.Invocation.Request.Caller?.Account, call[0]))
        .Method("resolveForUser", call => AudiencesOf(trees.For(call), UserNodes.AccountOf(trees.For(call), call[0]), null))
        .Method("resolveForUserFrom", call => AudiencesOf(trees.For(call), UserNodes.AccountOf(trees.For(call), call[0]), call[1]));

    /// <param name="among">The audiences to consider, in order. Null is all.</param>
    private static JsValue AudiencesOf(ContentTree tree, Account? user, JsValue? among)
    {
        var resources = tree.Request.Site.Resources;
        var candidates = among is null ? resources.Of(ResourceKinds.Audiences) : (JavaIterator.ItemsOf(among) ?? []).Select(item => resources.Find(tree.Resolve(item)?.Id)).OfType<SiteResource>();
        return JavaList.Create(candidates.Where(audience => user?.IsAnyOf(audience.Ids("userGroups")) == true).Select(audience => NodeObject.Create(tree.Of(audience))));
    }
}
