using Microsoft.AspNetCore.Mvc;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.Admin.Account;

internal sealed class SignInModel(UserDirectory directory, PasswordChecker passwords) : AdminPage
{
    [BindProperty]
    public string? Name { get; set; }

    public bool HasAdministrator => directory.HasAdministrator;

    public Task<IActionResult> OnPostAsync(string? password, string? returnUrl) => ChangeAsync(
        async () =>
        {
            await SignInCookie.SignInAsync(HttpContext, await passwords.CheckAsync(HttpContext, Name, password ?? ""));
            return null;
        },
        () => Url.IsLocalUrl(returnUrl) ? returnUrl : "/admin");
}
