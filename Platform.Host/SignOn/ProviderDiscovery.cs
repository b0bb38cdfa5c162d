using System.Text.Json;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;
using Platform.Content.SignOn;

namespace Platform.Host.SignOn;

/// <summary>
/// The provider's endpoints and keys. Everyone shares one reading, and its failure too: the library's own manager lets
/// each waiting visitor try in turn, and does not compare the issuer.
/// </summary>
internal sealed class ProviderDiscovery(string issuer, HttpClient http, TimeProvider clock)
    : IConfigurationManager<OpenIdConnectConfiguration>
{
    private static readonly TimeSpan KeepSuccess = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan KeepFailure = TimeSpan.FromSeconds(5);

    private readonly Lock _lock = new();
    private Task<OpenIdConnectConfiguration>? _reading;
    private DateTimeOffset _begunAt;

    public Task<OpenIdConnectConfiguration> GetConfigurationAsync(CancellationToken cancel)
    {
        lock (_lock)
        {
            if (_reading is null || IsOutdated(_reading))
            {
                _begunAt = clock.GetUtcNow();
                _reading = ReadAsync();
            }

            return _reading.WaitAsync(cancel);
        }
    }

    public void RequestRefresh()
    {
        lock (_lock)
        {
            _begunAt = DateTimeOffset.MinValue;
        }
    }

    private bool IsOutdated(Task reading) =>
        reading.IsCompleted && clock.GetUtcNow() - _begunAt > (reading.IsFaulted ? KeepFailure : KeepSuccess);

    private async Task<OpenIdConnectConfiguration> ReadAsync()
    {
        var address = $"{issuer.TrimEnd('/')}/.well-known/openid-configuration";
        var found = await ReadAsync(address, OpenIdConnectConfiguration.Create);
        CheckIssuer(found.Issuer);
        CheckEndpoint("authorization_endpoint", found.AuthorizationEndpoint);
        CheckEndpoint("token_endpoint", found.TokenEndpoint);
        CheckEndpoint("jwks_uri", found.JwksUri);
        if (!string.IsNullOrEmpty(found.UserInfoEndpoint))
        {
            CheckEndpoint("userinfo_endpoint", found.UserInfoEndpoint);
        }

        foreach (var key in await ReadAsync(found.JwksUri, json => new JsonWebKeySet(json).GetSigningKeys()))
        {
            found.SigningKeys.Add(key);
        }

        return found;
    }

    private async Task<T> ReadAsync<T>(string address, Func<string, T> parse)
    {
        try
        {
            return parse(await http.GetStringAsync(address));
        }
        catch (Exception failure)
            when (failure is HttpRequestException or OperationCanceledException or ArgumentException or JsonException)
        {
            throw ProviderFaults.Named("SignOn.Discovery", address, ProviderFaults.CauseOf(failure));
        }
    }

    private void CheckIssuer(string? stated)
    {
        if (stated == issuer)
        {
            return;
        }

        // What Entra ID states at the addresses that all its tenants share.
        var isShared = stated?.Contains("{tenantid}", StringComparison.Ordinal) == true;
        throw ProviderFaults.Named(
            isShared ? "SignOn.SharedIssuer" : "SignOn.OtherIssuer",
            ProviderFaults.Quoted(stated),
            issuer
        );
    }

    private void CheckEndpoint(string name, string? address)
    {
        if (!SignOnSettings.IsSafeAddress(address) || new Uri(address!).IsLoopback != new Uri(issuer).IsLoopback)
        {
            throw ProviderFaults.Named("SignOn.BadEndpoint", name);
        }
    }
}
