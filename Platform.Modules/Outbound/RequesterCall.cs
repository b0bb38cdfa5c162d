using System.Net.Http.Headers;
using System.Text;
using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.OAuth2;
using Platform.Apps.Outbound;
using Platform.Apps.Sandbox;
using Platform.Content.OAuth2;
using Platform.Modules.Sdk;

namespace Platform.Modules.Outbound;

/// <summary>One call of <c>Requester</c>, with the further attempts that credentials and <c>retry</c> lead to.</summary>
internal sealed class RequesterCall(Invocation invocation, JsValue options, Func<OutboundRequest, OutboundResponse> send, OAuth2Tokens? tokens, TimeProvider clock)
{
    public RequesterAnswer Run(OutboundRequest request) => options.Member("oauth2").IsUndefined() ? RequesterAnswer.Of(WithPassword(request), options) : WithToken(request);

    private static OutboundRequest Authorized(OutboundRequest request, string credentials) =>
        request with { Headers = [.. request.Headers.Where(header => !header.Key.Equals("Authorization", StringComparison.OrdinalIgnoreCase)), new("Authorization", credentials)] };

    /// <summary>A 401 from where a redirect led is not about the credentials, which never went there.</summary>
    private static string? ChallengeTo(OutboundRequest request, OutboundResponse response) =>
        response.Status == 401 && request.HasSameOrigin(response.Url) ? response.Header("www-authenticate") ?? "" : null;

    private OutboundResponse WithPassword(OutboundRequest request)
    {
        if (!options.Member("username").IsTruthy())
        {
            return WithRetries(request);
        }

        var pair = $"{options.Member("username").ToText()}:{(options.Member("password") is var password && password.IsNullish() ? "" : password.ToText())}";
        var first = options.Member("preemptiveAuthentication").IsTruthy() ? null : WithRetries(request);
        return first is null || ChallengeTo(request, first) is not null ? WithRetries(Authorized(request, $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(pair))}")) : first;
    }

    private RequesterAnswer WithToken(OutboundRequest request)
    {
        var configuration = OAuth2Module.FindConfiguration(invocation, options.Member("oauth2")) ?? throw new OAuth2Exception("The oauth2 option is not an OAuth2 configuration. Choose one in the app's settings.");
        var owner = options.Member("oauth2Type").ToText() == "app" ? OAuth2Store.Application : OAuth2Tokens.OwnerOf(invocation.Request);
        for (string? rejected = null; ;)
        {
            var grant = invocation.Block(_ => tokens!.GetAsync(configuration, owner, rejected));
            if (grant.AccessToken is null)
            {
                return RequesterAnswer.Failure(
                    401, $"The visitor has no access token for '{configuration.Name}' ({grant.Reason}).", ("statusMessage", "Unauthorized"), ("body", Js.Object(("error", grant.Reason))));
            }

            // A token can be revoked before its time, or come with no time at all.
            var response = WithRetries(Authorized(request, $"Bearer {grant.AccessToken}"));
            if (rejected is not null || ChallengeTo(request, response) is not { } challenge || !(grant.ExpiresAt is null || challenge.Contains("invalid_token", StringComparison.Ordinal)))
            {
                return RequesterAnswer.Of(response, options);
            }

            rejected = grant.AccessToken;
        }
    }

    private OutboundResponse WithRetries(OutboundRequest request)
    {
        var retries = !options.Member("retry").IsTruthy() ? 0 : options.Member("retryCount").ToNumber() is >= 1 and var count ? Math.Min(count, 6) : 1;
        for (var attempt = 1; ; attempt++)
        {
            var response = send(request);
            var wait = RetryConditionHeaderValue.TryParse(response.Header("retry-after"), out var after) ? after.Delta ?? (after.Date!.Value - clock.GetUtcNow()) : TimeSpan.FromMilliseconds(250 * attempt);

            // The app is better served by the refusal than by its time limit.
            if (response.Status is not (429 or 503) || attempt > retries || wait > invocation.TimeLeft - TimeSpan.FromSeconds(1))
            {
                return response;
            }

            Thread.Sleep(wait > TimeSpan.Zero ? wait : TimeSpan.Zero);
        }
    }
}
