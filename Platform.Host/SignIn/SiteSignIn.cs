using Microsoft.AspNetCore.Http.HttpResults;
using Platform.Admin;
using Platform.Admin.Uploads;
using Platform.Content.Users;
using Platform.Host.Http;
using Platform.Host.Serving;
using Platform.Pages.Templates;

namespace Platform.Host.SignIn;

/// <summary><c>/sign-in</c> and <c>/sign-out</c>, in the site's own template.</summary>
internal sealed class SiteSignIn(
    PasswordChecker passwords,
    CallerResolver callers,
    AppRequests requests,
    HostPages hostPages,
    AdminOrigin adminOrigin
)
{
    private const string OtherSite = "This form can only be sent from the site's own pages.";

    public async Task SignInAsync(HttpContext context, RequestTarget target)
    {
        var givenUrl = context.Request.Query["returnUrl"].ToString();
        var returnUrl = RedirectHttpResult.IsLocalUrl(givenUrl) ? givenUrl : "/";
        var status = 200;
        string? name = null;
        if (context.Request.Method == "POST")
        {
            if (!RequestOrigin.IsOwn(context.Request))
            {
                await Problems.WriteAsync(context, 403, OtherSite);
                return;
            }

            var form = await RequestBodies.ReadFormAsync(context, 16 * 1024, "The form is too large.");
            try
            {
                name = form["name"].ToString();
                var account = await passwords.CheckAsync(context, name, form["password"].ToString());
                await SignInCookie.SignInAsync(context, account, SignInCookie.SchemeOfSite(adminOrigin));
                SeeOther(context, returnUrl);
                return;
            }
            catch (BadCredentialsException refused)
            {
                status = refused.RetryAfter is null ? 401 : 429;
            }
        }

        var request = requests.Create(context, target, await callers.IdentifyAsync(context), "", "/");
        await PageResponder.SendAsync(context, request, await hostPages.SignInAsync(status, request, returnUrl, name));
    }

    public async Task SignOutAsync(HttpContext context)
    {
        if (context.Request.Method != "POST" || !RequestOrigin.IsOwn(context.Request))
        {
            await Problems.WriteAsync(context, 403, OtherSite);
            return;
        }

        await SignInCookie.SignOutAsync(context, SignInCookie.SchemeOfSite(adminOrigin));
        SeeOther(context, "/");
    }

    private static void SeeOther(HttpContext context, string url)
    {
        var location = Apps.Text.UrlEncoding.EscapeUnsafe(url);
        context.Response.StatusCode = 303;
        context.Response.Headers.Location = location;
    }
}
