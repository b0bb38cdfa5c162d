using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Credentials;
using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.People;

internal sealed class UserModel(
    UserDirectory directory,
    TokenService tokens,
    ProfileService profiles,
    UserService users,
    PasswordMails mails
) : ProfilePage(directory, tokens, profiles)
{
    /// <summary>Shown straight away, since a redirect would carry the link in a cookie.</summary>
    public Invitation? Invitation { get; private set; }

    protected override string OwnerId => (string)RouteData.Values["id"]!;

    public Task<IActionResult> OnPostSaveAsync(Role role, string? email) =>
        ChangeAsync(() => users.ChangeAsync(Owner, role, email ?? ""), Words.Of("Accounts.UserSaved"));

    public Task<IActionResult> OnPostPasswordAsync(string? password) =>
        ChangeAsync(() => users.SetPasswordAsync(Owner, password), Words.Of("Accounts.PasswordSet"));

    public Task<IActionResult> OnPostInviteAsync() =>
        AttemptAsync(async () =>
        {
            Invitation = await mails.InviteAsync(HttpContext, Owner);
            return Page();
        });

    public Task<IActionResult> OnPostResetFactorsAsync() =>
        ChangeAsync(() => users.ResetSecondFactorsAsync(Owner), Words.Of("Accounts.FactorsReset"));

    public Task<IActionResult> OnPostDeleteAsync() =>
        ChangeAsync(() => users.DeleteAsync(Owner), Words.Of("Accounts.UserDeleted", Owner.Name), "/admin/users");
}
