using Platform.Admin.Account;
using Platform.Admin.Credentials;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Credentials;
using Platform.Host.Http;
using Platform.Pages.Templates;

namespace Platform.Host.SignIn;

/// <summary>Asking for a password link and using it, in the site's own template.</summary>
internal sealed class SitePasswordPages(SiteForms forms, IResetRequests resets)
{
    private const string TokenCookie = HostCookies.Prefix + "link";

    public async Task ForgotAsync(HttpContext context, RequestTarget target)
    {
        var posted = await SiteForms.PostedAsync(context);
        var form = new AccountForm(AccountFormKind.ForgotPassword);
        ResetAnswer? answer = posted is null ? null : resets.Take(context, posted["name"].ToString());
        var (status, shown) = answer switch
        {
            ResetAnswer.Taken => (200, form with { Notice = "resetTaken" }),
            ResetAnswer.InOutbox => (200, form with { Notice = "resetInOutbox" }),
            ResetAnswer.Unavailable => (409, form with { Error = "resetUnavailable" }),
            ResetAnswer.TooMany => (429, form with { Error = "tooManyResets" }),
            _ => (200, form),
        };
        await forms.ShowAsync(context, target, status, shown);
    }

    public async Task ChooseAsync(HttpContext context, RequestTarget target)
    {
        var posted = await SiteForms.PostedAsync(context);
        if (posted is null && context.Request.Query["token"] is [{ } inAddress])
        {
            TakeOutOfAddress(context, inAddress);
            return;
        }

        var links = context.RequestServices.GetRequiredService<PasswordLinks>();
        var token = posted?["token"].ToString() ?? context.Request.Cookies[TokenCookie];
        if (await links.OwnerOfAsync(token) is not { } owner)
        {
            await forms.ShowAsync(context, target, 404, new(AccountFormKind.ForgotPassword) { Error = "linkUsed" });
            return;
        }

        var form = new AccountForm(AccountFormKind.ChoosePassword) { Name = owner.Name, Ticket = token };
        if (posted is null)
        {
            await forms.ShowAsync(context, target, 200, form);
            return;
        }

        try
        {
            await links.RedeemAsync(token, posted["password"]);
            SiteForms.SeeOther(context, "/sign-in?passwordSet=true");
        }
        catch (RefusedException refused)
        {
            var error = refused.Reason == Refusal.Invalid ? "weakPassword" : "linkUsed";
            await forms.ShowAsync(context, target, RefusalStatus.Of(refused), form with { Error = error });
        }
    }

    // A site's template often has a statistics script, which records the address of every page.
    private static void TakeOutOfAddress(HttpContext context, string token)
    {
        var options = new CookieOptions
        {
            Path = LinkAddresses.SitePath,
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps,
        };
        context.Response.Cookies.Append(TokenCookie, token, options);
        context.Response.Headers.CacheControl = "no-store";
        SiteForms.SeeOther(context, LinkAddresses.SitePath);
    }
}
