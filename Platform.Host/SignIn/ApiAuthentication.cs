using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;
using Platform.Admin;
using Platform.Content.Users;
using Platform.Host.Http;

namespace Platform.Host.SignIn;

/// <summary>
/// Authenticates the management API and the deploy protocol. They take no cookie, so a web page cannot borrow a
/// sign-in.
/// </summary>
internal sealed class ApiAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logger,
    UrlEncoder encoder,
    CallerResolver callers
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    public const string SchemeName = "Api";

    private bool _hadCredentials;

    public static AuthorizationPolicy Requiring(params Role[] roles) =>
        new AuthorizationPolicyBuilder(SchemeName).RequireRole(roles.Select(role => role.ToString())).Build();

    /// <summary>Editors and administrators, and members whom some page names.</summary>
    public static AuthorizationPolicy RequiringASection() =>
        new AuthorizationPolicyBuilder(SchemeName)
            .RequireAssertion(asked => ((HttpContext)asked.Resource!).EditsAnywhere())
            .Build();

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        _hadCredentials = Request.Headers.Authorization.Count > 0;
        return await callers.TakeCredentialsAsync(Request) is { } account
            ? AuthenticateResult.Success(new AuthenticationTicket(SignInCookie.PrincipalOf(account), SchemeName))
            : AuthenticateResult.NoResult();
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) =>
        Challenges.WriteAsync(
            Context,
            _hadCredentials
                ? PasswordChecker.WrongMessage
                : "Send an API token as a bearer token, or a user name and password with HTTP Basic."
        );

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        Problems.WriteAsync(Context, 403, "Your role does not allow this.");
}
