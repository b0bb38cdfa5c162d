using Microsoft.AspNetCore.Authentication.Cookies;
using Platform.Admin.SignOn;
using Platform.Content.SignOn;
using Platform.Host.Http;
using Platform.Host.SignIn;

namespace Platform.Host.SignOn;

internal static class SignOnServices
{
    public static void AddSignOn(this IServiceCollection services)
    {
        services.AddSingleton<SignOnStore>();
        services.AddSingleton<SignOnAddresses>();
        services.AddSingleton<ProviderClients>();
        services.AddSingleton<ProviderTrips>();
        services.AddSingleton<ProviderAccess>();
        services.AddSingleton<SiteProviderSignIn>();
        services.AddSingleton<IProviderSignIn, AdminProviderSignIn>();
        services.AddScoped<ProviderAccounts>();
        foreach (var scheme in (string[])[SignInCookie.Scheme, SignInCookie.SiteScheme])
        {
            services
                .AddOptions<CookieAuthenticationOptions>(scheme)
                .PostConfigure<ProviderAccess>((options, access) => access.Guard(options.Events));
        }
    }

    /// <summary>Before the site's sign-in form, which takes the rest of its area.</summary>
    public static void MapSignOn(this AreaRoutes routes)
    {
        var signIn = routes.Get<SiteProviderSignIn>();
        routes.OnSite("sign-in", (context, target, _) =>
            target.Path is SignOnAddresses.SiteStart or SignOnAddresses.SiteStart + SignOnAddresses.Callback
                ? routes.WhenUpToDateAsync(() => signIn.HandleAsync(context, target))
                : null
        );
    }
}
