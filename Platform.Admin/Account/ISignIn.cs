using System.Security.Claims;
using Platform.Content.Users;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Account;

/// <summary>Signing in to the admin UI. The host shares the means with the site and the API.</summary>
public interface ISignIn
{
    /// <exception cref="BadCredentialsException">
    /// The password is wrong, or there have been too many failures.
    /// </exception>
    Task<UserAccount> CheckPasswordAsync(HttpContext context, string? name, string password);

    /// <summary>Checks a sign-in form's password, code or passkey, and signs in if nothing more is needed.</summary>
    Task<SignInStep> TakeStepAsync(HttpContext context, IFormCollection form);

    /// <summary>Only for someone who has shown all that the account needs.</summary>
    Task SignInAsync(HttpContext context, UserAccount account);

    Task SignOutAsync(HttpContext context);

    /// <summary>Null if the user is gone, or has changed password since signing in.</summary>
    UserAccount? AccountOf(ClaimsPrincipal user);
}
