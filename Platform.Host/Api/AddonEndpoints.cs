using System.Text.Json.Serialization;
using Platform.Admin.Uploads;
using Platform.Apps.Addons;
using Platform.Apps.Checks;
using Platform.Apps.Logs;
using Platform.Apps.Monitoring;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.AppData;
using Platform.Content.Users;

namespace Platform.Host.Api;

internal static class AddonEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group
            .MapGet("", (AddonCatalog catalog, UserDirectory users, bool builtIn = false) =>
                catalog.All.Where(addon => addon.IsBuiltIn == builtIn).Select(addon => AddonView.Of(addon, users))
            )
            .WithSummary("List the uploaded addons, or the built-in ones");

        group
            .MapGet("/{name}", (string name, AddonCatalog catalog, UserDirectory users) =>
                AddonView.Of(catalog.Get(name), users)
            )
            .WithSummary("Read an addon");

        group
            .MapDelete("/{name}", (string name, AddonService addons) => addons.DeleteAsync(name))
            .WithSummary("Delete an addon that is on no page, with its versions and logs");

        group
            .MapGet("/{name}/versions", (string name, AddonCatalog catalog, UserDirectory users) =>
                AddonView.Of(catalog.Get(name), users).Versions
            )
            .WithSummary("List the versions, newest first");

        group
            .MapPost("/{name}/versions", UploadAsync)
            .Accepts<Stream>("*/*")
            .WithSummary("Upload a zip, and create the addon if needed");

        group
            .MapGet("/{name}/check", CheckAsync)
            .WithSummary(
                "List the modules, members and Envision names that the newest version uses and that are not here"
            );

        group.MapPut("/{name}/active", ActivateAsync).WithSummary("Activate a version, or roll back to one");

        group
            .MapPut("/{name}/access", SetAccessAsync)
            .WithSummary("Set who may call a RESTApp; a list that is left out stays as it is");

        group
            .MapPut("/{name}/settings", SetSettingsAsync)
            .WithSummary("Replace a RESTApp's appData, or a WebApp's globalAppData");

        group
            .MapPut("/{name}/service-user", SetServiceUserAsync)
            .WithSummary("Choose whom privileged actions run as; null is the current user");

        group
            .MapGet("/{name}/variables", (string name, AddonCatalog catalog, AddonVariables variables) =>
                VariableView.Of(variables, catalog.Get(name))
            )
            .WithSummary("List the names in process.env; values are never given back");

        group
            .MapPut("/{name}/variables", ChangeVariablesAsync)
            .WithSummary("Set the given variables, remove those that are null, and keep the rest");

        group
            .MapGet("/{name}/activity", (string name, AddonCatalog catalog, AddonActivity activity) =>
                activity.Of(catalog.Get(name))
            )
            .WithSummary("Read this node's requests, errors, run times and reuse in the last five minutes");

        group
            .MapGet("/{name}/usage", (string name, AddonCatalog catalog, StorageUsage usage) =>
                usage.ReadAsync(catalog.Get(name).StorageOwner)
            )
            .WithSummary("Read what it has stored and its quotas, in bytes; a quota of 0 is none");

        group
            .MapGet("/{name}/logs", ReadLogsAsync)
            .WithSummary("Read the newest log entries at a level or above, newest first");
    }

    private static async Task<VersionView> UploadAsync(
        string name,
        HttpContext context,
        BundleUploads uploads,
        bool force = false,
        bool activate = false
    )
    {
        var (deployed, warning) = await uploads.DeployAsync(context, name, force, activate);
        return VersionView.Of(deployed.Addon, deployed.Version) with { Warning = warning };
    }

    private static Task<BundleReport> CheckAsync(string name, AddonCatalog catalog, AddonChecks checks)
    {
        if (catalog.Get(name).Versions is not [var newest, ..])
        {
            throw new RefusedException(Refusal.NotFound, $"Nothing has been uploaded to '{name}'.");
        }

        return checks.ReportAsync(newest);
    }

    private static async Task<AddonView> ActivateAsync(
        string name,
        ActiveVersion body,
        AddonService addons,
        UserDirectory users
    ) => AddonView.Of(await addons.ActivateAsync(name, body.Id), users);

    private static async Task<AddonAccess?> SetAccessAsync(
        string name,
        AccessChange body,
        AddonService addons,
        UserDirectory users
    )
    {
        var addon = await addons.SetAccessAsync(name, body.Anonymous, body.SignedIn, body.Cors, body.Named);
        return AddonView.Of(addon, users).Access;
    }

    private static async Task<AppSettings> SetSettingsAsync(string name, AppSettings body, AddonService addons)
    {
        var addon = await addons.SetSettingsAsync(name, body);
        return addon.Config.Settings;
    }

    private static async Task<AddonView> SetServiceUserAsync(
        string name,
        ServiceUser body,
        AddonService addons,
        UserDirectory users
    ) => AddonView.Of(await addons.SetServiceUserAsync(name, body.User), users);

    private static async Task<IEnumerable<VariableView>> ChangeVariablesAsync(
        string name,
        Dictionary<string, string?> body,
        AddonVariables variables
    ) => VariableView.Of(variables, await variables.ChangeAsync(name, body));

    private static async Task<IEnumerable<LogView>> ReadLogsAsync(
        string name,
        AddonCatalog catalog,
        AddonLogStore logs,
        string? search,
        string level = "trace",
        int count = 200,
        long after = 0
    )
    {
        var addonId = catalog.Get(name).Id;
        var lowestLevel = ManagementApi.Choice<AppLogLevel>("level", level);
        var entries = await logs.ReadAsync(addonId, lowestLevel, count, search, after);
        return entries.Select(entry => new LogView(entry.Id, entry.Time, entry.Level, entry.Version, entry.Message));
    }

    internal sealed record ServiceUser([property: JsonRequired] string? User);

    internal sealed record ActiveVersion(string? Id = null);

    /// <param name="Named">The names of users and groups, by method.</param>
    internal sealed record AccessChange(
        string[]? Anonymous = null,
        string[]? SignedIn = null,
        string[]? Cors = null,
        Dictionary<string, string[]?>? Named = null
    );

    /// <param name="Readable">False if the secret key has changed since the value was set.</param>
    internal sealed record VariableView(string Name, bool Readable)
    {
        public static IEnumerable<VariableView> Of(AddonVariables variables, AddonState addon) =>
            variables
                .Of(addon)
                .OrderBy(variable => variable.Key, StringComparer.Ordinal)
                .Select(variable => new VariableView(variable.Key, variable.Value is not null));
    }

    internal sealed record LogView(long Id, DateTimeOffset Time, AppLogLevel Level, string Version, string Message);

    internal sealed record VersionView(
        string Id,
        string AppId,
        string Version,
        bool Active,
        DateTimeOffset UploadedAt,
        string UploadedBy
    )
    {
        /// <summary>In the answer to an upload, if the check finds that the app will fail.</summary>
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public string? Warning { get; init; }

        public static VersionView Of(AddonState addon, AppVersionConfig version) =>
            new(
                version.Id,
                version.AppId,
                version.Version,
                version.Id == addon.Config.ActiveVersionId,
                version.UploadedAt,
                version.UploadedBy
            );
    }

    internal sealed record AddonView(
        string Id,
        string Name,
        AddonKind Kind,
        bool BuiltIn,
        AddonAccess? Access,
        AppSettings Settings,
        string? ServiceUser,
        VersionView[] Versions
    )
    {
        public static AddonView Of(AddonState addon, UserDirectory users) =>
            new(
                addon.Id,
                addon.Name,
                addon.Config.Kind,
                addon.IsBuiltIn,
                addon.IsRestApp ? WithNames(addon.Config.Access, users) : null,
                addon.Config.Settings,
                users.FindById(addon.Config.ServiceUserId)?.Name,
                [.. addon.Versions.Select(version => VersionView.Of(addon, version.Config))]
            );

        private static AddonAccess WithNames(AddonAccess access, UserDirectory users) =>
            access with
            {
                Named = access.Named.ToDictionary(rule => rule.Key, rule => users.NamesOf(rule.Value)),
            };
    }
}
