using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Platform.Admin.Wording;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Users;

namespace Platform.Admin;

/// <summary>
/// What every admin page does with a form: confirm and redirect, or show the cause with the input still there.
/// </summary>
internal abstract class AdminPage : PageModel
{
    public const string NoticeKey = "Notice";
    public const string WarningKey = "Warning";
    public const string ErrorKey = "Error";
    public const string NewTokenKey = "NewToken";

    /// <summary>
    /// What was sent in a field, or else its stored value. Unlike model binding, this tells an empty field from an
    /// absent one.
    /// </summary>
    public string? Entered(string field, string? stored = null) =>
        Request.HasFormContentType && Request.Form.TryGetValue(field, out var values) ? values[^1] : stored;

    protected static JsonResult GoTo(string next) => new(new { next });

    /// <summary>Shows on the next page what was done. With a warning, it does not look like a success.</summary>
    protected void Tell(string notice, string? warning)
    {
        if (warning is null)
        {
            TempData[NoticeKey] = notice;
            return;
        }

        TempData[WarningKey] = $"{notice} {Messages.InUiLanguage(warning)}";
    }

    /// <param name="change">Gives the confirmation to show, if any.</param>
    /// <param name="next">Where to go afterwards. By default this same page.</param>
    protected Task<IActionResult> ChangeAsync(Func<Task<string?>> change, Func<string>? next = null) =>
        AttemptAsync(async () =>
        {
            if (await change() is { } notice)
            {
                TempData[NoticeKey] = notice;
            }

            return LocalRedirect(next?.Invoke() ?? Request.Path.ToUriComponent());
        });

    protected Task<IActionResult> ChangeAsync(Func<Task> change, string notice, string? next = null) =>
        ChangeAsync(
            async () =>
            {
                await change();
                return notice;
            },
            next is null ? null : () => next
        );

    protected async Task<IActionResult> AttemptAsync(Func<Task<IActionResult>> change)
    {
        try
        {
            return await change();
        }
        catch (Exception failure) when (failure is RefusedException or BadCredentialsException)
        {
            ViewData[ErrorKey] = Messages.InUiLanguage(failure.Message);
            Response.StatusCode = failure switch
            {
                RefusedException refused => RefusalStatus.Of(refused),
                BadCredentialsException { RetryAfter: not null } => 429,
                _ => 401,
            };
            return Page();
        }
    }

    /// <summary>
    /// For the script around a settings frame, which stays on the page if this is refused, so that the form keeps its
    /// values.
    /// </summary>
    protected async Task<IActionResult> SaveSettingsAsync(Func<AppSettings, string?, Task> save, string next)
    {
        AppSettings? values;
        try
        {
            values = JsonSerializer.Deserialize<AppSettings>(Entered("values") ?? "");
        }
        catch (JsonException)
        {
            values = null;
        }

        await save(
            values ?? throw new RefusedException(Refusal.Invalid, Words.Of("AppSettings.NoObject")),
            Entered("fingerprint")
        );
        TempData[NoticeKey] = Words.Of("AppSettings.Saved");
        return GoTo(next);
    }
}
