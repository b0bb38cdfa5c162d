using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;
using Microsoft.AspNetCore.Authentication;
using Platform.Admin;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Credentials;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Host.SignOn;
using Platform.Host.Startup;

namespace Platform.Host.SignIn;

/// <summary>Finds out who is behind a request to an app or a page.</summary>
internal sealed class CallerResolver(
    UserDirectory directory,
    PasswordChecker passwords,
    AdminOrigin adminOrigin,
    SiteStore site,
    ProviderAccess providerAccess,
    SecretKey secret
)
{
    private readonly byte[] _csrfKey = secret.Derive("CSRF tokens");

    /// <summary>Null for an anonymous caller.</summary>
    /// <exception cref="BadCredentialsException">The request names one of our users, but wrongly.</exception>
    public ValueTask<Caller?> IdentifyAsync(HttpContext context)
    {
        var headers = context.Request.Headers;
        return headers.Authorization.Count == 0 && headers.Cookie.Count == 0 ? default : IdentifySlowlyAsync(context);
    }

    /// <summary>Checks and removes an Authorization header that is ours. Any other is left for the app.</summary>
    public async ValueTask<Account?> TakeCredentialsAsync(HttpRequest request)
    {
        foreach (var header in request.Headers.Authorization)
        {
            if (header?.Split(' ', 2, StringSplitOptions.TrimEntries) is not [var scheme, var value])
            {
                continue;
            }

            if (value.StartsWith(TokenService.Prefix, StringComparison.Ordinal))
            {
                request.Headers.Authorization = default;
                return OwnerOfToken(value, givenName: null);
            }

            var isBasic = scheme.Equals("Basic", StringComparison.OrdinalIgnoreCase);
            if (!isBasic || DecodeBasic(value) is not [var name, var password])
            {
                continue;
            }

            if (TokenService.HasTokenForm(password))
            {
                request.Headers.Authorization = default;
                return OwnerOfToken(password, name);
            }

            if (directory.FindByName(name) is { } account)
            {
                request.Headers.Authorization = default;
                return NeedingNoMore(await passwords.CheckBasicAsync(request.HttpContext, account, password));
            }
        }

        return null;
    }

    /// <param name="nonce">Ties the CSRF token to one sign-in.</param>
    public Caller CallerOf(Account account, string? nonce)
    {
        var signIn = Encoding.UTF8.GetBytes($"{account.Id}:{account.SecurityStamp}:{nonce}");
        var csrfToken = Base64Url.EncodeToString(HMACSHA256.HashData(_csrfKey, signIn));
        return new(account, csrfToken);
    }

    private static string[] DecodeBasic(string encoded)
    {
        if (!Base64.IsValid(encoded))
        {
            return [];
        }

        // Older clients send Latin-1.
        var bytes = Convert.FromBase64String(encoded);
        return (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes).Split(':', 2);
    }

    private Account OwnerOfToken(string token, string? givenName)
    {
        var owner = directory.FindByToken(token)
            ?? throw new BadCredentialsException("The API token is unknown, or has been revoked.");
        return directory.FindByName(givenName) is { } named && named.Id != owner.Id
            ? throw new BadCredentialsException($"The API token is not one of '{givenName}'. Give its own user's name.")
            : providerAccess.CheckToken(owner);
    }

    /// <summary>HTTP Basic has no room for a second factor, and must not be a way round it.</summary>
    private Account NeedingNoMore(Account account) =>
        account.HasSecondFactor || site.Tree.RequiresSecondFactorOf(account)
            ? throw new BadCredentialsException(
                "This account needs a second factor, so HTTP Basic does not take its password. "
                    + "Create an API token at /admin/account, and give that as the password."
            )
            : account;

    private async ValueTask<Caller?> IdentifySlowlyAsync(HttpContext context)
    {
        if (await TakeCredentialsAsync(context.Request) is { } account)
        {
            return CallerOf(account, nonce: null);
        }

        var scheme = adminOrigin.IsDedicated(context) ? SignInCookie.Scheme : SignInCookie.SchemeOfSite(adminOrigin);
        var cookieName = scheme == SignInCookie.Scheme ? HostCookies.SignIn : HostCookies.SiteSignIn;
        if (!context.Request.Cookies.ContainsKey(cookieName))
        {
            return null;
        }

        // SameSite keeps the cookie from other sites, but not from another port or subdomain of this one.
        if (
            !CsrfCheck.IsSafeMethod(context.Request.Method)
            && !RequestOrigin.IsOwn(context.Request)
            && context.Response.Headers.AccessControlAllowCredentials != "true"
        )
        {
            throw new RefusedException(
                Refusal.Forbidden,
                "A page on another origin cannot make changes with your sign-in, unless the addon's CORS settings list that origin."
            );
        }

        var cookie = await context.AuthenticateAsync(scheme);
        return SignInCookie.AccountOf(cookie.Principal, directory) is { } signedIn
            ? CallerOf(signedIn, cookie.Properties!.GetString(SignInCookie.NonceItem))
            : null;
    }
}
