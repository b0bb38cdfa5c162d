using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.Extensions.WebEncoders;
using Platform.Apps.Http;
using Platform.Content.Users;

namespace Platform.Host.Admin;

/// <summary>The Razor Pages under <c>/admin</c>.</summary>
internal static class AdminUi
{
    private const string Administrators = nameof(Administrators);

    public static void AddAdminUi(this IServiceCollection services)
    {
        services.AddSingleton<AdminOrigin>();
        services.AddAuthorizationBuilder().AddPolicy(Administrators, policy => policy.RequireRole(nameof(Role.Admin)));
        services.AddAntiforgery(options => options.Cookie = new CookieBuilder
        {
            Name = HostCookies.Antiforgery,
            Path = "/admin",
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            SecurePolicy = CookieSecurePolicy.SameAsRequest,
        });
        services.Configure<WebEncoderOptions>(options => options.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services
            .AddRazorPages(options =>
            {
                options.RootDirectory = "/Admin";
                options.Conventions.AuthorizeFolder("/", Administrators).AllowAnonymousToFolder("/Account");
            })
            .AddCookieTempDataProvider(options => (options.Cookie.Name, options.Cookie.Path) = (HostCookies.Prefix + "notice", "/admin"));
    }

    public static void UseAdminHeaders(this WebApplication app) => app.Use((context, next) =>
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers.CacheControl = "no-cache, no-store";
        return next(context);
    });
}
