using Platform.Admin;
using Platform.Admin.Account;
using Platform.Admin.Credentials;
using Platform.Host.Http;
using Platform.Pages.Templates;

namespace Platform.Host.SignIn;

/// <summary><c>/sign-in</c> and <c>/sign-out</c>, in the site's own template.</summary>
internal sealed class SiteSignIn(SiteForms forms, PasskeyDomains passkeyDomains, AdminOrigin adminOrigin)
{
    public static async Task PromptForPasskeyAsync(HttpContext context)
    {
        var posted = await SiteForms.PostedAsync(context) ?? FormCollection.Empty;
        var passkeys = context.RequestServices.GetRequiredService<Passkeys>();
        context.Response.Headers.CacheControl = "no-store";
        await context.Response.WriteAsJsonAsync(await passkeys.PromptToSignInAsync(context, posted));
    }

    public async Task SignInAsync(HttpContext context, RequestTarget target)
    {
        var posted = await SiteForms.PostedAsync(context);
        var step = new SignInStep(SignInStage.Password);
        if (posted is not null)
        {
            var flow = context.RequestServices.GetRequiredService<SignInFlow>();
            step = await flow.TakeStepAsync(context, posted, SignInCookie.SchemeOfSite(adminOrigin));
        }

        switch (step.Stage)
        {
            case SignInStage.Done:
                SiteForms.SeeOther(context, SiteForms.ReturnUrlOf(context));
                break;
            case SignInStage.SetUp:
                SiteForms.SeeOther(context, SetUpPageFor(context));
                break;
            default:
                await forms.ShowAsync(context, target, step.Status, FormOf(step, context, posted?["name"].ToString()));
                break;
        }
    }

    public async Task SignOutAsync(HttpContext context)
    {
        if (context.Request.Method != "POST" || !RequestOrigin.IsOwn(context.Request))
        {
            await Problems.WriteAsync(context, 403, SiteForms.OtherSite);
            return;
        }

        await SignInCookie.SignOutAsync(context, SignInCookie.SchemeOfSite(adminOrigin));
        SiteForms.SeeOther(context, "/");
    }

    private static string? ErrorOf(SignInStep step) =>
        step.Fault switch
        {
            SignInFault.WrongPassword => step.Wait is null ? "wrongPassword" : "locked",
            SignInFault.WrongCode => step.Wait is null ? "wrongCode" : "tooManyCodes",
            SignInFault.WrongPasskey => "wrongPasskey",
            SignInFault.TookTooLong => "tookTooLong",
            _ => null,
        };

    // A separate admin origin takes nothing on trust from the site's, so it asks for the password itself.
    private string SetUpPageFor(HttpContext context) =>
        adminOrigin.Value is { } origin
            ? $"{origin}/admin/sign-in?setUp=true"
            : PasswordConfirmation.PageBefore(SiteForms.ReturnUrlOf(context));

    private AccountForm FormOf(SignInStep step, HttpContext context, string? name)
    {
        if (step.Stage == SignInStage.SecondFactor)
        {
            return new(AccountFormKind.SecondFactor)
            {
                Error = ErrorOf(step),
                Ticket = step.Ticket,
                HasApp = step.HasApp,
                OffersPasskey = step.HasPasskey,
            };
        }

        var isAfterLink = step.Fault is null && context.Request.Query.ContainsKey("passwordSet");
        return new(AccountFormKind.SignIn)
        {
            Error = ErrorOf(step),
            Notice = isAfterLink ? "passwordSet" : null,
            Name = name,
            OffersPasskey = passkeyDomains.WorkAt(context),
        };
    }
}
