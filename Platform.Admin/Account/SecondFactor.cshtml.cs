using System.Buffers.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Platform.Admin.Credentials;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Credentials;
using Platform.Content.Site;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Account;

/// <summary>
/// Where users manage their second factors, once they have given their password. One who must have a factor and lacks
/// it comes here without being signed in, and is signed in by setting it up.
/// </summary>
internal sealed class SecondFactorModel(
    SecondFactorService factors,
    Passkeys passkeys,
    PasswordConfirmation confirmation,
    SignInTickets tickets,
    ISignIn signIn,
    SiteStore site
) : AdminPage
{
    public UserAccount Owner { get; private set; } = null!;

    public bool IsConfirmed { get; private set; }

    public bool MustSetUp => site.Tree.AwaitsSecondFactorOf(Owner);

    /// <summary>Set while an app is being added.</summary>
    public AuthenticatorSetup? App { get; private set; }

    /// <summary>Shown straight away, since a redirect would carry them in a cookie.</summary>
    public string[] NewCodes { get; private set; } = [];

    /// <summary>Where someone who was led here was going.</summary>
    public string? Next => Url.IsLocalUrl(Request.Query["next"]) ? Request.Query["next"].ToString() : null;

    public string Here => Next is null ? PasswordConfirmation.Page : PasswordConfirmation.PageBefore(Next);

    public string AddressOf(string handler) => $"{Here}{(Next is null ? '?' : '&')}handler={handler}";

    public Task<SecondFactors> ReadFactorsAsync() => factors.ReadAsync(Owner);

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var confirmed = confirmation.AccountOf(HttpContext);
        var isLedHere = confirmed is not null && site.Tree.AwaitsSecondFactorOf(confirmed);
        if ((isLedHere ? confirmed : signIn.AccountOf(User)) is not { } owner)
        {
            context.Result = Challenge();
            return;
        }

        Owner = owner;
        IsConfirmed = confirmed?.Id == owner.Id;
        if (!IsConfirmed && context.HandlerMethod?.Name is not (null or "Confirm"))
        {
            TempData[WarningKey] = Words.Of("Accounts.ConfirmFirst");
            context.Result = LocalRedirect(Here);
        }
    }

    public Task<IActionResult> OnPostConfirmAsync(string? password) =>
        AttemptAsync(async () =>
        {
            confirmation.Remember(
                HttpContext,
                await signIn.CheckPasswordAsync(HttpContext, Owner.Name, password ?? "")
            );
            return LocalRedirect(Here);
        });

    public void OnGetApp()
    {
        var key = factors.NewAuthenticatorKey();
        App = SetupOf(key, tickets.Seal(TicketPurpose.AuthenticatorKey, key));
    }

    public Task<IActionResult> OnPostAppAsync(string? ticket, string? code) =>
        AttemptAsync(async () =>
        {
            var key = tickets.Open<string>(TicketPurpose.AuthenticatorKey, ticket)?.Value
                ?? throw new RefusedException(Refusal.Invalid, Words.Of("Accounts.TookTooLong"));
            App = SetupOf(key, ticket!);
            return await ShowAsync(await factors.AddAppAsync(Owner, key, code ?? ""), Words.Of("Accounts.AppAdded"));
        });

    public async Task<JsonResult> OnPostPromptAsync() => new(await passkeys.PromptToAddAsync(HttpContext, Owner));

    public Task<IActionResult> OnPostPasskeyAsync() =>
        AttemptAsync(async () =>
            await ShowAsync(await passkeys.AddAsync(HttpContext, Owner), Words.Of("Accounts.PasskeyAdded"))
        );

    public Task<IActionResult> OnPostRemoveAppAsync() =>
        ChangeAsync(() => factors.RemoveAppAsync(Owner), Words.Of("Accounts.AppRemoved"), Here);

    public Task<IActionResult> OnPostRemovePasskeyAsync(string? id) =>
        ChangeAsync(() => RemovePasskeyAsync(id), Words.Of("Accounts.PasskeyRemoved"), Here);

    public Task<IActionResult> OnPostCodesAsync() =>
        AttemptAsync(async () =>
        {
            NewCodes = await factors.ReplaceRecoveryCodesAsync(Owner);
            return Page();
        });

    private AuthenticatorSetup SetupOf(string key, string ticket) =>
        new(key, ticket, site.Tree.Settings.Name, Owner.Name);

    private async Task RemovePasskeyAsync(string? id)
    {
        var owned = (await ReadFactorsAsync()).Passkeys;
        var passkey = owned.FirstOrDefault(each => Base64Url.EncodeToString(each.CredentialId) == id)
            ?? throw new RefusedException(Refusal.NotFound, Words.Of("Accounts.PasskeyGone"));
        await factors.RemovePasskeyAsync(Owner, passkey);
    }

    private async Task<IActionResult> ShowAsync(AddedFactor added, string notice)
    {
        TempData[NoticeKey] = notice;
        if (added.RecoveryCodes.Length == 0)
        {
            return LocalRedirect(Here);
        }

        // The first factor has ended every sign-in, this one too.
        Owner = added.Account;
        NewCodes = added.RecoveryCodes;
        await signIn.SignInAsync(HttpContext, Owner);
        confirmation.Remember(HttpContext, Owner);
        return Page();
    }
}
