using System.Globalization;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;
using Platform.Admin.Wording;
using Platform.Content;

namespace Platform.Host.SignOn;

/// <summary>A sign-in that the visitor gave up, or that took too long. Nothing is wrong with the site.</summary>
internal sealed class UnfinishedSignInException(string message) : RefusedException(Refusal.Invalid, message);

/// <summary>Says what went wrong with the provider, in words that tell an administrator what to mend.</summary>
internal static class ProviderFaults
{
    private const int MaxQuoted = 300;

    public static RefusedException Named(string key, params object?[] values) =>
        new(Refusal.Invalid, Words.Of(key, values));

    public static UnfinishedSignInException Expired() => new(Words.Of("SignOn.Expired"));

    public static RefusedException Of(Exception failure) =>
        failure switch
        {
            RefusedException refused => refused,
            SecurityTokenExpiredException expired => Clock(expired.Expires),
            SecurityTokenNotYetValidException early => Clock(early.NotBefore),
            SecurityTokenInvalidIssuerException other => Named("SignOn.TokenIssuer", Quoted(other.InvalidIssuer)),
            SecurityTokenInvalidSignatureException => Named("SignOn.Signature"),
            OpenIdConnectProtocolException when failure.Data["error"] is string error => OfError(
                error,
                failure.Data["error_description"] as string
            ),
            HttpRequestException or OperationCanceledException => Named("SignOn.Unreachable", CauseOf(failure)),
            _ => Named("SignOn.BadAnswer", Quoted(failure.Message)),
        };

    /// <summary>Keycloak answers a wrong secret with <c>unauthorized_client</c>.</summary>
    public static bool IsAboutClient(string? error) => error is "invalid_client" or "unauthorized_client";

    /// <param name="error">An OAuth 2.0 error code.</param>
    public static RefusedException OfError(string error, string? description)
    {
        // The handler puts these words in place of a missing description.
        var said = Quoted(description is null or "error_description is null" ? error : $"{error}: {description}");
        if (error == "access_denied")
        {
            return new UnfinishedSignInException(Words.Of("SignOn.Denied", said));
        }

        return Named(IsAboutClient(error) ? "SignOn.WrongSecret" : "SignOn.Refused", said);
    }

    public static string CauseOf(Exception failure) =>
        failure switch
        {
            OperationCanceledException => Words.Of("SignOn.TooSlow", ProviderClients.Patience.TotalSeconds),
            HttpRequestException { StatusCode: { } status } => $"HTTP {(int)status}",
            HttpRequestException => Quoted(failure.GetBaseException().Message),
            _ => Words.Of("SignOn.NotJson"),
        };

    /// <summary>Someone else's text, on one short line.</summary>
    public static string Quoted(string? text) =>
        string.Concat((text ?? "").Take(MaxQuoted).Select(letter => char.IsControl(letter) ? ' ' : letter));

    // Tokens are checked against the real clock.
    private static RefusedException Clock(DateTime limit) =>
        Named(
            "SignOn.Clock",
            limit.ToString("u", CultureInfo.InvariantCulture),
            DateTime.UtcNow.ToString("u", CultureInfo.InvariantCulture)
        );
}
