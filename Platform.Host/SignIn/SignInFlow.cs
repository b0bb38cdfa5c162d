using Platform.Admin;
using Platform.Admin.Account;
using Platform.Admin.Credentials;
using Platform.Content.Credentials;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Host.SignIn;

/// <summary>The steps from a password or a passkey to the cookie, for the admin UI's form and the site's.</summary>
internal sealed class SignInFlow(
    PasswordChecker passwords,
    CodeChecker codes,
    Passkeys passkeys,
    SecondFactorService factors,
    SignInTickets tickets,
    PasswordConfirmation confirmation,
    AdminOrigin adminOrigin,
    SiteStore site
)
{
    /// <param name="scheme">The cookie to set if this was the last step.</param>
    public Task<SignInStep> TakeStepAsync(HttpContext context, IFormCollection form, string scheme)
    {
        if (form.ContainsKey("passkey"))
        {
            return TakePasskeyAsync(context, form, scheme);
        }

        return form.ContainsKey("ticket")
            ? TakeCodeAsync(context, form, scheme)
            : TakePasswordAsync(context, form, scheme);
    }

    private async Task<SignInStep> AfterPasswordAsync(HttpContext context, Account account, string scheme)
    {
        if (account.HasSecondFactor)
        {
            return await AskForFactorAsync(context, account, tickets.For(TicketPurpose.AwaitsSecondFactor, account));
        }

        if (!site.Tree.AwaitsSecondFactorOf(account))
        {
            return await FinishAsync(context, account, scheme);
        }

        if (adminOrigin.Allows(context))
        {
            confirmation.Remember(context, account);
        }

        return new(SignInStage.SetUp);
    }

    private static async Task<SignInStep> FinishAsync(HttpContext context, Account account, string scheme)
    {
        await SignInCookie.SignInAsync(context, account, scheme);
        return new(SignInStage.Done);
    }

    private async Task<SignInStep> TakePasswordAsync(HttpContext context, IFormCollection form, string scheme)
    {
        try
        {
            var account = await passwords.CheckAsync(context, form["name"].ToString(), form["password"].ToString());
            return await AfterPasswordAsync(context, account, scheme);
        }
        catch (BadCredentialsException refused)
        {
            return new(SignInStage.Password, SignInFault.WrongPassword) { Wait = refused.RetryAfter };
        }
    }

    private async Task<SignInStep> TakeCodeAsync(HttpContext context, IFormCollection form, string scheme)
    {
        var ticket = form["ticket"].ToString();
        if (tickets.AccountOf(TicketPurpose.AwaitsSecondFactor, ticket) is not { } account)
        {
            return new(SignInStage.Password, SignInFault.TookTooLong);
        }

        try
        {
            await codes.UseAsync(context, account, form["code"].ToString());
            return await FinishAsync(context, account, scheme);
        }
        catch (BadCredentialsException refused)
        {
            var again = await AskForFactorAsync(context, account, ticket);
            return again with { Fault = SignInFault.WrongCode, Wait = refused.RetryAfter };
        }
    }

    private async Task<SignInStep> TakePasskeyAsync(HttpContext context, IFormCollection form, string scheme)
    {
        if (await passkeys.OwnerOfAsync(context, form) is { } owner)
        {
            return await FinishAsync(context, owner, scheme);
        }

        var ticket = form["ticket"].ToString();
        var again = tickets.AccountOf(TicketPurpose.AwaitsSecondFactor, ticket) is { } account
            ? await AskForFactorAsync(context, account, ticket)
            : new SignInStep(SignInStage.Password);
        return again with { Fault = SignInFault.WrongPasskey };
    }

    private async Task<SignInStep> AskForFactorAsync(HttpContext context, Account account, string ticket)
    {
        var owned = await factors.ReadAsync(account);
        return new(SignInStage.SecondFactor)
        {
            Ticket = ticket,
            HasApp = owned.HasApp,
            HasPasskey = Passkeys.DomainOf(owned, context) is not null,
        };
    }
}
