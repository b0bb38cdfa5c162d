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
            var account = directory.FindByName(Name) ?? throw new BadCredentialsException(PasswordChecker.WrongMessage);
            await passwords.CheckAsync(account, password ?? "");
            await SignInCookie.SignInAsync(HttpContext, account);
            return null;
        },
        () => Url.IsLocalUrl(returnUrl) ? returnUrl : "/admin");
}
