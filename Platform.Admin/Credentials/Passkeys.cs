using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Credentials;
using Platform.Content.Users;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Credentials;

/// <param name="Options">JSON for the browser's WebAuthn call.</param>
/// <param name="Challenge">To send back with the browser's answer.</param>
public sealed record PasskeyPrompt(string Options, string Challenge);

/// <summary>
/// Makes and checks passkeys with Identity's handler, from the fields that <c>passkeys.js</c> sends. The device must ask
/// for a PIN or a fingerprint, so a passkey is two factors by itself.
/// </summary>
public sealed class Passkeys(
    UserManager<User> identity,
    UserDirectory users,
    SecondFactorService factors,
    PasskeyDomains domains,
    SignInTickets tickets
)
{
    /// <summary>After a password, it asks for that account's passkeys. Otherwise any will do.</summary>
    public async Task<PasskeyPrompt> PromptToSignInAsync(HttpContext context, IFormCollection form)
    {
        var account = tickets.AccountOf(TicketPurpose.AwaitsSecondFactor, form["ticket"]);
        var user = account is null ? null : await identity.FindByIdAsync(account.Id);
        var known = account is null ? null : DomainOf(await factors.ReadAsync(account), context);
        var domain = known ?? domains.For(context, form.ContainsKey("hostOnly"));
        var made = await HandlerFor(domain).MakeRequestOptionsAsync(user, context);
        return PromptOf(made.RequestOptionsJson, new(domain, made.AssertionState));
    }

    /// <summary>Null unless the form has a passkey's answer to a challenge that is ours, recent and unused.</summary>
    public async Task<UserAccount?> OwnerOfAsync(HttpContext context, IFormCollection form)
    {
        if (tickets.Open<Challenge>(TicketPurpose.PasskeyChallenge, form["challenge"]) is not { } challenge)
        {
            return null;
        }

        var answer = new PasskeyAssertionContext
        {
            HttpContext = context,
            CredentialJson = form["passkey"].ToString(),
            AssertionState = challenge.Value.State,
        };
        var result = await HandlerFor(challenge.Value.Domain).PerformAssertionAsync(answer);
        if (!result.Succeeded || users.FindById(result.User.Id) is not { IsExternal: false } account)
        {
            return null;
        }

        return await factors.TryUsePasskeyAsync(account, result.Passkey, challenge.MadeAt) ? account : null;
    }

    /// <summary>Null if none of the passkeys works at the request's address.</summary>
    public static string? DomainOf(SecondFactors factors, HttpContext context) =>
        PasskeyDomains.DomainOf(factors.Passkeys.Reverse(), context);

    internal async Task<PasskeyPrompt> PromptToAddAsync(HttpContext context, UserAccount account)
    {
        var domain = domains.For(context, context.Request.Form.ContainsKey("hostOnly"));
        var user = new PasskeyUserEntity
        {
            Id = account.Id,
            Name = account.Name,
            DisplayName = account.FullName,
        };
        var made = await HandlerFor(domain).MakeCreationOptionsAsync(user, context);
        return PromptOf(made.CreationOptionsJson, new(domain, made.AttestationState));
    }

    internal async Task<AddedFactor> AddAsync(HttpContext context, UserAccount account)
    {
        var form = context.Request.Form;
        var challenge = tickets.Open<Challenge>(TicketPurpose.PasskeyChallenge, form["challenge"])?.Value
            ?? throw new RefusedException(Refusal.Invalid, Words.Of("Accounts.TookTooLong"));
        var answer = new PasskeyAttestationContext
        {
            HttpContext = context,
            CredentialJson = form["passkey"].ToString(),
            AttestationState = challenge.State,
        };
        var result = await HandlerFor(challenge.Domain).PerformAttestationAsync(answer);
        if (!result.Succeeded || result.UserEntity.Id != account.Id)
        {
            throw new RefusedException(Refusal.Invalid, Words.Of("Accounts.PasskeyNotAdded", result.Failure?.Message));
        }

        return await factors.AddPasskeyAsync(account, result.Passkey, form["label"]);
    }

    private PasskeyPrompt PromptOf(string options, Challenge challenge) =>
        new(options, tickets.Seal(TicketPurpose.PasskeyChallenge, challenge));

    private PasskeyHandler<User> HandlerFor(string domain)
    {
        var options = new IdentityPasskeyOptions
        {
            ServerDomain = domain,
            UserVerificationRequirement = "required",
            ValidateOrigin = asked => ValueTask.FromResult(domains.Accepts(asked, domain)),
        };
        return new(identity, Options.Create(options));
    }

    private sealed record Challenge(string Domain, string? State);
}
