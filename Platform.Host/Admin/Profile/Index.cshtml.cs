using Microsoft.AspNetCore.Mvc;
using Platform.Content.Users;
using Platform.Host.Admin.Shared;
using Platform.Host.SignIn;

namespace Platform.Host.Admin.Profile;

internal sealed class IndexModel(UserDirectory directory, TokenService tokens, UserService users, PasswordChecker passwords) : TokenOwnerPage(directory, tokens)
{
    protected override string OwnerId => User.UserId();

    public Task<IActionResult> OnPostPasswordAsync(string? current, string? password) => ChangeAsync(
        async () => await SignInCookie.SignInAsync(HttpContext, await users.SetPasswordAsync(await passwords.CheckAsync(HttpContext, Owner.Name, current ?? ""), password)),
        "Your password is changed, and you are signed out everywhere else.");
}
