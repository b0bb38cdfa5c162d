using Platform.Admin.Uploads;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content.AppData;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Host.Http;
using Platform.Host.Visitors;

namespace Platform.Host.Serving;

/// <summary>Makes the plain request that apps get from an HTTP request.</summary>
internal sealed class AppRequests(ISessionStore sessions, SiteStore site, WriteRateLimit rateLimit, AppBodies bodies)
{
    /// <summary>
    /// Takes the host's cookies out of the request, so identify the caller first. The body is not read.
    /// </summary>
    /// <exception cref="TooManyWritesException">It is an anonymous write, and one too many.</exception>
    public AppRequest Create(HttpContext context, RequestTarget target, Caller? caller, string baseUrl, string route)
    {
        var writes = WritesOf(context, caller);
        return new()
        {
            Method = context.Request.Method,
            Path = route.Length > 0 ? route : "/",
            BaseUrl = baseUrl,
            Uri = target.Path,
            QueryString = target.Query,
            Query = UrlEncoding.ParsePairs(target.Query, "query string"),
            Session = new VisitorSession(sessions, TakeHostCookies(context.Request), writes),
            Writes = writes,
            Headers = context.Request.Headers,
            Secure = context.Request.IsHttps,
            ClientAddress = context.Connection.RemoteIpAddress,
            Caller = caller,
            Trace = System.Diagnostics.Activity.Current?.Context ?? default,
            Site = site.Tree,
            Language = site.Tree.Settings.Language,
        };
    }

    public async ValueTask<AppRequest> WithBodyAsync(HttpContext context, AppRequest request, Manifest app) =>
        RequestBodies.HasBody(context) ? request with { Body = await bodies.ReadAsync(context, app) } : request;

    /// <returns>The session's token.</returns>
    private static string? TakeHostCookies(HttpRequest request)
    {
        if (request.Headers.Cookie.Count == 0)
        {
            return null;
        }

        var cookies = request
            .Headers.Cookie.SelectMany(header =>
                header!.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .ToList();
        var token = cookies
            .Find(cookie => cookie.StartsWith($"{HostCookies.Session}=", StringComparison.Ordinal))
            ?[(HostCookies.Session.Length + 1)..];
        cookies.RemoveAll(cookie => HostCookies.IsOurs(cookie));
        request.Headers.Cookie = cookies.Count > 0 ? string.Join("; ", cookies) : null;
        return token;
    }

    /// <summary>A POST counts at once, before its body is read. A GET counts when it first stores something.</summary>
    private RequestWrites WritesOf(HttpContext context, Caller? caller)
    {
        var address = context.Connection.RemoteIpAddress;
        var writes = new RequestWrites(caller is null ? () => rateLimit.Count(ClientNetwork.Of(address)) : null);
        if (!CsrfCheck.IsSafeMethod(context.Request.Method))
        {
            writes.Admit();
        }

        return writes;
    }
}
