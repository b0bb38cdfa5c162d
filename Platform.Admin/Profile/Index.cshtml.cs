using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Account;
using Platform.Admin.People;
using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.Profile;

internal sealed class IndexModel(
    UserDirectory directory,
    TokenService tokens,
    ProfileService profiles,
    UserService users,
    ISignIn signIn
) : ProfilePage(directory, tokens, profiles)
{
    protected override string OwnerId => User.UserId();

    public Task<IActionResult> OnPostPasswordAsync(string? current, string? password) =>
        ChangeAsync(() => ReplacePasswordAsync(current, password), Words.Of("Accounts.PasswordChanged"));

    private async Task ReplacePasswordAsync(string? current, string? password)
    {
        var account = await signIn.CheckPasswordAsync(HttpContext, Owner.Name, current ?? "");
        await signIn.SignInAsync(HttpContext, await users.SetPasswordAsync(account, password));
    }
}
