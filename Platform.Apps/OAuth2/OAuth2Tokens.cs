using System.Collections.Concurrent;
using Duende.IdentityModel.Client;
using Platform.Apps.Http;
using Platform.Content.OAuth2;
using Platform.Content.Resources;

namespace Platform.Apps.OAuth2;

/// <summary>Gives access tokens that are fit to use, and renews each once however many wait for it.</summary>
public sealed class OAuth2Tokens(OAuth2Store store, AuthorizationServers servers, TimeProvider clock)
{
    private readonly ConcurrentDictionary<(string, string), Lazy<Task<Grant>>> _renewing = [];

    /// <summary>A signed-in user's tokens follow the account, and an anonymous visitor's the session. Null if there is neither.</summary>
    public static string? OwnerOf(AppRequest request) => request.Caller?.Account.Id ?? request.Session.Id;

    /// <returns>A grant without an access token has the reason.</returns>
    /// <param name="rejected">A token that the resource server has just refused.</param>
    /// <exception cref="OAuth2Exception">The authorization server failed.</exception>
    public async Task<Grant> GetAsync(SiteResource configuration, string? owner, string? rejected = null)
    {
        var grant = owner is null ? null : await store.FindAsync(configuration, owner);
        if (!NeedsRenewal(grant, owner, rejected))
        {
            return grant ?? new Grant { Reason = "no_token" };
        }

        // It takes no cancellation: a rotated refresh token must be saved even if the script that asked has run out of time.
        var key = (configuration.Id, owner!);
        var renewal = _renewing.GetOrAdd(key, _ => new(() => RenewAsync(configuration, owner!, rejected)));
        try
        {
            return await renewal.Value;
        }
        finally
        {
            _renewing.TryRemove(KeyValuePair.Create(key, renewal));
        }
    }

    /// <param name="scopes">Those asked for, which a server need not repeat.</param>
    internal async Task<Grant> SaveAsync(SiteResource configuration, string owner, TokenResponse answer, string[] scopes, string? refreshToken = null)
    {
        DateTimeOffset? expires = answer.ExpiresIn > 0 ? clock.GetUtcNow().AddSeconds(answer.ExpiresIn) : null;
        var grant = new Grant
        {
            AccessToken = answer.AccessToken,
            RefreshToken = answer.RefreshToken ?? refreshToken,
            Scopes = answer.Scope is null ? scopes : AuthorizationServers.ScopesIn(answer.Scope),
            ExpiresAt = expires,
            RenewAt = expires?.AddSeconds(-Math.Min(60, answer.ExpiresIn / 2.0)),
        };
        await store.SaveAsync(configuration, owner, grant);
        return grant;
    }

    private bool NeedsRenewal(Grant? grant, string? owner, string? rejected) => grant?.AccessToken is null
        ? owner == OAuth2Store.Application
        : grant.AccessToken == rejected || (grant.RefreshToken is null && owner != OAuth2Store.Application ? grant.ExpiresAt : grant.RenewAt) <= clock.GetUtcNow();

    private async Task<Grant> RenewAsync(SiteResource configuration, string owner, string? rejected)
    {
        await using var turn = await store.KeepOthersFromRenewingAsync(configuration, owner);

        // Another request, on any node, may have renewed it since this one looked.
        var old = await store.FindAsync(configuration, owner);
        if (!NeedsRenewal(old, owner, rejected))
        {
            return old ?? new Grant { Reason = "no_token" };
        }

        try
        {
            if (owner == OAuth2Store.Application)
            {
                return await SaveAsync(configuration, owner, await servers.RequestApplicationTokenAsync(configuration), []);
            }

            if (old!.RefreshToken is { } refreshToken)
            {
                return await SaveAsync(configuration, owner, await servers.RequestTokenAsync(configuration, "refresh_token", new() { ["refresh_token"] = refreshToken }), old.Scopes, refreshToken);
            }
        }
        catch (OAuth2Exception failure) when (failure.Error == "invalid_grant" && owner != OAuth2Store.Application)
        {
            // The refresh token has expired or been revoked.
        }
        catch (OAuth2Exception) when (old is not null && old.AccessToken != rejected && old.ExpiresAt > clock.GetUtcNow())
        {
            return old;
        }

        var expired = new Grant { Reason = "expired" };
        await store.SaveAsync(configuration, owner, expired);
        return expired;
    }
}
