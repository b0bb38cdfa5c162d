using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;
using Microsoft.AspNetCore.Authentication;
using Platform.Apps.Http;
using Platform.Content.Users;
using Platform.Host.Admin;
using Platform.Host.Startup;

namespace Platform.Host.SignIn;

/// <summary>Finds out who is behind a request to an app or a page.</summary>
internal sealed class CallerResolver(UserDirectory directory, PasswordChecker passwords, AdminOrigin adminOrigin, SecretKey secret)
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
            if (ParseBasic(header) is [var name, var password] && directory.FindByName(name) is { } account)
            {
                request.Headers.Authorization = default;
                await passwords.CheckBasicAsync(account, password);
                return account;
            }
        }

        return null;
    }

    private static string[] ParseBasic(string? header)
    {
        if (header?.Split(' ', 2, StringSplitOptions.TrimEntries) is not [var scheme, var encoded] || !scheme.Equals("Basic", StringComparison.OrdinalIgnoreCase) || !Base64.IsValid(encoded))
        {
            return [];
        }

        // Older clients send Latin-1.
        var bytes = Convert.FromBase64String(encoded);
        return (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes).Split(':', 2);
    }

    private async ValueTask<Caller?> IdentifySlowlyAsync(HttpContext context)
    {
        if (await TakeCredentialsAsync(context.Request) is { } account)
        {
            return CallerOf(account, nonce: null);
        }

        // Browsers share cookies between the ports of a host, so the admin origin's cookie can turn up here.
        if (adminOrigin.Value is not null || !context.Request.Cookies.ContainsKey(HostCookies.SignIn))
        {
            return null;
        }

        var cookie = await context.AuthenticateAsync(SignInCookie.Scheme);
        return SignInCookie.AccountOf(cookie.Principal, directory) is { } signedIn ? CallerOf(signedIn, cookie.Properties!.GetString(SignInCookie.NonceItem)) : null;
    }

    private Caller CallerOf(Account account, string? nonce) => new(
        account.Id,
        account.Name,
        account.Role,
        Base64Url.EncodeToString(HMACSHA256.HashData(_csrfKey, Encoding.UTF8.GetBytes($"{account.Id}:{account.SecurityStamp}:{nonce}"))));
}
