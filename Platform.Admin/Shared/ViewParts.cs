using System.Security.Claims;
using Platform.Admin.Wording;
using Platform.Content.Resources;
using Platform.Content.Users;

namespace Platform.Admin.Shared;

/// <summary>One link in a row of tabs.</summary>
internal sealed record Tab(string Label, string Url);

/// <summary>A drop zone that sends each file at once, as the body of a post to <paramref name="Action"/>.</summary>
internal sealed record DropZone(
    string Action,
    string Prompt,
    long MaxBytes,
    string TooLarge,
    string? Accept = null,
    bool Multiple = false
);

/// <summary>The frame that shows an app's settings page, and where to go once it is saved.</summary>
internal sealed record SettingsFrame(string Url, string? CancelUrl);

internal static class Navigation
{
    public static Tab[] People { get; } = [new("Users", "/admin/users"), new("Groups", "/admin/groups")];

    public static Tab[] Addons { get; } =
    [
        new("Addons", "/admin/addons"),
        .. TabsOf([ResourceKinds.OAuth2Configurations]),
        new("Storage", "/admin/storage"),
        new("Outbox", "/admin/outbox"),
    ];

    public static Tab[] Search { get; } = [new("Overview", "/admin/search"), .. TabsOf([ResourceKinds.Indexes])];

    public static Tab[] Operations { get; } = [new("Status", "/admin/operations"), new("Backups", "/admin/backups")];

    public static Tab[] Content =>
        [
            new("Tree", "/admin/pages"),
            new(Words.Of("Forms.Title"), "/admin/forms"),
            new(Words.Of("Links.Title"), "/admin/links"),
            new(Words.Of("Redirects.Title"), "/admin/redirects"),
            new(Words.Of("Redirects.MissingTitle"), "/admin/missing-addresses"),
            new("Trashcan", "/admin/trashcan"),
        ];

    /// <summary>The sections that a user's role opens, each with its tabs.</summary>
    public static IEnumerable<(string Label, Tab[] Tabs)> SectionsFor(ClaimsPrincipal user)
    {
        var isAdmin = user.IsInRole(nameof(Role.Admin));
        if (isAdmin || user.IsInRole(nameof(Role.Editor)))
        {
            yield return ("Pages", Content);
            yield return ("Files", [new("Files", "/admin/files")]);
            yield return ("Audiences", TabsOf(ResourceKinds.All.Take(2)));
            yield return ("Design", Design(isAdmin));
        }

        if (isAdmin)
        {
            yield return ("Addons", Addons);
            yield return ("Search", Search);
            yield return ("People", People);
            yield return ("Audit log", [new("Audit log", "/admin/audit")]);
            yield return ("Operations", Operations);
            yield return (Words.Of("SiteSettings.Section"), [new(Words.Of("SiteSettings.Title"), "/admin/settings")]);
        }
    }

    public static bool Holds(this Tab[] tabs, HttpRequest request) =>
        tabs.Any(tab => request.Path.StartsWithSegments(tab.Url));

    private static Tab[] Design(bool isAdmin)
    {
        var kinds = ResourceKinds.All.Skip(2).Except([ResourceKinds.OAuth2Configurations, ResourceKinds.Indexes]);
        return isAdmin
            ? [.. TabsOf(kinds), new("Envision", "/admin/envision")]
            : TabsOf(kinds.Where(kind => !kind.ForAdministrators));
    }

    private static Tab[] TabsOf(IEnumerable<ResourceKind> kinds) =>
        [.. kinds.Select(kind => new Tab(kind.Title, $"/admin/site/{kind.Key}"))];
}
