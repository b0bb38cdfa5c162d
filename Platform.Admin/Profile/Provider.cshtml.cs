using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Account;
using Platform.Admin.SignOn;
using Platform.Content.SignOn;

namespace Platform.Admin.Profile;

internal sealed class ProviderModel(IProviderSignIn provider, ProviderAccounts accounts, ISignIn signIn) : ProviderPage
{
    public Task<IActionResult> OnPostAsync(string? password) =>
        AttemptAsync(async () =>
        {
            var own = signIn.AccountOf(User)!;
            accounts.CheckMayLink(own);
            await signIn.CheckPasswordAsync(HttpContext, own.Name, password ?? "");
            return LeaveFor(await provider.StartAsync(HttpContext, new Errand(Purpose.Link, Stamp: own.SecurityStamp)));
        });
}
