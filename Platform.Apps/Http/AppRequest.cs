using Microsoft.Extensions.Primitives;
using Platform.Content.AppData;
using Platform.Content.Sessions;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Apps.Http;

/// <summary>A request as an app may see it: the host's own cookies and credentials are already gone.</summary>
public sealed record AppRequest
{
    public required string Method { get; init; }

    /// <summary>The app's route, starting with a slash and percent-encoded as it was sent.</summary>
    public required string Path { get; init; }

    /// <summary>Where the app is mounted, such as <c>/rest-api/orders</c>.</summary>
    public string BaseUrl { get; init; } = "";

    /// <summary>The whole path that the client asked for.</summary>
    public required string Uri { get; init; }

    /// <summary>As it was sent, without the question mark.</summary>
    public string QueryString { get; init; } = "";

    public IReadOnlyList<KeyValuePair<string, string>> Query { get; init; } = [];

    /// <summary>Must ignore the case of names.</summary>
    public required IDictionary<string, StringValues> Headers { get; init; }

    public RequestBody Body { get; init; } = RequestBody.Empty;

    public bool Secure { get; init; }

    public System.Net.IPAddress? ClientAddress { get; init; }

    public Caller? Caller { get; init; }

    public required VisitorSession Session { get; init; }

    /// <summary>Null where there is no client, as for an event.</summary>
    public RequestWrites? Writes { get; init; }

    /// <summary>The site as it was when the request began.</summary>
    public required SiteTree Site { get; init; }

    public required string Language { get; init; }

    /// <summary>Set when the app runs as a portlet.</summary>
    public Placement? Placement { get; init; }

    /// <summary>Set in a preview: the address that stands in for the page's own.</summary>
    public string? PreviewUrl { get; init; }

    /// <summary>Set for the page editor's canvas, whose blocks are marked and which no hook redirects.</summary>
    public bool ForCanvas { get; init; }

    /// <summary>Set for a settings page: the folder whose <c>index.js</c> runs in place of the app's.</summary>
    public string? SettingsFolder { get; init; }

    /// <summary>
    /// Set to read one version whatever the request is for: true is drafts, and false what is published.
    /// </summary>
    public bool? Offline { get; init; }

    public bool SeesDrafts => Offline ?? (PreviewUrl is not null || SettingsFolder is not null);

    /// <summary>Whose drafts are asked for. Null for what is published.</summary>
    public Account? Editor => SeesDrafts ? Caller?.Account : null;

    /// <summary>Set while a page is rendered for the search index.</summary>
    public bool ForIndex { get; init; }

    /// <summary>Whether the host itself asked, and not a client.</summary>
    public bool ServerSide { get; init; }

    /// <summary>Set for an event's listeners, and for the apps that they call.</summary>
    public bool HandlesEvent { get; init; }

    /// <summary>The trace that its run is part of.</summary>
    public System.Diagnostics.ActivityContext Trace { get; init; }

    public bool IsXhr =>
        string.Equals(Header("X-Requested-With"), "XMLHttpRequest", StringComparison.OrdinalIgnoreCase)
        || QueryValue(AppUrls.AjaxParameter) == "ajax";

    public string Scheme => Secure ? "https" : "http";

    public string Origin => $"{Scheme}://{Header("Host")}";

    /// <summary>For addresses that are used away from this request.</summary>
    public string PublicOrigin => Site.Settings.Origin ?? Origin;

    public string Description => Placement is null ? $"{Method} {Path}" : $"{Method} {Path} on {Placement.Page.Uri}";

    /// <summary>
    /// A GET of an app's root that the host makes for its own use: as nobody, and at the site's public origin if it has one.
    /// </summary>
    public static AppRequest ForHost(string uri, VisitorSession session, SiteTree site, string language)
    {
        var request = new AppRequest
        {
            Method = "GET",
            Path = "/",
            Uri = uri,
            Headers = new Dictionary<string, StringValues>(StringComparer.OrdinalIgnoreCase),
            Session = session,
            Site = site,
            Language = language,
            ServerSide = true,
        };
        return request.At(site.Settings.Origin);
    }

    /// <summary>Names the host of a request that no client has made. Null, or what is no URL, changes nothing.</summary>
    public AppRequest At(string? origin)
    {
        if (!System.Uri.TryCreate(origin, UriKind.Absolute, out var url))
        {
            return this;
        }

        return this with
        {
            Headers = new Dictionary<string, StringValues>(Headers, StringComparer.OrdinalIgnoreCase)
            {
                ["Host"] = url.Authority,
            },
            Secure = url.Scheme == System.Uri.UriSchemeHttps,
        };
    }

    public string? Header(string name) =>
        Headers.TryGetValue(name, out var values) && values.Count > 0
            ? string.Join(name.Equals("Cookie", StringComparison.OrdinalIgnoreCase) ? "; " : ", ", values.ToArray())
            : null;

    public string? QueryValue(string name) =>
        Query.Count == 0 ? null : Query.LastOrDefault(pair => pair.Key == name).Value;
}

/// <summary>Where on the site a portlet runs.</summary>
/// <param name="Routes">
/// The routes that the page's address holds, by portlet id. Links keep those of the other portlets.
/// </param>
public sealed record Placement(SiteNode Page, Portlet Portlet, IReadOnlyList<KeyValuePair<string, string>> Routes);
