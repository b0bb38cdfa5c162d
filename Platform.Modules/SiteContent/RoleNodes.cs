using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.Jcr;

namespace Platform.Modules.SiteContent;

/// <summary>Roles as nodes. Each user group is also a role, so that an app can ask for one of its own.</summary>
internal static class RoleNodes
{
    public const string Type = "sv:role";

    private const string GroupSuffix = "_role";

    private static readonly BuiltInRole[] OfSite =
    [
        new("102.2", Role.Admin, EditRight.Publisher, ["Administrator", "Administratör", "Admin"]),
        new("102.1", Role.Editor, EditRight.Publisher, ["Editor", "Redaktör"]),
        new("102.0", Role.Member, EditRight.None, ["Reader", "Läsare", "Member"]),
    ];

    private static readonly BuiltInRole[] OfSections =
    [
        new("102.4", Role.Member, EditRight.Publisher, ["Publisher", "Publicerare"]),
        new("102.3", Role.Member, EditRight.Author, ["Author", "Skribent"]),
    ];

    private static readonly BuiltInRole[] BuiltIn = [.. OfSite, .. OfSections];

    public static IEnumerable<NodeData> All(ContentTree tree) =>
        BuiltIn.Select(role => Of(tree, role)).Concat((tree.Users?.Groups ?? []).Select(group => Of(tree, group)));

    /// <summary>A group comes before a section's role, since sites may already have groups with those names.</summary>
    public static NodeData? FindByName(ContentTree tree, string? name)
    {
        if (Array.Find(OfSite, IsNamed) is { } ofSite)
        {
            return Of(tree, ofSite);
        }

        if (tree.Users?.FindGroup(name) is { } group)
        {
            return Of(tree, group);
        }

        return Array.Find(OfSections, IsNamed) is { } ofSections ? Of(tree, ofSections) : null;

        bool IsNamed(BuiltInRole role) => role.Names.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>What a role allows. A group allows nothing by itself but reading.</summary>
    public static (Role Level, EditRight Right) StandingOf(NodeData role) =>
        Array.Find(BuiltIn, each => each.Id == role.Id) is { } builtIn
            ? (builtIn.Level, builtIn.Right)
            : (Role.Member, EditRight.None);

    /// <summary>A built-in role includes those below it.</summary>
    public static bool IsHeldBy(NodeData role, Account account, SiteTree site, SiteNode node)
    {
        if (role.Id.EndsWith(GroupSuffix, StringComparison.Ordinal))
        {
            return account.GroupIds.Contains(role.Id[..^GroupSuffix.Length]);
        }

        var (level, right) = StandingOf(role);
        return account.Role >= level && site.RightOf(account, node) >= right;
    }

    private static NodeData Of(ContentTree tree, BuiltInRole role) => Create(tree, role.Id, role.Names[0]);

    private static NodeData Of(ContentTree tree, UserGroup group) => Create(tree, group.Id + GroupSuffix, group.Name);

    private static NodeData Create(ContentTree tree, string id, string name) =>
        new(id, Type, name) { Parent = () => tree.RepositoryOf("role") };

    private sealed record BuiltInRole(string Id, Role Level, EditRight Right, string[] Names);
}
