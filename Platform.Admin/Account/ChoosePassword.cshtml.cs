using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Credentials;

namespace Platform.Admin.Account;

internal sealed class ChoosePasswordModel(PasswordLinks links) : AdminPage
{
    /// <summary>Null if the link does not work.</summary>
    public Content.Users.Account? Owner { get; private set; }

    public async Task OnGetAsync(string? token)
    {
        Owner = await links.OwnerOfAsync(token);
        Response.StatusCode = Owner is null ? 404 : 200;
    }

    public async Task<IActionResult> OnPostAsync(string? token, string? password)
    {
        await OnGetAsync(token);
        if (Owner is null)
        {
            return Page();
        }

        var notice = Words.Of("Accounts.PasswordChosen");
        return await ChangeAsync(() => links.RedeemAsync(token, password), notice, "/admin/sign-in");
    }
}
