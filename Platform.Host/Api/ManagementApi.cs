using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.OpenApi;
using Platform.Content;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.Api;

/// <summary><c>/api/v1</c>.</summary>
internal static class ManagementApi
{
    public static void AddManagementApi(this IServiceCollection services)
    {
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false)));
        services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo { Title = "Platform management API", Version = "1" };
            document.AddComponent<IOpenApiSecurityScheme>("basic", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "basic" });
            document.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("basic", document)] = [] }];
            return Task.CompletedTask;
        }));
    }

    public static void MapManagementApi(this WebApplication app)
    {
        app.MapOpenApi("/api/{documentName}/openapi.json");
        var administrators = app.MapGroup("/api/v1").RequireAuthorization(ApiAuthentication.Requiring(Role.Admin));
        var editors = app.MapGroup("/api/v1").RequireAuthorization(ApiAuthentication.Requiring(Role.Admin, Role.Editor));
        AddonEndpoints.Map(administrators.MapGroup("/addons").WithTags("Addons"));
        UserEndpoints.Map(administrators.MapGroup("/users").WithTags("Users"));
        PageEndpoints.Map(editors.MapGroup("/pages").WithTags("Pages"));
    }

    /// <summary>Reads one of an enum's names, and lists them all if it is none.</summary>
    public static T Choice<T>(string member, string? value)
        where T : struct, Enum =>
        Enum.GetValues<T>().Cast<T?>().FirstOrDefault(choice => string.Equals(choice.ToString(), value, StringComparison.OrdinalIgnoreCase))
        ?? throw new RefusedException(Refusal.Invalid, $"\"{member}\" is {JsonSerializer.Serialize(value)}, but must be one of: {string.Join(", ", Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName))}.");
}

internal sealed record Created(string Id);
