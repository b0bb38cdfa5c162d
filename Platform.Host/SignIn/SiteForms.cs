using Microsoft.AspNetCore.Http.HttpResults;
using Platform.Admin.Uploads;
using Platform.Content;
using Platform.Host.Http;
using Platform.Host.Serving;
using Platform.Pages.Templates;

namespace Platform.Host.SignIn;

/// <summary>Reads and shows the host's own forms below <c>/sign-in</c>.</summary>
internal sealed class SiteForms(CallerResolver callers, AppRequests requests, HostPages hostPages)
{
    public const string OtherSite = "This form can only be sent from the site's own pages.";

    public static string ReturnUrlOf(HttpContext context)
    {
        var given = context.Request.Query["returnUrl"].ToString();
        return RedirectHttpResult.IsLocalUrl(given) ? given : "/";
    }

    /// <summary>Null unless the request is a POST.</summary>
    public static async Task<IFormCollection?> PostedAsync(HttpContext context)
    {
        if (context.Request.Method != "POST")
        {
            return null;
        }

        if (!RequestOrigin.IsOwn(context.Request))
        {
            throw new RefusedException(Refusal.Forbidden, OtherSite);
        }

        return await RequestBodies.ReadFormAsync(context, 16 * 1024, "The form is too large.");
    }

    public static void SeeOther(HttpContext context, string url)
    {
        context.Response.StatusCode = 303;
        context.Response.Headers.Location = Apps.Text.UrlEncoding.EscapeUnsafe(url);
    }

    public async Task ShowAsync(HttpContext context, RequestTarget target, int status, AccountForm form)
    {
        var request = requests.Create(context, target, await callers.IdentifyAsync(context), "", "/");
        var page = await hostPages.FormAsync(status, request, ReturnUrlOf(context), form);
        if (form.Ticket is not null)
        {
            page.SetHeader("Cache-Control", "no-store");
        }

        await PageResponder.SendAsync(context, request, page);
    }
}
