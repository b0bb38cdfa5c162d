using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Platform.Admin;
using Platform.Admin.Account;
using Platform.Admin.Credentials;
using Platform.Apps.Http;
using Platform.Content.Audit;
using Platform.Content.Credentials;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Registration;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Host.Http;
using Platform.Host.Startup;

namespace Platform.Host.SignIn;

internal static class SignInServices
{
    /// <summary>What changing users takes, with or without a web server.</summary>
    public static IServiceCollection AddUsers(this IServiceCollection services)
    {
        services
            .AddIdentityCore<User>(UserService.ConfigureIdentity)
            .AddEntityFrameworkStores<PlatformDb>()
            .AddPasswordValidator<CommonPasswords>();
        return services
            .AddSingleton<AuditTrail>()
            .AddSingleton<EventStore>()
            .AddSingleton<UserDirectory>()
            .AddScoped<UserService>()
            .AddScoped<GroupService>()
            .AddScoped<TokenService>();
    }

    public static void AddSignIn(this IServiceCollection services)
    {
        services.AddUsers();
        services.AddCredentials();
        services.AddSingleton<SiteForms>();
        services.AddSingleton<SiteSignIn>();
        services.AddSingleton<SitePasswordPages>();
        services.AddScoped<SignInFlow>();
        services.AddSingleton<CodeChecker>();
        services.AddWithContract<IResetRequests, ResetRequests>();
        services.AddHostedService(provider => provider.GetRequiredService<ResetRequests>());
        services.AddSingleton<PasswordChecker>();
        services.AddSingleton<CallerResolver>();
        services.AddSingleton<ProfileService>();
        services.AddSingleton<ISignIn, AdminSignIn>();
        services.AddWithContract<IFirstAdministrator, FirstAdministrator>();

        services.AddDataProtection().SetApplicationName("Platform").PersistKeysToDbContext<PlatformDb>();
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<SecretKey>((options, secret) => options.XmlEncryptor = new KeyWrapper(secret));

        services
            .AddAuthentication(SignInCookie.Scheme)
            .AddScheme<AuthenticationSchemeOptions, ApiAuthentication>(ApiAuthentication.SchemeName, null)
            .AddCookie(SignInCookie.Scheme, options => ConfigureCookie(options, HostCookies.SignIn))
            .AddCookie(SignInCookie.SiteScheme, options => ConfigureCookie(options, HostCookies.SiteSignIn));
    }

    public static void MapSiteSignIn(this AreaRoutes routes)
    {
        var signIn = routes.Get<SiteSignIn>();
        var passwords = routes.Get<SitePasswordPages>();
        routes.OnSite("sign-in", (context, target, rest) =>
            routes.WhenUpToDateAsync(() => Answer(context, target, rest))
        );
        routes.OnSite("sign-out", (context, _, _) => signIn.SignOutAsync(context));

        Task Answer(HttpContext context, RequestTarget target, string rest) =>
            rest switch
            {
                "/passkey" => SiteSignIn.PromptForPasskeyAsync(context),
                "/forgot-password" => passwords.ForgotAsync(context, target),
                "/choose-password" => passwords.ChooseAsync(context, target),
                _ => signIn.SignInAsync(context, target),
            };
    }

    /// <summary>Names the signed-in user as the one behind whatever the request changes.</summary>
    public static void UseAuditActor(this WebApplication app) =>
        app.Use(
            async (context, next) =>
            {
                AuditTrail.Actor = context.User.Identity?.Name is { } name
                    ? new(name, context.User.UserId())
                    : new("setup");
                await next(context);
            }
        );

    private static void ConfigureCookie(CookieAuthenticationOptions options, string name)
    {
        options.Cookie.Name = name;
        options.Cookie.SameSite = SameSiteMode.Lax;
        options.ExpireTimeSpan = TimeSpan.FromHours(12);
        options.LoginPath = "/admin/sign-in";
        options.AccessDeniedPath = "/admin/no-access";
        options.Events.OnValidatePrincipal = Refresh;
    }

    // On every request, so that a new role, a new password or the need for a second factor applies at once.
    private static Task Refresh(CookieValidatePrincipalContext context)
    {
        var services = context.HttpContext.RequestServices;
        var account = SignInCookie.AccountOf(context.Principal, services.GetRequiredService<UserDirectory>());
        if (account is null || services.GetRequiredService<SiteStore>().Tree.AwaitsSecondFactorOf(account))
        {
            context.RejectPrincipal();
        }
        else
        {
            context.ReplacePrincipal(SignInCookie.PrincipalOf(account));
        }

        return Task.CompletedTask;
    }
}
