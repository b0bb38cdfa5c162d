using Platform.Content.SignOn;

namespace Platform.Host.SignOn;

/// <summary>The site as a client of its provider, under one version of the settings.</summary>
internal sealed class ProviderClient(SignOnSettings settings, string secret, HttpClient http, TimeProvider clock)
{
    public SignOnSettings Settings => settings;

    public string Secret => secret;

    public HttpClient Http => http;

    public ProviderDiscovery Discovery { get; } = new(settings.Issuer, http, clock);
}

/// <summary>Makes a new <see cref="ProviderClient"/> when the settings have changed, on whichever node.</summary>
internal sealed class ProviderClients(SignOnStore store, TimeProvider clock) : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private const int MaxAnswerBytes = 1024 * 1024;

    private readonly Lock _lock = new();
    private readonly HttpClient _remote = NewHttp(useProxy: true);
    private readonly HttpClient _local = NewHttp(useProxy: false);
    private ProviderClient? _latest;

    /// <exception cref="Content.RefusedException">There are no settings, or the secret cannot be read.</exception>
    public ProviderClient Current()
    {
        lock (_lock)
        {
            if (_latest is null || !ReferenceEquals(_latest.Settings, store.Settings))
            {
                _latest = Create();
            }

            return _latest;
        }
    }

    public void Dispose()
    {
        _remote.Dispose();
        _local.Dispose();
    }

    private static HttpClient NewHttp(bool useProxy) =>
        new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = useProxy,
                PooledConnectionLifetime = TimeSpan.FromMinutes(5),
            }
        )
        {
            Timeout = Patience,
            MaxResponseContentBufferSize = MaxAnswerBytes,
            DefaultRequestHeaders = { { "User-Agent", "Platform" } },
        };

    private ProviderClient Create()
    {
        var (settings, secret) = store.ReadWithSecret();
        if (secret is null)
        {
            throw ProviderFaults.Named(settings.Issuer.Length == 0 ? "SignOn.NotOn" : "SignOn.UnreadableSecret");
        }

        return new(settings, secret, new Uri(settings.Issuer).IsLoopback ? _local : _remote, clock);
    }
}
