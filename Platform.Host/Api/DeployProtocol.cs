using System.Text.Json;
using Platform.Admin.Uploads;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.Profile;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.Api;

/// <summary>The calls that Sitevision's deploy tools make. Older tools need exactly 200 and a JSON body.</summary>
internal static class DeployProtocol
{
    // Newer tools recognise this phrase, with status 400, as a wrong site or addon name.
    private const string Unresolved = "Could not resolve context node";

    /// <param name="path">
    /// What follows <c>/rest-api</c>. The addon repository can also be read like any other node.
    /// </param>
    public static bool Takes(string path) =>
        path.StartsWith("/1/", StringComparison.Ordinal)
        && Uri.UnescapeDataString(path).Split('/') is [_, _, _, _, var repository, .., not ("nodes" or "properties")]
        && repository.Equals("Addon Repository", StringComparison.OrdinalIgnoreCase);

    public static void MapDeployProtocol(this WebApplication app)
    {
        var repository = app.MapGroup("/rest-api/1/{version:int}/{site}/Addon Repository")
            .RequireAuthorization(ApiAuthentication.Requiring(Role.Admin))
            .ExcludeFromDescription();
        repository.AddEndpointFilter(RefuseOtherSiteAsync);

        MapCreation(repository, "custommodule", AddonKind.WebApp);
        MapCreation(repository, "headlesscustommodule", AddonKind.RestApp);
        MapCreation(repository, "widgetcustommodule", AddonKind.Widget);

        repository.MapPost("{name}/webAppImport", ImportAsync);
        repository.MapPost("{name}/restAppImport", ImportAsync);
        repository.MapGet("{name}/activateCustomModuleExecutable", (string name, AddonCatalog catalog) =>
            Executables(Existing(catalog, name))
        );
        repository.MapPut("{name}/activateCustomModuleExecutable", ActivateAsync);
    }

    private static ValueTask<object?> RefuseOtherSiteAsync(
        EndpointFilterInvocationContext call,
        EndpointFilterDelegate next
    )
    {
        var profile = call.HttpContext.RequestServices.GetRequiredService<SiteProfile>();
        var siteName = profile.Current.Name;

        // Naming the site in the admin UI must not stop the projects that already deploy to it.
        string[] names = [siteName, profile.Configured.GetValueOrDefault("name", SiteSettings.DefaultName)];
        if (
            call.HttpContext.GetRouteValue("site") is string given
            && !names.Contains(given, StringComparer.OrdinalIgnoreCase)
        )
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"{Unresolved}: this site is named '{siteName}', not '{given}'. Correct siteName in .dev_properties.json."
            );
        }

        return next(call);
    }

    private static void MapCreation(RouteGroupBuilder repository, string operation, AddonKind kind) =>
        repository.MapPost(operation, (HttpContext context, AddonService addons) => CreateAsync(context, addons, kind));

    private static async Task<object> CreateAsync(HttpContext context, AddonService addons, AddonKind kind)
    {
        var addon = await addons.CreateAsync(await ReadFieldAsync(context, "name"), kind);
        return new { id = addon.Id, name = addon.Name };
    }

    private static async Task<object> ActivateAsync(
        string name,
        HttpContext context,
        AddonCatalog catalog,
        AddonService addons
    )
    {
        var addon = Existing(catalog, name);
        var versionId = await ReadFieldAsync(context, "customModuleExecutableId", "executableId");
        return Executables(await addons.ActivateAsync(addon.Name, versionId));
    }

    private static async Task<object> ImportAsync(
        string name,
        HttpContext context,
        AddonCatalog catalog,
        BundleUploads uploads,
        bool force = false
    )
    {
        var (deployed, warning) = await uploads.DeployAsync(
            context,
            Existing(catalog, name).Name,
            force,
            activate: false
        );
        var state = deployed.Active
            ? "This version is live."
            : "Another version is still live. Activate this one in the admin UI.";
        return new
        {
            id = deployed.Version.Id,
            appIdentifier = deployed.Version.AppId,
            appVersion = deployed.Version.Version,
            active = deployed.Active,
            message = warning is null ? state : $"{state} {warning}",
            warning,
        };
    }

    private static object Executables(AddonState addon) =>
        new
        {
            executables = addon.Versions.Select(version => new
            {
                id = version.Config.Id,
                name = version.Config.AppId,
                appIdentifier = version.Config.AppId,
                appVersion = version.Config.Version,
                active = version == addon.Active,
            }),
        };

    private static AddonState Existing(AddonCatalog catalog, string name) =>
        catalog.FindByName(name)
        ?? throw new RefusedException(
            Refusal.Invalid,
            $"{Unresolved}: there is no addon named '{name}'. Run create-addon first."
        );

    /// <summary>The tools send JSON or a form, and seldom label it rightly.</summary>
    private static async Task<string> ReadFieldAsync(HttpContext context, params string[] names)
    {
        var bytes = await RequestBodies.ReadBytesAsync(context, 64 * 1024, "The request body is larger than 64 KB.");
        var isJson = bytes.AsSpan().TrimStart(" \t\r\n"u8) is [(byte)'{', ..];
        var body = RequestBody.Parse(isJson ? "application/json" : "application/x-www-form-urlencoded", bytes);
        var fields = body.Json is null
            ? body.Fields
            : JsonElement
                .Parse(body.Json)
                .EnumerateObject()
                .Select(member => KeyValuePair.Create(member.Name, member.Value.ToString()));
        return fields.FirstOrDefault(field => names.Contains(field.Key)).Value
            ?? throw new RefusedException(Refusal.Invalid, $"The request body lacks \"{names[0]}\".");
    }
}
