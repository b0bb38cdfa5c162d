using Microsoft.AspNetCore.Mvc;
using Platform.Host.SignIn;

namespace Platform.Host.Admin.Account;

internal sealed class SetupModel(FirstAdministrator firstAdministrator) : AdminPage
{
    [BindProperty(SupportsGet = true)]
    public string? Token { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    public bool LinkWorks => firstAdministrator.Accepts(Token);

    public void OnGet() => Response.StatusCode = LinkWorks ? 200 : 404;

    public Task<IActionResult> OnPostAsync(string? password) => ChangeAsync(
        async () =>
        {
            await SignInCookie.SignInAsync(HttpContext, await firstAdministrator.RedeemAsync(Token, Name, password));
            return "Your account is ready.";
        },
        () => "/admin/addons");
}
