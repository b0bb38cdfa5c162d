using Platform.Content.Site;

namespace Platform.Admin.SignOn;

/// <summary>Where a sign-in at the provider begins and ends. The admin UI and the site each have their own.</summary>
public sealed class SignOnAddresses(AdminOrigin adminOrigin, SiteStore site)
{
    public const string AdminStart = "/admin/sign-in/provider";
    public const string SiteStart = "/sign-in/provider";

    /// <summary>Follows either start.</summary>
    public const string Callback = "/callback";

    public string AdminRedirect(HttpRequest request) =>
        $"{adminOrigin.Value ?? OriginOf(request)}{AdminStart}{Callback}";

    /// <summary>Null if the admin UI has an origin of its own, and nobody has said what the site's is.</summary>
    public string? SiteRedirect(HttpRequest request)
    {
        var origin = site.Tree.Settings.Origin ?? (adminOrigin.Value is null ? OriginOf(request) : null);
        return origin is null ? null : $"{origin}{SiteStart}{Callback}";
    }

    private static string OriginOf(HttpRequest request) => $"{request.Scheme}://{request.Host.ToUriComponent()}";
}
