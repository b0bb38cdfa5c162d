using Microsoft.AspNetCore.Mvc;
using Platform.Admin.SignOn;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.SignOn;
using Platform.Content.Users;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Account;

/// <summary>Where the provider sends a browser back to.</summary>
internal sealed class ProviderCallbackModel(
    IProviderSignIn provider,
    ProviderAccounts accounts,
    SignOnAddresses addresses,
    ISignIn signIn
) : AdminPage
{
    public Errand Errand { get; private set; } = new(Purpose.SignIn);

    public TestResult? Test { get; private set; }

    public Task<IActionResult> OnGetAsync() =>
        AttemptAsync(async () =>
        {
            var answer = await provider.FinishAsync(HttpContext);
            Errand = answer.Errand ?? Errand;
            var person = answer.Person ?? throw answer.Failure!;
            return await (
                Errand.Purpose switch
                {
                    Purpose.Test => ShowTestAsync(person),
                    Purpose.Link => LinkAsync(person),
                    _ => SignInAsync(person),
                }
            );
        });

    private static RefusedException TurnedAway(ProviderPerson person) =>
        new(Refusal.Forbidden, Words.Of(person.LacksWithheldClaim ? "SignOn.TooManyGroups" : "SignOn.TurnedAway"));

    private static RefusedException NotTheStarter() => new(Refusal.Forbidden, Words.Of("SignOn.OtherUser"));

    private async Task<IActionResult> SignInAsync(ProviderPerson person)
    {
        var account = await accounts.SignInAsync(person) ?? throw TurnedAway(person);
        await provider.SignInAsync(HttpContext, account);
        return LocalRedirect(Errand.ReturnUrl ?? "/admin");
    }

    private async Task<IActionResult> LinkAsync(ProviderPerson person)
    {
        var own = Starter();
        if (!person.IsAdmitted)
        {
            throw TurnedAway(person);
        }

        await provider.SignInAsync(HttpContext, await accounts.LinkAsync(own, person));
        TempData[NoticeKey] = Words.Of("SignOn.Linked");
        return LocalRedirect("/admin/account");
    }

    private async Task<IActionResult> ShowTestAsync(ProviderPerson person)
    {
        if (Starter().Role != Role.Admin)
        {
            throw NotTheStarter();
        }

        Test = new TestResult(person, await accounts.FindAsync(person), await FindSiteFaultAsync());
        return Page();
    }

    private async Task<string?> FindSiteFaultAsync()
    {
        if (addresses.SiteRedirect(Request) is not { } address)
        {
            return null;
        }

        try
        {
            await provider.CheckAsync(address);
            return null;
        }
        catch (RefusedException fault)
        {
            return fault.Message;
        }
    }

    private UserAccount Starter() =>
        signIn.AccountOf(User) is { } account && account.SecurityStamp == Errand.Stamp
            ? account
            : throw NotTheStarter();
}
