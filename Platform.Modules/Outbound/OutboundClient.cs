using System.Buffers;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Options;
using Platform.Apps;
using Platform.Apps.Sandbox.Scheduling;

namespace Platform.Modules.Outbound;

public sealed record OutboundRequest(
    string Method,
    Uri Url,
    IReadOnlyList<KeyValuePair<string, string>> Headers,
    byte[]? Body,
    bool FollowRedirects
)
{
    /// <summary>Set if a script makes the call.</summary>
    public OutboundAllowance? Allowance { get; init; }

    /// <summary>Whether only the status and the headers are wanted. The answer's body is then empty.</summary>
    public bool SkipsBody { get; init; }

    /// <summary>Whether its credentials may go there.</summary>
    public bool HasSameOrigin(Uri other) =>
        other.GetLeftPart(UriPartial.Authority) == Url.GetLeftPart(UriPartial.Authority);
}

/// <param name="Url">After any redirects.</param>
public sealed record OutboundResponse(
    Uri Url,
    int Status,
    string StatusText,
    IReadOnlyList<KeyValuePair<string, string>> Headers,
    byte[] Body
)
{
    /// <param name="name">In lower case.</param>
    public string? Header(string name) => Headers.FirstOrDefault(header => header.Key == name).Value;
}

/// <summary>A call that got no answer. The message is for the app and its log.</summary>
/// <param name="code">As Node names it, such as ECONNREFUSED.</param>
public sealed class OutboundException(string code, string message) : Exception(message)
{
    public const string RefusedByPolicy = "EACCES";

    public string Code => code;
}

/// <summary>
/// The one way out for apps. The policy is applied to the very address that each connection is made to, so no DNS
/// answer or redirect gets past it.
/// </summary>
public sealed class OutboundClient(OutboundPolicy policy, IOptions<OutboundOptions> options) : IDisposable
{
    private const int MaxRedirects = 20;
    private const int ReadBytes = 16 * 1024;

    private static readonly HashSet<string> Framing = new(
        ["Connection", "Content-Length", "Expect", "Host", "Keep-Alive", "TE", "Transfer-Encoding", "Upgrade"],
        StringComparer.OrdinalIgnoreCase
    );

    // Any other header may be a credential, such as X-Api-Key.
    private static readonly HashSet<string> SafeForOtherOrigins = new(
        ["Accept", "Accept-Language", "Content-Type", "Range", "User-Agent"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly Lazy<HttpMessageInvoker> _http = new(() =>
        new HttpMessageInvoker(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                AutomaticDecompression = DecompressionMethods.All,
                UseCookies = false,

                // A proxy would do the resolving, out of the policy's sight.
                UseProxy = false,
                PooledConnectionLifetime = TimeSpan.FromMinutes(2),
                ActivityHeadersPropagator = null,
                RequestHeaderEncodingSelector = (_, _) => Encoding.Latin1,
                ConnectCallback = (context, cancellation) => ConnectAsync(policy, context.DnsEndPoint, cancellation),
            }
        )
    );

    /// <exception cref="OutboundException">There is no answer to give.</exception>
    public async Task<OutboundResponse> SendAsync(OutboundRequest request, CancellationToken cancellation)
    {
        for (var redirects = 0; redirects <= MaxRedirects; redirects++)
        {
            var response = await SendOnceAsync(request, cancellation);
            var location = response.Header("location");
            if (
                !request.FollowRedirects
                || response.Status is not (301 or 302 or 303 or 307 or 308)
                || location is null
            )
            {
                return response;
            }

            request = Redirected(request, response.Status, location);
        }

        throw new OutboundException(
            "ERR_TOO_MANY_REDIRECTS",
            $"{request.Url.Authority} redirected more than {MaxRedirects} times."
        );
    }

    public void Dispose()
    {
        if (_http.IsValueCreated)
        {
            _http.Value.Dispose();
        }
    }

    private static OutboundRequest Redirected(OutboundRequest request, int status, string location)
    {
        if (!Uri.TryCreate(request.Url, location, out var next))
        {
            throw new OutboundException(
                "ERR_INVALID_URL",
                $"{request.Url.Authority} redirected to a malformed address."
            );
        }

        var becomesGet =
            (status == 303 && request.Method != "HEAD") || (status is 301 or 302 && request.Method == "POST");
        var sameOrigin = request.HasSameOrigin(next);
        return new OutboundRequest(
            becomesGet ? "GET" : request.Method,
            next,
            [.. request.Headers.Where(header => sameOrigin || SafeForOtherOrigins.Contains(header.Key))],
            becomesGet ? null : request.Body,
            FollowRedirects: true
        )
        {
            Allowance = request.Allowance,
            SkipsBody = request.SkipsBody,
        };
    }

    private static async ValueTask<Stream> ConnectAsync(
        OutboundPolicy policy,
        DnsEndPoint target,
        CancellationToken cancellation
    )
    {
        var resolved = IPAddress.TryParse(target.Host, out var literal)
            ? [literal]
            : await Dns.GetHostAddressesAsync(target.Host, cancellation);
        var allowed = Array.FindAll(resolved, address => policy.Allows(target.Host, target.Port, address));
        if (allowed.Length == 0)
        {
            throw new OutboundException(
                OutboundException.RefusedByPolicy,
                $"{target.Host}:{target.Port} is not a public address. An administrator can allow it in Platform__Outbound__AllowedHosts."
            );
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(allowed, target.Port, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static HttpRequestMessage MessageOf(OutboundRequest request)
    {
        if (request.Url.Scheme is not ("http" or "https"))
        {
            throw new OutboundException(
                "ERR_INVALID_PROTOCOL",
                $"Only http and https addresses can be called, not {request.Url.Scheme}."
            );
        }

        var message = new HttpRequestMessage(new HttpMethod(request.Method), request.Url)
        {
            Content = request.Body is null ? null : new ByteArrayContent(request.Body),
        };
        foreach (var (name, value) in request.Headers.Where(header => !Framing.Contains(header.Key)))
        {
            if (value.Any(letter => char.IsControl(letter) && letter != '\t'))
            {
                throw new OutboundException(
                    "ERR_INVALID_CHAR",
                    $"The value of {name} holds a line break or another control character."
                );
            }

            if (!message.Headers.TryAddWithoutValidation(name, value))
            {
                message.Content?.Headers.TryAddWithoutValidation(name, value);
            }
        }

        if (!message.Headers.Contains("User-Agent"))
        {
            message.Headers.Add("User-Agent", "Platform");
        }

        return message;
    }

    private OutboundException TooLarge(OutboundRequest request) =>
        new(
            "ERR_RESPONSE_TOO_LARGE",
            $"The answer from {request.Url.Authority} is larger than {options.Value.ResponseMegabytes} MB "
                + "(Platform__Outbound__ResponseMegabytes)."
        );

    private async Task<byte[]> ReadAsync(OutboundRequest request, HttpContent content, CancellationToken cancellation)
    {
        var most = options.Value.ResponseMegabytes * AppLimits.Megabyte;
        if (request.Method != "HEAD" && content.Headers.ContentLength > most)
        {
            throw TooLarge(request);
        }

        await using var stream = await content.ReadAsStreamAsync(cancellation);
        var body = new ArrayBufferWriter<byte>();
        int read;
        while ((read = await stream.ReadAsync(body.GetMemory(ReadBytes), cancellation)) > 0)
        {
            body.Advance(read);
            if (body.WrittenCount > most)
            {
                throw TooLarge(request);
            }

            if (request.Allowance is { } allowance && !await allowance.MayReceiveAsync(read, cancellation))
            {
                throw new OutboundException(
                    "ENOMEM",
                    "The answer was not read, since the host's memory is nearly full."
                );
            }
        }

        return body.WrittenSpan.ToArray();
    }

    private async Task<OutboundResponse> SendOnceAsync(OutboundRequest request, CancellationToken cancellation)
    {
        try
        {
            using var message = MessageOf(request);
            using var response = await _http.Value.SendAsync(message, cancellation);
            var body = request.SkipsBody ? [] : await ReadAsync(request, response.Content, cancellation);
            var headers = response
                .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
                .SelectMany(header =>
                    header.Value.Select(value => KeyValuePair.Create(header.Key.ToLowerInvariant(), value))
                );
            return new OutboundResponse(
                request.Url,
                (int)response.StatusCode,
                response.ReasonPhrase ?? "",
                [.. headers],
                body
            );
        }
        catch (Exception failure)
            when (failure is HttpRequestException or IOException or InvalidDataException or FormatException)
        {
            throw failure.InnerException as OutboundException ?? Explained(request, failure);
        }
    }

    private OutboundException Explained(OutboundRequest request, Exception failure) =>
        (failure as HttpRequestException)?.HttpRequestError switch
        {
            HttpRequestError.ConfigurationLimitExceeded => TooLarge(request),
            HttpRequestError.NameResolutionError => new OutboundException(
                "ENOTFOUND",
                $"The name {request.Url.Host} cannot be resolved."
            ),
            HttpRequestError.ConnectionError => new OutboundException(
                "ECONNREFUSED",
                $"No connection could be made to {request.Url.Authority}. {failure.GetBaseException().Message}"
            ),
            _ => new OutboundException(
                "ECONNRESET",
                $"The call to {request.Url.Authority} failed. {failure.GetBaseException().Message}"
            ),
        };
}
