using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Platform.Apps.Http;
using Platform.Content.Database;
using Platform.Content.Users;
using Platform.Host.Startup;

namespace Platform.Host.SignIn;

internal static class SignInServices
{
    public static void AddSignIn(this IServiceCollection services)
    {
        services.AddIdentityCore<User>(UserService.ConfigureIdentity).AddEntityFrameworkStores<PlatformDb>();
        services.AddSingleton<UserDirectory>();
        services.AddScoped<UserService>();
        services.AddSingleton<PasswordChecker>();
        services.AddSingleton<CallerResolver>();
        services.AddSingleton<FirstAdministrator>();

        services.AddDataProtection().SetApplicationName("Platform").PersistKeysToDbContext<PlatformDb>();
        services.AddOptions<KeyManagementOptions>().Configure<SecretKey>((options, secret) => options.XmlEncryptor = new KeyWrapper(secret));

        services.AddAuthentication(SignInCookie.Scheme)
            .AddScheme<AuthenticationSchemeOptions, ApiAuthentication>(ApiAuthentication.SchemeName, null)
            .AddCookie(SignInCookie.Scheme, options =>
            {
                options.Cookie.Name = HostCookies.SignIn;
                options.Cookie.SameSite = SameSiteMode.Lax;
                options.ExpireTimeSpan = TimeSpan.FromHours(12);
                options.LoginPath = "/admin/sign-in";
                options.AccessDeniedPath = "/admin/no-access";
                options.Events.OnValidatePrincipal = Refresh;
            });
    }

    public static string UserName(this ClaimsPrincipal user) => user.Identity?.Name ?? "";

    // On every request, so that a new role or password applies at once.
    private static Task Refresh(CookieValidatePrincipalContext context)
    {
        if (SignInCookie.AccountOf(context.Principal, context.HttpContext.RequestServices.GetRequiredService<UserDirectory>()) is { } account)
        {
            context.ReplacePrincipal(SignInCookie.PrincipalOf(account));
        }
        else
        {
            context.RejectPrincipal();
        }

        return Task.CompletedTask;
    }
}
