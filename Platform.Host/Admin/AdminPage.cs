using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Platform.Content;
using Platform.Host.Http;
using Platform.Host.SignIn;

namespace Platform.Host.Admin;

/// <summary>What every admin page does with a form: confirm and redirect, or show the cause with the input still there.</summary>
internal abstract class AdminPage : PageModel
{
    public const string NoticeKey = "Notice";
    public const string ErrorKey = "Error";

    /// <param name="change">Gives the confirmation to show, if any.</param>
    /// <param name="next">Where to go afterwards. By default this same page.</param>
    protected async Task<IActionResult> ChangeAsync(Func<Task<string?>> change, Func<string>? next = null)
    {
        try
        {
            if (await change() is { } notice)
            {
                TempData[NoticeKey] = notice;
            }

            return LocalRedirect(next?.Invoke() ?? Request.Path.ToUriComponent());
        }
        catch (Exception failure) when (failure is RefusedException or BadCredentialsException)
        {
            ViewData[ErrorKey] = failure.Message;
            Response.StatusCode = failure is RefusedException refused ? Problems.StatusOf(refused) : failure is BadCredentialsException { RetryAfter: not null } ? 429 : 401;
            return Page();
        }
    }
}
