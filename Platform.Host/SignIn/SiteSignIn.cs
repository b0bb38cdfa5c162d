using Microsoft.AspNetCore.Http.HttpResults;
using Platform.Content.Users;
using Platform.Host.Admin;
using Platform.Host.Http;
using Platform.Host.Serving;
using Platform.Pages;

namespace Platform.Host.SignIn;

/// <summary><c>/sign-in</c> and <c>/sign-out</c>, in the site's own template.</summary>
internal sealed class SiteSignIn(UserDirectory users, PasswordChecker passwords, CallerResolver callers, AppRequests requests, PageRenderer renderer, AdminOrigin adminOrigin)
{
    private const string OtherSite = "This form can only be sent from the site's own pages.";

    public async Task SignInAsync(HttpContext context, RequestTarget target)
    {
        var returnUrl = context.Request.Query["returnUrl"].ToString() is var given && RedirectHttpResult.IsLocalUrl(given) ? given : "/";
        var (status, name) = (200, (string?)null);
        if (context.Request.Method == "POST")
        {
            if (!IsFromThisSite(context.Request))
            {
                await Problems.WriteAsync(context, 403, OtherSite);
                return;
            }

            var form = await RequestBodies.ReadFormAsync(context, 16 * 1024, "The form is too large.");
            try
            {
                name = form["name"].ToString();
                await SignInCookie.SignInAsync(context, await passwords.CheckAsync(users.FindByName(name), form["password"].ToString()), adminOrigin.SiteScheme);
                SeeOther(context, returnUrl);
                return;
            }
            catch (BadCredentialsException refused)
            {
                status = refused.RetryAfter is null ? 401 : 429;
            }
        }

        var request = requests.Create(context, target, await callers.IdentifyAsync(context), "", "/");
        await PageResponder.SendAsync(context, request, renderer.RenderSignIn(status, request, returnUrl, name));
    }

    public async Task SignOutAsync(HttpContext context)
    {
        if (context.Request.Method != "POST" || !IsFromThisSite(context.Request))
        {
            await Problems.WriteAsync(context, 403, OtherSite);
            return;
        }

        await SignInCookie.SignOutAsync(context, adminOrigin.SiteScheme);
        SeeOther(context, "/");
    }

    private static void SeeOther(HttpContext context, string url) => (context.Response.StatusCode, context.Response.Headers.Location) = (303, Apps.Text.UrlEncoding.EscapeUnsafe(url));

    // Browsers say where a post comes from, so these forms need no token, and pages no cookie before it is needed.
    private static bool IsFromThisSite(HttpRequest request) => request.Headers["Sec-Fetch-Site"] is [{ } site]
        ? site is "same-origin" or "none"
        : request.Headers.Origin is not [{ } origin] || (Uri.TryCreate(origin, UriKind.Absolute, out var url) && url.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));
}
