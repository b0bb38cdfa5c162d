using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Sandbox;
using Platform.Content.Users;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.People;

/// <summary>Roles hold for the whole site, so a matcher gives the same answer on every node.</summary>
internal static class RoleUtilModule
{
    private static readonly HostShape MatcherShape = new HostShape("RoleMatcher")
        .Method("matchesAll", call => Matches(call).DefaultIfEmpty(false).All(matches => matches))
        .Method("matchesAny", call => Matches(call).Contains(true));

    public static HostShape Declare(ContentTrees trees) => new HostShape("RoleUtil")
        .Method("getRoleByName", call => NodeObject.Create(UserNodes.FindRole(trees.For(call), call.OptionalText(0))))
        .Method("containsPermission", call => NodeObject.DataOf(call[0]) is { Type: "sv:role" } role && PermissionUtilModule.Allows(UserNodes.LevelOf(role), call[1].ToText()))
        .With(shape => Factories.Giving(shape, "RoleMatcherBuilder"))
        .Lacking("getRoleAssignmentBuilder");

    public static Func<Invocation, JsValue> MatcherBuilder(ContentTrees trees) => new Builder<Matcher>("RoleMatcher", new(null, []))
        .Setter("setUser", (matcher, call) => matcher with { User = UserNodes.AccountOf(trees.For(call), call[0]) })
        .Setter("addRole", (matcher, call) => NodeObject.DataOf(call[0]) is { Type: "sv:role" } role ? matcher with { Roles = [.. matcher.Roles, role] } : matcher)
        .Setter("clear", (_, _) => new(null, []))
        .Building(product: MatcherShape).Create;

    private static IEnumerable<bool> Matches(HostCall call) =>
        HostShape.Self<Matcher>(call) is { User: { } user } matcher && NodeObject.DataOf(call[0]) is not null ? matcher.Roles.Select(role => UserNodes.HasRole(user, role)) : [];

    private sealed record Matcher(Account? User, NodeData[] Roles);
}
