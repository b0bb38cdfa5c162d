using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content.Users;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.People;

/// <summary>Readers are set per subtree. Every other permission follows from the user's role.</summary>
internal static class PermissionUtilModule
{
    private static readonly string[] OfEditors =
        ["WRITE", "MOVE_NODE", "PUBLISH", "REVIEW", "DELETE", "CREATE_ARCHIVE", "CREATE_FOLDER", "CREATE_LAYOUT", "CREATE_PAGE", "CREATE_LINK_PAGE", "MANAGE_RIGHTS", "MANAGE_TRANSLATIONS"];

    public static string[] Permissions { get; } =
    [
        "READ", .. OfEditors,
        "CREATE_CLOSED_COLLABORATION_GROUP", "CREATE_COLLABORATION_GROUP", "CREATE_COLLABORATION_GROUP_FOLDER", "CREATE_PRIVATE_CHANNELS", "DEVELOPER", "MANAGE_ADDONS", "MANAGE_CHANNELS",
        "MANAGE_COLLABORATION_GROUP", "MANAGE_CUSTOM_SEARCH_INDEX", "MANAGE_DASHBOARDS", "MANAGE_DOWNLOAD_PROTECTION", "MANAGE_PINNING", "MANAGE_PUBLISHING_LOCK", "MANAGE_PUBLISHING_PROJECT",
        "MANAGE_SITE_PROPERTIES", "MANAGE_SUBSCRIPTION", "MANAGE_TOPICS", "MANAGE_TYPES_IDENTIFIERS", "MANAGE_USERS", "MANAGE_USER_IDENTITIES", "MODIFY_SEARCH_PRIORITY", "USE_COLLABORATION_GROUP",
    ];

    public static HostShape Declare(ContentTrees trees) => new HostShape("PermissionUtil")
        .Method("hasAnonymousReadPermission", call => Has(trees.For(call), [call.Arguments.Length > 0 ? call[0] : NodeObject.Create(trees.For(call).Of(trees.For(call).CurrentPage)), NodeObject.Create(UserNodes.Anonymous)], ["READ"]))
        .Each(
            [
                ("Read", "READ"), ("Write", "WRITE"), ("EffectiveWrite", "WRITE"), ("Publish", "PUBLISH"), ("EffectivePublish", "PUBLISH"), ("Delete", "DELETE"), ("EffectiveDelete", "DELETE"),
                ("WriteSubscription", "MANAGE_SUBSCRIPTION"), ("CreatePage", "CREATE_PAGE"), ("CreateArticle", "CREATE_PAGE"), ("CreateArchive", "CREATE_ARCHIVE"), ("CreateFolder", "CREATE_FOLDER"),
            ],
            (shape, each) => shape.Method($"has{each.Item1}Permission", call => Has(trees.For(call), call.Arguments, [each.Item2])))
        .Each(["hasPermission", "hasPermissions"], (shape, method) => shape.Method(method, call =>
        {
            var subjects = call.Arguments.TakeWhile(argument => argument.IsNullish() || NodeObject.DataOf(argument) is not null).ToArray();
            return Has(trees.For(call), subjects, [.. call.Arguments.Skip(subjects.Length).SelectMany(Js.OneOrMany).Select(Js.ToText)]);
        }));

    public static bool Allows(Role role, string permission) => permission == "READ" || (role >= Role.Editor && OfEditors.Contains(permission)) || (role == Role.Admin && Permissions.Contains(permission));

    /// <param name="subjects">A node and a user. Those that are left out are the current ones.</param>
    private static bool Has(ContentTree tree, JsValue[] subjects, string[] permissions)
    {
        var node = subjects.Length > 0 ? tree.SiteNodeOf(subjects[0]) : tree.CurrentPage;
        var account = subjects.Length > 1 ? UserNodes.AccountOf(tree, subjects[1]) : tree.Request.Caller?.Account;
        var isUser = subjects.Length < 2 || account is not null || NodeObject.DataOf(subjects[1])?.Type == "sv:systemUser";
        return node is not null && isUser && permissions.Length > 0
            && tree.Request.Site.CanRead(node, account is null ? null : new Caller(account, "")) && permissions.All(permission => Allows(account?.Role ?? Role.Member, permission));
    }
}
