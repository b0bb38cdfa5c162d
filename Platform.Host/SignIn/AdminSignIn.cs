using System.Security.Claims;
using Platform.Admin.Account;
using Platform.Content.Users;

namespace Platform.Host.SignIn;

internal sealed class AdminSignIn(PasswordChecker passwords, UserDirectory directory) : ISignIn
{
    public Task<Account> CheckPasswordAsync(HttpContext context, string? name, string password) =>
        passwords.CheckAsync(context, name, password);

    public Task<SignInStep> TakeStepAsync(HttpContext context, IFormCollection form) =>
        context.RequestServices.GetRequiredService<SignInFlow>().TakeStepAsync(context, form, SignInCookie.Scheme);

    public Task SignInAsync(HttpContext context, Account account) => SignInCookie.SignInAsync(context, account);

    public Task SignOutAsync(HttpContext context) => SignInCookie.SignOutAsync(context);

    public Account? AccountOf(ClaimsPrincipal user) => SignInCookie.AccountOf(user, directory);
}
