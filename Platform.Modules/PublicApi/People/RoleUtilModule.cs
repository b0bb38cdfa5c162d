using Platform.Apps.Bindings;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.People;

internal static class RoleUtilModule
{
    public static HostShape Declare(ContentTrees trees) =>
        new HostShape("RoleUtil")
            .Method("getRoleByName", call =>
                NodeObject.Create(RoleNodes.FindByName(trees.For(call), call.OptionalText(0)))
            )
            .Method("containsPermission", call => ContainsPermission(call))
            .With(shape => Factories.Giving(shape, "RoleMatcherBuilder"))
            // Only administrators name a page's authors and publishers.
            .Lacking("getRoleAssignmentBuilder");

    private static bool ContainsPermission(HostCall call) =>
        NodeObject.DataOf(call[0]) is { Type: RoleNodes.Type } role
        && RoleNodes.StandingOf(role) is var (level, right)
        && Permissions.Allow(level, right, call.OptionalText(1));
}
