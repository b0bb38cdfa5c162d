using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;

namespace Platform.Admin.Account;

internal sealed class ForgotPasswordModel(IResetRequests requests) : AdminPage
{
    public IActionResult OnPost(string? name) =>
        requests.Take(HttpContext, name ?? "") switch
        {
            ResetAnswer.Taken => Confirm(Words.Of("Accounts.ResetTaken")),
            ResetAnswer.InOutbox => Confirm(Words.Of("Accounts.ResetInOutbox")),
            ResetAnswer.Unavailable => Refuse(409, Words.Of("Accounts.ResetUnavailable")),
            _ => Refuse(429, Words.Of("Accounts.TooManyResets")),
        };

    private IActionResult Confirm(string notice)
    {
        TempData[NoticeKey] = notice;
        return LocalRedirect("/admin/sign-in");
    }

    private IActionResult Refuse(int status, string error)
    {
        ViewData[ErrorKey] = error;
        Response.StatusCode = status;
        return Page();
    }
}
