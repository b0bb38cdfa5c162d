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
    private const string HomeUrl = "/admin";

    public static Tab[] People =>
        [
            new(Words.Of("Accounts.Users"), "/admin/users"),
            new(Words.Of("Accounts.Groups"), "/admin/groups"),
            new(Words.Of("Accounts.SecondFactor"), "/admin/second-factor-requirement"),
            new(Words.Of("SignOn.Title"), "/admin/single-sign-on"),
        ];

    public static Tab[] Addons =>
        [
            new(Words.Of("Addons.Title"), "/admin/addons"),
            .. TabsOf([ResourceKinds.OAuth2Configurations]),
            new(Words.Of("Storage.Title"), "/admin/storage"),
            new(Words.Of("Outbox.Title"), "/admin/outbox"),
        ];

    public static Tab[] Search =>
        [new(Words.Of("Layout.Overview"), "/admin/search"), .. TabsOf([ResourceKinds.Indexes])];

    public static Tab[] Operations =>
        [new(Words.Of("Layout.Status"), "/admin/operations"), new(Words.Of("Backups.Title"), "/admin/backups")];

    public static IEnumerable<Tab> Content(HttpContext context)
    {
        yield return new(Words.Of("Layout.Tree"), "/admin/pages");
        if (context.PublishesAnywhere())
        {
            yield return new(Words.Of("Review.ListTitle"), "/admin/reviews");
            yield return new(Words.Of("Forms.Title"), "/admin/forms");
        }

        yield return new(Words.Of("Links.Title"), "/admin/links");
        if (context.EditsWholeSite())
        {
            yield return new(Words.Of("Redirects.Title"), "/admin/redirects");
            yield return new(Words.Of("Redirects.MissingTitle"), "/admin/missing-addresses");
        }

        yield return new(Words.Of("Layout.Trashcan"), "/admin/trashcan");
    }

    /// <summary>The parts of the admin UI that are open to a user, each with its tabs.</summary>
    public static IEnumerable<(string Label, Tab[] Tabs)> SectionsFor(HttpContext context)
    {
        if (context.EditsAnywhere())
        {
            yield return (Words.Of("Home.Title"), [new(Words.Of("Home.Title"), HomeUrl)]);
            yield return (Words.Of("Tree.Title"), [.. Content(context)]);
            yield return (Words.Of("Library.Title"), [new(Words.Of("Library.Title"), "/admin/files")]);
        }

        var isAdmin = context.User.IsInRole(nameof(Role.Admin));
        if (context.EditsWholeSite())
        {
            yield return (Words.Of("Layout.Audiences"), TabsOf(ResourceKinds.All.Take(2)));
            yield return (Words.Of("Layout.Design"), Design(isAdmin));
        }

        if (isAdmin)
        {
            yield return (Words.Of("Addons.Title"), Addons);
            yield return (Words.Of("Search.Title"), Search);
            yield return (Words.Of("Layout.People"), People);
            yield return (Words.Of("Audit.Title"), [new(Words.Of("Audit.Title"), "/admin/audit")]);
            yield return (Words.Of("Operations.Title"), Operations);
            yield return (Words.Of("SiteSettings.Section"), [new(Words.Of("SiteSettings.Title"), "/admin/settings")]);
        }
    }

    public static bool Holds(this Tab[] tabs, HttpRequest request) =>
        tabs.Any(tab => tab.Url == HomeUrl ? request.Path == HomeUrl : request.Path.StartsWithSegments(tab.Url));

    private static Tab[] Design(bool isAdmin)
    {
        var kinds = ResourceKinds.All.Skip(2).Except([ResourceKinds.OAuth2Configurations, ResourceKinds.Indexes]);
        return isAdmin
            ? [.. TabsOf(kinds), new("Envision", "/admin/envision")]
            : TabsOf(kinds.Where(kind => !kind.ForAdministrators));
    }

    private static Tab[] TabsOf(IEnumerable<ResourceKind> kinds) =>
        [.. kinds.Select(kind => new Tab(KindWords.Of(kind, "Title"), $"/admin/site/{kind.Key}"))];
}
