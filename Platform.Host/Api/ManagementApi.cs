using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.OpenApi;
using Platform.Admin.Operations;
using Platform.Content;
using Platform.Content.Audit;
using Platform.Content.Resources;
using Platform.Content.Users;
using Platform.Host.Http;
using Platform.Host.SignIn;

namespace Platform.Host.Api;

/// <summary><c>/api/v1</c>.</summary>
internal static class ManagementApi
{
    public static void AddManagementApi(this IServiceCollection services)
    {
        services.AddSingleton<NodeViews>();
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.Converters.Add(
                new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
            )
        );
        services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) => DescribeAsync(document)));
    }

    public static void MapManagementAreas(this AreaRoutes routes)
    {
        routes.OnEveryOrigin("api", (context, _, _) => routes.ToManagementAsync(context));
        routes.OnEveryOrigin("rest-api", Deployment);

        Task? Deployment(HttpContext context, RequestTarget target, string rest) =>
            DeployProtocol.Takes(rest) ? routes.ToManagementAsync(context) : null;
    }

    public static void MapManagementApi(this WebApplication app)
    {
        app.MapOpenApi("/api/{documentName}/openapi.json");
        var administrators = app.MapGroup("/api/v1").RequireAuthorization(ApiAuthentication.Requiring(Role.Admin));
        var editors = app.MapGroup("/api/v1")
            .RequireAuthorization(ApiAuthentication.Requiring(Role.Admin, Role.Editor));
        var sections = app.MapGroup("/api/v1")
            .RequireAuthorization(ApiAuthentication.RequiringASection())
            .AddEndpointFilter<SectionFilter>();
        AddonEndpoints.Map(administrators.MapGroup("/addons").WithTags("Addons"));
        UserEndpoints.MapUsers(administrators.MapGroup("/users").WithTags("Users"));
        UserEndpoints.MapGroups(administrators.MapGroup("/groups").WithTags("Groups"));
        SearchEndpoints.MapSearch(administrators.MapGroup("/search").WithTags("Search"));
        SearchEndpoints.MapStorage(administrators.MapGroup("/storage").WithTags("Storage"));
        IntegrationEndpoints.Map(administrators);
        EnvisionEndpoints.Map(administrators.MapGroup("/envision").WithTags("Envision"));
        SiteEndpoints.Map(administrators.MapGroup("/site").WithTags("Site"));
        SignOnEndpoints.Map(administrators.MapGroup("/single-sign-on").WithTags("Single sign-on"));
        BackupEndpoints.Map(administrators.MapGroup("/backups").WithTags("Backups"));
        administrators
            .MapGet("/audit", (AuditTrail audit, string? search, long? before, int count = 100) =>
                audit.ReadAsync(search, before, count)
            )
            .WithTags("Audit")
            .WithSummary("Read who changed what, newest first");
        administrators
            .MapGet("/operations", (HttpContext context, IOperationsReport report) => report.ReadAsync(context))
            .WithTags("Operations")
            .WithSummary("Read what needs attention, the most urgent first");
        UserEndpoints.MapAccount(
            app.MapGroup("/api/v1/account")
                .RequireAuthorization(ApiAuthentication.Requiring(Enum.GetValues<Role>()))
                .WithTags("Account")
        );
        PageEndpoints.Map(sections.MapGroup("/pages").WithTags("Pages"));
        PageEndpoints.MapEditors(administrators.MapGroup("/pages").WithTags("Pages"));
        PageEndpoints.MapTrashcan(sections.MapGroup("/trashcan").WithTags("Trashcan"));
        LinkEndpoints.MapPages(sections.MapGroup("/pages/{id}").WithTags("Pages"));
        ReviewEndpoints.Map(sections.MapGroup("").WithTags("Reviews"));
        TranslationEndpoints.Map(sections.MapGroup("/pages").WithTags("Pages"));
        RedirectEndpoints.Map(editors.MapGroup("/redirects").WithTags("Redirects"));
        LinkEndpoints.MapReport(
            sections.MapGroup("/links").WithTags("Links"),
            editors.MapGroup("/links").WithTags("Links"),
            administrators.MapGroup("/links").WithTags("Links")
        );
        FormEndpoints.Map(sections.MapGroup("/forms").WithTags("Forms"));
        FileEndpoints.Map(sections.MapGroup("/files").WithTags("Files"));
        foreach (var kind in ResourceKinds.All)
        {
            ResourceEndpoints.Map((kind.ForAdministrators ? administrators : editors).MapGroup($"/{kind.Key}"), kind);
        }
    }

    /// <summary>Reads one of an enum's names, and lists them all if it is none.</summary>
    public static T Choice<T>(string member, string? value)
        where T : struct, Enum
    {
        foreach (var choice in Enum.GetValues<T>())
        {
            if (string.Equals(choice.ToString(), value, StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        var names = string.Join(", ", Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName));
        throw new RefusedException(
            Refusal.Invalid,
            $"\"{member}\" is {JsonSerializer.Serialize(value)}, but must be one of: {names}."
        );
    }

    private static Task DescribeAsync(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo { Title = "Platform management API", Version = "1" };
        AddSecurityScheme(document, "bearer");
        AddSecurityScheme(document, "basic");
        return Task.CompletedTask;
    }

    private static void AddSecurityScheme(OpenApiDocument document, string scheme)
    {
        document.AddComponent<IOpenApiSecurityScheme>(
            scheme,
            new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = scheme }
        );
        document.Security ??= [];
        document.Security.Add(
            new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference(scheme, document)] = [] }
        );
    }
}

internal sealed record Created(string Id);
