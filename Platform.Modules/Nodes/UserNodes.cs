using Jint.Native;
using Platform.Apps.Nodes;
using Platform.Content.Users;

namespace Platform.Modules.Nodes;

/// <summary>Users, their identities, groups and roles as nodes. Each user group is also a role, so that an app can ask for one of its own by name.</summary>
internal static class UserNodes
{
    private const string IdentitySuffix = "_identity";
    private const string RoleSuffix = "_role";

    private static readonly (string Id, Role Role, string[] Names)[] BuiltInRoles =
    [
        ("102.2", Role.Admin, ["Administrator", "Administratör", "Admin"]),
        ("102.1", Role.Editor, ["Editor", "Redaktör"]),
        ("102.0", Role.Member, ["Reader", "Läsare", "Member"]),
    ];

    public static NodeData Anonymous { get; } = new("100.0", "sv:systemUser", "Anonymous");

    public static NodeData Indexer { get; } = new("100.1", "sv:systemUser", "Indexer");

    public static NodeData Current(ContentTree tree) => tree.Request.Caller is { } caller ? Of(caller.Account) : tree.Request.ForIndex ? Indexer : Anonymous;

    public static NodeData Of(ContentTree tree, UserGroup group) => new(group.Id, "sv:virtualGroup", group.Name) { Parent = () => tree.RepositoryOf("virtualGroup") };

    public static NodeData? IdentityOf(Account? account) => account is null ? null : Of(account, IdentitySuffix, "sv:userIdentity");

    /// <summary>Takes a user or an identity. Null for anonymous visitors.</summary>
    public static Account? AccountOf(ContentTree tree, JsValue node) => tree.Users?.FindById(NodeObject.DataOf(node)?.Id.Replace(IdentitySuffix, "", StringComparison.Ordinal));

    public static IEnumerable<NodeData> Roles(ContentTree tree) =>
        BuiltInRoles.Select(role => (role.Id, Name: role.Names[0])).Concat(tree.Users?.Groups.Select(group => (Id: group.Id + RoleSuffix, group.Name)) ?? [])
            .Select(role => new NodeData(role.Id, "sv:role", role.Name) { Parent = () => tree.RepositoryOf("role") });

    public static NodeData? FindRole(ContentTree tree, string? name) => Find(
        tree, Array.Find(BuiltInRoles, role => role.Names.Contains(name, StringComparer.OrdinalIgnoreCase)).Id ?? tree.Users?.FindGroup(name)?.Id + RoleSuffix);

    /// <summary>What a role allows. A group allows nothing by itself but reading.</summary>
    public static Role LevelOf(NodeData role) => Array.Find(BuiltInRoles, each => each.Id == role.Id).Role;

    /// <summary>A built-in role includes those below it.</summary>
    public static bool HasRole(Account account, NodeData role) =>
        role.Id.EndsWith(RoleSuffix, StringComparison.Ordinal) ? account.GroupIds.Contains(role.Id[..^RoleSuffix.Length]) : account.Role >= LevelOf(role);

    public static NodeData? Find(ContentTree tree, string id) => id.Split('.', '_') switch
    {
        ["100", "0"] => Anonymous,
        ["100", "1"] => Indexer,
        ["100", _] => tree.Users?.FindById(id) is { } account ? Of(account) : null,
        ["100", var digits, "identity"] => IdentityOf(tree.Users?.FindById($"100.{digits}")),
        ["101", _] => tree.Users?.FindGroup(id) is { } group ? Of(tree, group) : null,
        ["101" or "102", ..] => Roles(tree).FirstOrDefault(role => role.Id == id),
        _ => null,
    };

    private static NodeData Of(Account account, string suffix = "", string type = "sv:simpleUser") =>
        new(account.Id + suffix, type, account.Name) { Describe = () => [("name", account.Name), ("mail", account.Email)] };
}
