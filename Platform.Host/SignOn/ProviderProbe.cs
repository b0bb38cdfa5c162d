using System.Net;
using Duende.IdentityModel.Client;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Platform.Host.SignOn;

/// <summary>Tries the settings at the provider without signing in. Only a clear refusal counts as a fault.</summary>
internal static class ProviderProbe
{
    // As long as PKCE wants its values.
    private static readonly string MadeUp = new('A', 43);

    /// <exception cref="Content.RefusedException">Names the fault.</exception>
    public static async Task CheckAsync(ProviderClient client, string redirectAddress)
    {
        client.Discovery.RequestRefresh();
        var endpoints = await client.Discovery.GetConfigurationAsync(CancellationToken.None);
        try
        {
            await CheckSecretAsync(client, endpoints, redirectAddress);
            await CheckRedirectAsync(client, endpoints, redirectAddress);
        }
        catch (Exception failure) when (failure is HttpRequestException or OperationCanceledException)
        {
            throw ProviderFaults.Of(failure);
        }
    }

    private static async Task CheckSecretAsync(ProviderClient client, OpenIdConnectConfiguration at, string redirect)
    {
        using var request = new AuthorizationCodeTokenRequest
        {
            Address = at.TokenEndpoint,
            ClientId = client.Settings.ClientId,
            ClientSecret = client.Secret,
            ClientCredentialStyle = ClientCredentialStyle.PostBody,
            Code = MadeUp,
            CodeVerifier = MadeUp,
            RedirectUri = redirect,
        };
        var answer = await client.Http.RequestAuthorizationCodeTokenAsync(request);
        var error = answer.Json is null ? null : answer.TryGet("error");
        if (ProviderFaults.IsAboutClient(error))
        {
            throw ProviderFaults.OfError(error!, answer.ErrorDescription);
        }
    }

    /// <summary>A provider sends every other complaint to the redirect address, but cannot send this one there.</summary>
    private static async Task CheckRedirectAsync(ProviderClient client, OpenIdConnectConfiguration at, string redirect)
    {
        var url = new RequestUrl(at.AuthorizationEndpoint).CreateAuthorizeUrl(
            client.Settings.ClientId,
            responseType: "code",
            scope: "openid",
            redirectUri: redirect,
            state: MadeUp,
            prompt: "none",
            codeChallenge: MadeUp,
            codeChallengeMethod: "S256"
        );
        using var answer = await client.Http.GetAsync(url, HttpCompletionOption.ResponseHeadersRead);
        if (answer.StatusCode == HttpStatusCode.BadRequest)
        {
            throw ProviderFaults.Named("SignOn.WrongRedirect", redirect);
        }
    }
}
