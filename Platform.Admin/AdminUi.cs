using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.WebEncoders;
using Platform.Admin.Addons;
using Platform.Admin.Comparing;
using Platform.Admin.Forms;
using Platform.Admin.Frames;
using Platform.Admin.Reviews;
using Platform.Admin.Uploads;
using Platform.Apps.Http;
using Platform.Content.Registration;
using Platform.Content.Users;

namespace Platform.Admin;

/// <summary>The Razor Pages under <c>/admin</c>.</summary>
public static class AdminUi
{
    private const string Administrators = nameof(Administrators);
    private const string Editors = nameof(Editors);
    private const string SectionEditors = nameof(SectionEditors);
    private const string SectionPublishers = nameof(SectionPublishers);
    private const int AnonymousFormBytes = 16 * 1024;

    public static void AddAdminUi(this IServiceCollection services)
    {
        services.AddSettings<AdminOptions>("Admin");
        services.AddSingleton<AdminOrigin>();
        services.AddSingleton<PickerChoices>();
        services.AddSingleton<Files.Thumbnails>();
        services.AddSingleton<AnswerExport>();
        services.AddSingleton<PageComparer>();
        services.AddSingleton<FrameTickets>();
        services.AddSingleton<Pages.Editor.EditorStates>();
        services.AddReviews();
        services.AddSingleton<UploadQuestions>();
        services.AddSingleton<BundleUploads>();
        services.AddSingleton<EnvisionUploads>();
        services.AddSingleton<FileUploads>();
        services
            .AddAuthorizationBuilder()
            .AddPolicy(Administrators, policy => policy.RequireRole(nameof(Role.Admin)))
            .AddPolicy(Editors, policy => policy.RequireRole(nameof(Role.Admin), nameof(Role.Editor)))
            .AddPolicy(SectionEditors, policy =>
                policy.RequireAssertion(asked => ((HttpContext)asked.Resource!).EditsAnywhere())
            )
            .AddPolicy(SectionPublishers, policy =>
                policy.RequireAssertion(asked => ((HttpContext)asked.Resource!).PublishesAnywhere())
            );
        services.AddAntiforgery(options =>
            options.Cookie = new CookieBuilder
            {
                Name = HostCookies.Antiforgery,
                Path = "/admin",
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                SecurePolicy = CookieSecurePolicy.SameAsRequest,
            }
        );
        services.Configure<WebEncoderOptions>(options =>
            options.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All)
        );
        services
            .AddRazorPages(options =>
            {
                options.RootDirectory = "/";
                options.Conventions.AddFolderApplicationModelConvention("/", page =>
                    page.EndpointMetadata.Add(AccessTo(page.ViewEnginePath))
                );

                // A form is read into memory, and anyone can post to these.
                options.Conventions.AddFolderApplicationModelConvention("/Account", page =>
                    page.EndpointMetadata.Add(new RequestSizeLimitAttribute(AnonymousFormBytes))
                );
            })
            .AddCookieTempDataProvider(options =>
            {
                options.Cookie.Name = HostCookies.Prefix + "notice";
                options.Cookie.Path = "/admin";
            });
    }

    public static void UseAdminHeaders(this WebApplication app) =>
        app.Use(
            (context, next) =>
            {
                var headers = context.Response.Headers;
                headers.ContentSecurityPolicy =
                    "default-src 'self'; img-src 'self' data: https:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
                headers["Referrer-Policy"] = "same-origin";
                headers.CacheControl = "no-cache, no-store";
                return next(context);
            }
        );

    // A page that is not named here is for administrators.
    private static Attribute AccessTo(string pagePath) =>
        pagePath.Split('/')[1] switch
        {
            "Account" => new AllowAnonymousAttribute(),
            "Index" or "Profile" => new AuthorizeAttribute(),
            "Choices" or "Files" or "Links" or "Pages" or "Reviews" => new AuthorizeAttribute(SectionEditors),
            "Forms" => new AuthorizeAttribute(SectionPublishers),
            "Redirects" or "Resources" => new AuthorizeAttribute(Editors),
            _ => new AuthorizeAttribute(Administrators),
        };
}
