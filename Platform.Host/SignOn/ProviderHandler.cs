using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;
using Platform.Admin.SignOn;
using Platform.Apps.Http;
using Platform.Content.SignOn;
using Platform.Content.Users;

namespace Platform.Host.SignOn;

/// <summary>
/// ASP.NET Core's handler, made for one request. It is no registered scheme, so its settings can change while the host
/// runs, and no fault in them reaches any other request. It logs nothing, since anyone can make it fail.
/// </summary>
internal sealed class ProviderHandler : OpenIdConnectHandler
{
    private const string CookiePrefix = HostCookies.Prefix + "oidc.";
    private const string ErrandItem = "errand";
    private const int MaxSubject = 255;

    // Two for each sign-in that the browser has begun and not finished.
    private const int MaxCookies = 10;

    private static readonly TimeSpan TimeAtProvider = TimeSpan.FromMinutes(15);

    private readonly ProviderClient _client;
    private readonly List<string> _claimSources = [];

    private ProviderHandler(ProviderClient client, OpenIdConnectOptions options)
        : base(new FixedOptions(options), NullLoggerFactory.Instance, HtmlEncoder.Default, UrlEncoder.Default)
    {
        _client = client;
        options.Events.OnTokenValidated = validated =>
            KeepClaims(Base64UrlEncoder.Decode(validated.TokenEndpointResponse!.IdToken.Split('.')[1]));
        options.Events.OnUserInformationReceived = received => KeepClaims(received.User.RootElement.GetRawText());
    }

    /// <param name="startPath">The admin UI's or the site's.</param>
    public static async Task<ProviderHandler> CreateAsync(HttpContext context, ProviderClient client, string startPath)
    {
        // The name is part of the state's key, so an answer counts only where, and with the provider that, it began.
        var name = $"{startPath} {client.Settings.Issuer} {client.Settings.ClientId}";
        var options = OptionsOf(client, startPath);
        var protection = context.RequestServices.GetRequiredService<IDataProtectionProvider>();
        new OpenIdConnectPostConfigureOptions(protection).PostConfigure(name, options);

        var handler = new ProviderHandler(client, options);
        await handler.InitializeAsync(new AuthenticationScheme(name, null, typeof(ProviderHandler)), context);
        return handler;
    }

    /// <returns>The provider's address to send the browser to.</returns>
    public async Task<string> StartAsync(Errand errand)
    {
        ForgetAbandonedSignIns();
        await ChallengeAsync(
            new OpenIdConnectChallengeProperties
            {
                RedirectUri = "/",
                Items = { [ErrandItem] = JsonSerializer.Serialize(errand) },

                // Or an account could be linked to whoever last used this browser.
                Prompt = errand.Purpose == Purpose.Link ? "login" : null,
            }
        );

        var url = Response.Headers.Location.ToString();
        Response.Headers.Location = default;
        Response.StatusCode = 200;
        return url;
    }

    public async Task<ProviderAnswer> FinishAsync(UserDirectory users)
    {
        var result = await HandleRemoteAuthenticateAsync();
        var errand = result.Properties?.GetString(ErrandItem) is { } json
            ? JsonSerializer.Deserialize<Errand>(json)
            : null;

        // The handler's own exception means that the state or its cookie is missing.
        if (errand is null || result.Failure is AuthenticationFailureException)
        {
            return new(errand, null, ProviderFaults.Expired());
        }

        if (result.Failure is { } failure)
        {
            return new(errand, null, ProviderFaults.Of(failure));
        }

        var claims = new ProviderClaims(_claimSources);
        return claims["sub"] is [{ Length: > 0 and <= MaxSubject }]
            ? new(errand, new ProviderPerson(claims, _client.Settings, users))
            : new(errand, null, ProviderFaults.Named("SignOn.BadAnswer", "sub"));
    }

    private static OpenIdConnectOptions OptionsOf(ProviderClient client, string startPath)
    {
        var options = new OpenIdConnectOptions
        {
            ClientId = client.Settings.ClientId,
            ClientSecret = client.Secret,
            Backchannel = client.Http,
            ConfigurationManager = client.Discovery,
            CallbackPath = startPath + SignOnAddresses.Callback,
            ResponseType = OpenIdConnectResponseType.Code,
            UsePkce = true,
            GetClaimsFromUserInfoEndpoint = true,
            DisableTelemetry = true,
            RemoteAuthenticationTimeout = TimeAtProvider,
            ProtocolValidator = { NonceLifetime = TimeAtProvider },

            // An answer that is posted would need cookies that other sites' requests carry too.
            ResponseMode = OpenIdConnectResponseMode.Query,

            // Or each start, which is open to anyone, would be a call to the provider.
            PushedAuthorizationBehavior = PushedAuthorizationBehavior.Disable,
        };
        options.Scope.Clear();
        options.Scope.Add(client.Settings.Scopes);
        Configure(options.CorrelationCookie, "state.", startPath);
        Configure(options.NonceCookie, "nonce.", startPath);
        return options;
    }

    private static void Configure(CookieBuilder cookie, string name, string path)
    {
        cookie.Name = CookiePrefix + name;
        cookie.Path = path;
        cookie.SameSite = SameSiteMode.Lax;
        cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
    }

    private Task KeepClaims(string json)
    {
        _claimSources.Add(json);
        return Task.CompletedTask;
    }

    /// <summary>Their cookies would pile up until the browser's requests were too large to be answered.</summary>
    private void ForgetAbandonedSignIns()
    {
        // Browsers send the oldest first.
        var ours = Request.GetTypedHeaders().Cookie.Select(cookie => cookie.Name.ToString()).Where(IsOurs);
        foreach (var name in ours.SkipLast(MaxCookies - 2))
        {
            Response.Cookies.Delete(name, Options.CorrelationCookie.Build(Context));
        }

        static bool IsOurs(string name) => name.StartsWith(CookiePrefix, StringComparison.Ordinal);
    }

    private sealed class FixedOptions(OpenIdConnectOptions options) : IOptionsMonitor<OpenIdConnectOptions>
    {
        public OpenIdConnectOptions CurrentValue => options;

        public OpenIdConnectOptions Get(string? name) => options;

        public IDisposable? OnChange(Action<OpenIdConnectOptions, string?> listener) => null;
    }
}
