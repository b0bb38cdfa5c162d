using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Credentials;
using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.People;

internal sealed class UsersModel(UserDirectory directory, UserService users, PasswordMails mails) : AdminPage
{
    public UserDirectory Directory => directory;

    /// <summary>Shown straight away, since a redirect would carry the link in a cookie.</summary>
    public Invitation? Invitation { get; private set; }

    /// <summary>What was entered, if it was refused.</summary>
    public string? Kept(string field) => Invitation is null ? Entered(field) : null;

    public Task<IActionResult> OnPostAsync(string? name, Role role, string? email)
    {
        var notice = Words.Of("Accounts.UserAdded", name);
        if (Entered("password") is { Length: > 0 } password)
        {
            return ChangeAsync(() => users.CreateAsync(name, password, role, email), notice);
        }

        return AttemptAsync(async () =>
        {
            Invitation = await mails.InviteAsync(HttpContext, await users.CreateInvitedAsync(name, role, email));
            TempData[NoticeKey] = notice;
            return Page();
        });
    }
}
