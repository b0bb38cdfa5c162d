using Platform.Content.Rights;
using Platform.Content.Users;

namespace Platform.Modules.PublicApi.People;

/// <summary>Sitevision's permissions, and the lowest role that has each.</summary>
internal static class Permissions
{
    public const string Read = "READ";

    private static readonly string[] OfAuthors =
    [
        "WRITE",
        "MOVE_NODE",
        "DELETE",
        "CREATE_LAYOUT",
        "CREATE_PAGE",
        "CREATE_LINK_PAGE",
    ];

    private static readonly string[] OfPublishers =
    [
        .. OfAuthors,
        "PUBLISH",
        "REVIEW",
        "CREATE_ARCHIVE",
        "CREATE_FOLDER",
        "MANAGE_RIGHTS",
        "MANAGE_TRANSLATIONS",
    ];

    private static readonly string[] OfAdministrators =
    [
        "CREATE_CLOSED_COLLABORATION_GROUP",
        "CREATE_COLLABORATION_GROUP",
        "CREATE_COLLABORATION_GROUP_FOLDER",
        "CREATE_PRIVATE_CHANNELS",
        "DEVELOPER",
        "GENERATE_ALT_TEXT_AI",
        "MANAGE_ADDONS",
        "MANAGE_AI",
        "MANAGE_CHANNELS",
        "MANAGE_COLLABORATION_GROUP",
        "MANAGE_CUSTOM_SEARCH_INDEX",
        "MANAGE_DASHBOARDS",
        "MANAGE_DOWNLOAD_PROTECTION",
        "MANAGE_PINNING",
        "MANAGE_PUBLISHING_LOCK",
        "MANAGE_PUBLISHING_PROJECT",
        "MANAGE_SITE_PROPERTIES",
        "MANAGE_SUBSCRIPTION",
        "MANAGE_TOPICS",
        "MANAGE_TYPES_IDENTIFIERS",
        "MANAGE_USERS",
        "MANAGE_USER_IDENTITIES",
        "MODIFY_SEARCH_PRIORITY",
        "SEND_PUSH_NOTIFICATIONS",
        "USE_ANALYTICS_ASSISTANT",
        "USE_COLLABORATION_GROUP",
    ];

    public static string[] All { get; } = [Read, .. OfPublishers, .. OfAdministrators];

    public static bool Allow(Role role, EditRight right, string? permission)
    {
        if (role == Role.Admin)
        {
            return All.Contains(permission);
        }

        return permission == Read
            || (right == EditRight.Author && OfAuthors.Contains(permission))
            || (right == EditRight.Publisher && OfPublishers.Contains(permission));
    }
}
