using Microsoft.AspNetCore.Mvc;
using Platform.Admin.SignOn;

namespace Platform.Admin.Account;

internal sealed class ProviderStartModel(IProviderSignIn provider) : AdminPage
{
    public Errand Errand => new(Purpose.SignIn, Errand.LocalUrl(Request.Query["returnUrl"]));

    public Task<IActionResult> OnGetAsync() =>
        AttemptAsync(async () => Redirect(await provider.StartAsync(HttpContext, Errand)));
}
