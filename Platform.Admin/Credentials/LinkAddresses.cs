using System.Net;
using Platform.Content.Site;

namespace Platform.Admin.Credentials;

/// <summary>The pages where a password is chosen: for those who edit, and for other members.</summary>
public sealed record PasswordPages(string InAdmin, string OnSite);

/// <summary>Where a link in a mail may lead. Never to a request's Host header, since anyone can choose that.</summary>
public sealed class LinkAddresses(AdminOrigin adminOrigin, SiteStore site)
{
    public const string SitePath = "/sign-in/choose-password";

    private const string AdminPath = "/admin/choose-password";

    /// <summary>Null if the site does not know its own address.</summary>
    public PasswordPages? PagesFor(HttpContext context)
    {
        var siteOrigin = site.Tree.Settings.Origin ?? (adminOrigin.IsDedicated(context) ? null : OwnLoopback(context));
        if ((adminOrigin.Value ?? siteOrigin) is not { } admin)
        {
            return null;
        }

        return new(admin + AdminPath, siteOrigin is null ? admin + AdminPath : siteOrigin + SitePath);
    }

    /// <summary>Only to show to the administrator who made the request.</summary>
    internal static PasswordPages PagesAsRequested(HttpRequest request)
    {
        var origin = $"{request.Scheme}://{request.Host.ToUriComponent()}";
        return new(origin + AdminPath, origin + SitePath);
    }

    // A host that is being tried out on one's own computer.
    private static string? OwnLoopback(HttpContext context)
    {
        var host = context.Request.Host;
        var isLoopback =
            host.Host == "localhost"
            || (IPAddress.TryParse(host.Host, out var address) && IPAddress.IsLoopback(address));
        return isLoopback && host.Port == context.Connection.LocalPort ? $"{context.Request.Scheme}://{host}" : null;
    }
}
