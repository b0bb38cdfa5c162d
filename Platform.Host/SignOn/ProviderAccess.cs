using Microsoft.AspNetCore.Authentication.Cookies;
using Platform.Content.SignOn;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.SignOn;

/// <summary>
/// Bounds how long the provider's word holds. It never tells us that someone has been removed, so whatever acts as one
/// of its accounts must end by itself.
/// </summary>
internal sealed class ProviderAccess(SignOnStore store, UserDirectory users, TimeProvider clock)
{
    // Marks a request, and then its cookie, as signed in by the provider.
    private const string ByProvider = "provider";

    public static Task SignInAsync(HttpContext context, Account account, string scheme)
    {
        context.Items[ByProvider] = true;
        return SignInCookie.SignInAsync(context, account, scheme);
    }

    /// <summary>Adds to what the cookie's events already do.</summary>
    public void Guard(CookieAuthenticationEvents events)
    {
        var signingIn = events.OnSigningIn;
        var validate = events.OnValidatePrincipal;
        events.OnSigningIn = context =>
        {
            FixLifetime(context);
            return signingIn(context);
        };
        events.OnValidatePrincipal = context =>
        {
            if (HasLapsed(context))
            {
                context.RejectPrincipal();
                return Task.CompletedTask;
            }

            return validate(context);
        };
    }

    /// <returns>The same account.</returns>
    /// <exception cref="BadCredentialsException">The provider has not vouched for the token's owner lately.</exception>
    public Account CheckToken(Account owner)
    {
        if (!owner.IsExternal || Holds(owner, owner.Login?.AdmittedAt, TimeSpan.FromDays(store.Settings.TokenDays)))
        {
            return owner;
        }

        throw new BadCredentialsException(
            $"The API token's owner uses single sign-on, and has not been let in by it in the last {store.Settings.TokenDays} days."
        );
    }

    private void FixLifetime(CookieSigningInContext context)
    {
        if (!context.HttpContext.Items.ContainsKey(ByProvider))
        {
            return;
        }

        context.Properties.Items[ByProvider] = "";
        context.Properties.AllowRefresh = false;
        context.Properties.ExpiresUtc = clock.GetUtcNow().AddHours(store.Settings.SessionHours);
    }

    private bool HasLapsed(CookieValidatePrincipalContext context)
    {
        if (SignInCookie.AccountOf(context.Principal, users) is not { IsExternal: true } account)
        {
            return false;
        }

        return !context.Properties.Items.ContainsKey(ByProvider)
            || !Holds(account, context.Properties.IssuedUtc, TimeSpan.FromHours(store.Settings.SessionHours));
    }

    private bool Holds(Account account, DateTimeOffset? since, TimeSpan lifetime) =>
        store.Settings is { Enabled: true } settings
        && settings.Issuer == account.Login?.Issuer
        && clock.GetUtcNow() < since + lifetime;
}
