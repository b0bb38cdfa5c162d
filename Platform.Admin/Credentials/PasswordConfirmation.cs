using Platform.Apps.Http;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Credentials;

/// <summary>Lets a browser that has just given the password manage second factors for a few minutes.</summary>
public sealed class PasswordConfirmation(SignInTickets tickets)
{
    public const string Page = "/admin/second-factor";

    private const string Cookie = HostCookies.Prefix + "confirmed";

    public static string PageBefore(string returnUrl) => $"{Page}?next={Uri.EscapeDataString(returnUrl)}";

    public static void Forget(HttpContext context) => context.Response.Cookies.Delete(Cookie, OptionsFor(context));

    public void Remember(HttpContext context, UserAccount account) =>
        context.Response.Cookies.Append(
            Cookie,
            tickets.For(TicketPurpose.ConfirmedPassword, account),
            OptionsFor(context)
        );

    internal UserAccount? AccountOf(HttpContext context) =>
        tickets.AccountOf(TicketPurpose.ConfirmedPassword, context.Request.Cookies[Cookie]);

    private static CookieOptions OptionsFor(HttpContext context) =>
        new()
        {
            Path = Page,
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps,
        };
}
