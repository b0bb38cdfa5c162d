using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.People;

/// <summary>Readers, authors and publishers are set per subtree. The rest follows from the user's role.</summary>
internal sealed class PermissionUtilModule(ContentTrees trees)
{
    private static readonly Check[] Checks =
    [
        new("hasReadPermission", Permissions.Read),
        new("hasWritePermission", "WRITE"),
        new("hasEffectiveWritePermission", "WRITE", (site, node) => !site.IsInTrash(node)),
        new("hasPublishPermission", "PUBLISH", (_, node) => node.HasDraft),
        new("hasEffectivePublishPermission", "PUBLISH", (site, node) => node.HasDraft && !site.IsInTrash(node)),
        new("hasDeletePermission", "DELETE"),
        new("hasEffectiveDeletePermission", "DELETE", (_, node) => node.ParentId is not null),
        new("hasWriteSubscriptionPermission", "MANAGE_SUBSCRIPTION", (_, node) => !node.IsFile),
        new("hasCreatePagePermission", "CREATE_PAGE", CanHaveChildren),
        new("hasCreateArticlePermission", "CREATE_PAGE", CanHaveChildren),
        new("hasCreateArchivePermission", "CREATE_ARCHIVE", CanHaveChildren),
        new("hasCreateFolderPermission", "CREATE_FOLDER", CanHaveChildren),
    ];

    public HostShape Declare() =>
        new HostShape("PermissionUtil")
            .Method("hasAnonymousReadPermission", call => AnyoneMayRead(call))
            .Each(Checks, (shape, check) => shape.Method(check.Method, call => Passes(call, check)))
            .Method("hasPermission", call => HasNamed(call))
            .Method("hasPermissions", call => HasNamed(call));

    private static bool CanHaveChildren(SiteTree site, SiteNode node) =>
        (node.IsPage || node.IsContainer) && !site.IsInTrash(node);

    private static bool IsTemplate(JsValue node) => NodeObject.DataOf(node)?.Type == ResourceKinds.Templates.JcrType;

    private static bool IsSubject(JsValue argument) => argument.IsNullish() || NodeObject.DataOf(argument) is not null;

    private static SiteNode? NodeIn(ContentTree tree, JsValue[] subjects) =>
        subjects is [var node, ..] ? tree.SiteNodeOf(node) : tree.CurrentPage;

    /// <param name="subjects">A node and a user. Those that are left out are the current ones.</param>
    private static bool Has(ContentTree tree, JsValue[] subjects, string permission)
    {
        var account = tree.Request.Caller?.Account;
        if (subjects is [_, var user, ..])
        {
            account = UserNodes.AccountOf(tree, user);
            if (account is null && NodeObject.DataOf(user)?.Type != UserNodes.Anonymous.Type)
            {
                return false;
            }
        }

        var role = account?.Role ?? Role.Member;
        if (subjects.Length > 0 && IsTemplate(subjects[0]))
        {
            // Only administrators edit templates.
            return Permissions.Allow(role, EditRight.None, permission);
        }

        return NodeIn(tree, subjects) is { } node
            && tree.Request.Site.CanRead(node, account is null ? null : new Caller(account, ""))
            && Permissions.Allow(role, tree.Request.Site.RightOf(account, node), permission)
            && (role >= Role.Editor || SectionAllows(tree.Request.Site, account, node, permission));
    }

    /// <summary>An author may not touch what visitors see, and nobody the place of their own section.</summary>
    private static bool SectionAllows(SiteTree site, Account? account, SiteNode node, string permission) =>
        permission switch
        {
            "WRITE" => site.MayChange(account, node),
            "DELETE" or "MOVE_NODE" => site.MayRemove(account, node),
            _ => true,
        };

    private bool AnyoneMayRead(HostCall call)
    {
        if (IsTemplate(call[0]))
        {
            return true;
        }

        var tree = trees.For(call);
        return NodeIn(tree, call.Arguments) is { } node && tree.Request.Site.CanRead(node, null);
    }

    private bool Passes(HostCall call, Check check)
    {
        var tree = trees.For(call);
        var node = NodeIn(tree, call.Arguments);
        var applies = check.AppliesTo is null || (node is not null && check.AppliesTo(tree.Request.Site, node));
        return applies && Has(tree, call.Arguments, check.Permission);
    }

    /// <summary><c>(node?, user?, ...permissions)</c>.</summary>
    private bool HasNamed(HostCall call)
    {
        var tree = trees.For(call);
        var subjects = call.Arguments.TakeWhile(IsSubject).ToArray();
        var permissions = call.Arguments.Skip(subjects.Length).SelectMany(Js.OneOrMany).Select(Js.ToText).ToList();
        return permissions.Count > 0 && permissions.TrueForAll(permission => Has(tree, subjects, permission));
    }

    /// <param name="AppliesTo">Whether the thing can be done to the node at all. Null is any node.</param>
    private sealed record Check(string Method, string Permission, Func<SiteTree, SiteNode, bool>? AppliesTo = null);
}
