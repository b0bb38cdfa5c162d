using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Credentials;
using Platform.Admin.Wording;
using Platform.Content.Audit;
using Platform.Content.Profile;

namespace Platform.Admin.Account;

internal sealed class SetupModel(
    IFirstAdministrator firstAdministrator,
    ISignIn signIn,
    SiteProfile profile,
    PasswordConfirmation confirmation
) : AdminPage
{
    [BindProperty(SupportsGet = true)]
    public string? Token { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    public SiteProfile Profile => profile;

    public bool LinkWorks => firstAdministrator.Accepts(Token);

    public void OnGet() => Response.StatusCode = LinkWorks ? 200 : 404;

    public Task<IActionResult> OnPostAsync(string? password) => ChangeAsync(() => SetUpAsync(password), NextPage);

    private string NextPage() =>
        profile.Current.RequireSecondFactor ? PasswordConfirmation.PageBefore("/admin") : "/admin";

    private async Task<string?> SetUpAsync(string? password)
    {
        // Checked first, since creating the account uses up the link.
        var settings = new SiteSettingsEdit
        {
            Name = Answer("siteName", "name"),
            Language = Answer("language", "language"),
        };
        profile.Check(settings);

        var account = await firstAdministrator.RedeemAsync(Token, Name, password);
        if (settings is not { Name: null, Language: null })
        {
            AuditTrail.Actor = new(account.Name, account.Id);
            await profile.SaveAsync(settings);
        }

        if (profile.Current.RequireSecondFactor)
        {
            confirmation.Remember(HttpContext, account);
        }
        else
        {
            await signIn.SignInAsync(HttpContext, account);
        }

        return Words.Of("SiteSettings.AccountReady");
    }

    /// <summary>Null leaves the setting as it is.</summary>
    private string? Answer(string field, string member) =>
        profile.Configured.ContainsKey(member) || string.IsNullOrWhiteSpace(Entered(field)) ? null : Entered(field);
}
