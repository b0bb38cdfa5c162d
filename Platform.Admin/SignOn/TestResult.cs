using Platform.Admin.Wording;
using Platform.Content.SignOn;
using Platform.Content.Users;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.SignOn;

/// <summary>What a sign-in would have come to.</summary>
/// <param name="Existing">The account that the person already has.</param>
/// <param name="SiteFault">What is wrong with the site's redirect address, which the test does not travel by.</param>
internal sealed record TestResult(ProviderPerson Person, UserAccount? Existing, string? SiteFault)
{
    // They secure the exchange, and say nothing about the person.
    private static readonly string[] Technical =
    [
        "aio",
        "at_hash",
        "c_hash",
        "exp",
        "iat",
        "jti",
        "nbf",
        "nonce",
        "rh",
        "uti",
    ];

    public IEnumerable<KeyValuePair<string, string[]>> Claims =>
        Person.Claims.All.ExceptBy(Technical, claim => claim.Key);

    public static string NameOf(Role role) =>
        Words.Of(
            role switch
            {
                Role.Admin => "SignOn.Administrator",
                Role.Editor => "SignOn.Editor",
                _ => "SignOn.Member",
            }
        );

    public IEnumerable<string> Warnings()
    {
        if (SiteFault is not null)
        {
            yield return SiteFault;
        }

        foreach (var claim in Person.MissingClaims)
        {
            yield return Words.Of(Person.Claims.IsWithheld(claim) ? "SignOn.Withheld" : "SignOn.MissingClaim", claim);
        }

        if (Person.HasUnverifiedEmail)
        {
            yield return Words.Of("SignOn.Unverified");
        }
    }
}
