using Platform.Admin;
using Platform.Admin.SignOn;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.SignOn;
using Platform.Host.Http;
using Platform.Host.Serving;
using Platform.Host.SignIn;
using Platform.Pages.Templates;

namespace Platform.Host.SignOn;

/// <summary><c>/sign-in/provider</c> and its callback. Visitors are told what to do, and the log has the cause.</summary>
internal sealed class SiteProviderSignIn(
    ProviderTrips trips,
    AppRequests requests,
    HostPages hostPages,
    AdminOrigin adminOrigin
)
{
    public async Task HandleAsync(HttpContext context, RequestTarget target)
    {
        if (context.Request.Method != "GET")
        {
            context.Response.Headers.Allow = "GET";
            await Problems.WriteAsync(context, 405, $"{target.Path} does not take {context.Request.Method}.");
            return;
        }

        context.Response.Headers.CacheControl = "no-store";
        context.Response.Headers["Referrer-Policy"] = "no-referrer";
        var errand = new Errand(Purpose.SignIn, Errand.LocalUrl(context.Request.Query["returnUrl"]));
        try
        {
            if (target.Path == SignOnAddresses.SiteStart)
            {
                context.Response.Redirect(await trips.StartAsync(context, SignOnAddresses.SiteStart, errand));
                return;
            }

            var answer = await trips.FinishAsync(context, SignOnAddresses.SiteStart);
            errand = answer.Errand ?? errand;
            await SignInAsync(context, answer.Person ?? throw answer.Failure!);
            context.Response.Redirect(errand.ReturnUrl ?? "/");
        }
        catch (RefusedException failure) when (failure.Reason != Refusal.TooLarge)
        {
            var request = requests.Create(context, target, caller: null, "", "/");
            var status = RefusalStatus.Of(failure);
            var page = await hostPages.FailedProviderAsync(status, request, errand.ReturnUrl ?? "/", TextOf(failure));
            await PageResponder.SendAsync(context, request, page);
        }
    }

    private static string TextOf(RefusedException failure) =>
        failure switch
        {
            UnfinishedSignInException => "providerUnfinished",
            { Reason: Refusal.Forbidden } => "providerTurnedAway",
            _ => "providerUnavailable",
        };

    private async Task SignInAsync(HttpContext context, ProviderPerson person)
    {
        var account = await context.RequestServices.GetRequiredService<ProviderAccounts>().SignInAsync(person)
            ?? throw new RefusedException(Refusal.Forbidden, "No rule matches.");
        await ProviderAccess.SignInAsync(context, account, SignInCookie.SchemeOfSite(adminOrigin));
    }
}
