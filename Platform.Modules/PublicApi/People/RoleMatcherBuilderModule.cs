using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Sandbox;
using Platform.Content.Users;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.People;

/// <summary>Author and Publisher hold by section, and the other roles on every node.</summary>
internal static class RoleMatcherBuilderModule
{
    private static readonly Matcher Empty = new(HasUser: false, Account: null, Roles: []);

    public static Func<Invocation, JsValue> Declare(ContentTrees trees) =>
        new Builder<Matcher>("RoleMatcher", Empty)
            .Setter("setUser", (matcher, call) => WithUser(matcher, trees.For(call), call[0]))
            .Setter("addRole", (matcher, call) => WithRole(matcher, NodeObject.DataOf(call[0])))
            .Setter("clear", (_, _) => Empty)
            .Building(Missing, MatcherShape(trees))
            .Create;

    private static HostShape MatcherShape(ContentTrees trees) =>
        new HostShape("RoleMatcher")
            .Method("matchesAll", call => IsNode(call[0]) && Held(call, trees.For(call)).All(isHeld => isHeld))
            .Method("matchesAny", call => IsNode(call[0]) && Held(call, trees.For(call)).Any(isHeld => isHeld));

    /// <summary>For each of the matcher's roles. What is no part of the page tree counts as the start page.</summary>
    private static IEnumerable<bool> Held(HostCall call, ContentTree tree)
    {
        var (site, account) = (tree.Request.Site, Self(call).Account);
        var node = tree.SiteNodeOf(call[0]) ?? site.StartPage;
        return Self(call).Roles.Select(role => account is not null && RoleNodes.IsHeldBy(role, account, site, node));
    }

    private static Matcher Self(HostCall call) => HostShape.Self<Matcher>(call);

    private static bool IsNode(JsValue value) => NodeObject.DataOf(value) is not null;

    // Apps pass the current user without asking whether anyone is signed in.
    private static Matcher WithUser(Matcher matcher, ContentTree tree, JsValue user)
    {
        var account = UserNodes.AccountOf(tree, user);
        var isAnonymous = NodeObject.DataOf(user)?.Type == UserNodes.Anonymous.Type;
        return matcher with { HasUser = account is not null || isAnonymous, Account = account };
    }

    private static Matcher WithRole(Matcher matcher, NodeData? role) =>
        role?.Type == RoleNodes.Type ? matcher with { Roles = [.. matcher.Roles, role] } : matcher;

    private static string? Missing(Matcher matcher) =>
        matcher switch
        {
            { HasUser: false } => "a user",
            { Roles: [] } => "a role that exists (Administrator, Editor, Publisher, Author, Reader or a user group)",
            _ => null,
        };

    /// <param name="Account">Null for an anonymous visitor, who has no role.</param>
    private sealed record Matcher(bool HasUser, Account? Account, NodeData[] Roles);
}
