using Microsoft.AspNetCore.Http.HttpResults;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.SignOn;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.SignOn;

public enum Purpose
{
    SignIn,
    Test,
    Link,
}

/// <summary>Why a browser is sent to the provider. It travels there and back, encrypted.</summary>
/// <param name="Stamp">For a test or a link: the security stamp of whoever began it.</param>
public sealed record Errand(Purpose Purpose, string? ReturnUrl = null, string? Stamp = null)
{
    // It becomes part of the provider's address.
    private const int MaxReturnUrl = 1500;

    /// <summary>Null unless it is an address on this origin.</summary>
    public static string? LocalUrl(string? given) =>
        given is ['/', ..]
        && RedirectHttpResult.IsLocalUrl(given)
        && UrlEncoding.EscapeUnsafe(given) is { Length: <= MaxReturnUrl } url
            ? url
            : null;
}

/// <summary>What a browser comes back with: a person, or a failure.</summary>
/// <param name="Errand">Null if the answer belongs to no sign-in of ours.</param>
public sealed record ProviderAnswer(Errand? Errand, ProviderPerson? Person, RefusedException? Failure = null);

/// <summary>The admin UI's way to the identity provider and back. The host shares the means with the site.</summary>
public interface IProviderSignIn
{
    /// <returns>The provider's address to send the browser to.</returns>
    /// <exception cref="RefusedException">Names what is wrong with the provider or the settings.</exception>
    Task<string> StartAsync(HttpContext context, Errand errand);

    Task<ProviderAnswer> FinishAsync(HttpContext context);

    Task SignInAsync(HttpContext context, UserAccount account);

    /// <summary>Finds what can be found without a person: many faults would otherwise never lead back here.</summary>
    /// <exception cref="RefusedException">Names the fault.</exception>
    Task CheckAsync(string redirectAddress);
}
