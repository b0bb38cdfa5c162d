using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Credentials;
using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.Account;

internal sealed class SignInModel(UserDirectory directory, ISignIn signIn, Passkeys passkeys, PasskeyDomains domains)
    : AdminPage
{
    [BindProperty]
    public string? Name { get; set; }

    public SignInStep Step { get; private set; } = new(SignInStage.Password);

    public bool HasAdministrator => directory.HasAdministrator;

    public bool OffersPasskey => Step.Stage == SignInStage.Password ? domains.WorkAt(HttpContext) : Step.HasPasskey;

    private IFormCollection Form => Request.HasFormContentType ? Request.Form : FormCollection.Empty;

    public async Task<IActionResult> OnPostAsync(string? returnUrl)
    {
        var next = Url.IsLocalUrl(returnUrl) ? returnUrl : "/admin";
        Step = await signIn.TakeStepAsync(HttpContext, Form);
        if (Step.Stage == SignInStage.Done)
        {
            return LocalRedirect(next);
        }

        if (Step.Stage == SignInStage.SetUp)
        {
            return LocalRedirect(PasswordConfirmation.PageBefore(next));
        }

        ViewData[ErrorKey] = ErrorOf(Step);
        Response.StatusCode = Step.Status;
        return Page();
    }

    public async Task<JsonResult> OnPostPasskeyAsync() => new(await passkeys.PromptToSignInAsync(HttpContext, Form));

    private static string? ErrorOf(SignInStep step)
    {
        if (step.Wait is { } wait)
        {
            var key = step.Fault == SignInFault.WrongCode ? "Accounts.TooManyCodes" : "Accounts.TooManyPasswords";
            return Words.Of(key, Math.Ceiling(wait.TotalMinutes));
        }

        return step.Fault switch
        {
            SignInFault.WrongPassword => Words.Of("Accounts.WrongPassword"),
            SignInFault.WrongCode => Words.Of("Accounts.WrongCode"),
            SignInFault.WrongPasskey => Words.Of("Accounts.WrongPasskey"),
            SignInFault.TookTooLong => Words.Of("Accounts.TookTooLong"),
            _ => null,
        };
    }
}
