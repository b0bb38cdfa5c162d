using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Platform.Content.Site;

namespace Platform.Admin.Credentials;

/// <summary>A passkey is made for one domain, and works on that and on the host names below it.</summary>
public sealed class PasskeyDomains(AdminOrigin adminOrigin, SiteStore site)
{
    /// <summary>Whether a passkey that is made in the admin UI works at the request's address.</summary>
    public bool WorkAt(HttpContext context)
    {
        var host = HostOf(context);
        if (IPAddress.TryParse(host, out _))
        {
            return false;
        }

        var adminHost = HostOf(adminOrigin.Value) ?? host;
        return adminHost == host || SharedWith(context) is not null;
    }

    /// <summary>The domain that one of them was made for, if the request's host name is that or below it.</summary>
    internal static string? DomainOf(IEnumerable<UserPasskeyInfo> newestFirst, HttpContext context)
    {
        // What the authenticator gave when the passkey was made holds the domain's hash.
        var matches =
            from passkey in newestFirst
            from domain in DomainsOf(HostOf(context))
            let hash = SHA256.HashData(Encoding.UTF8.GetBytes(domain))
            where passkey.AttestationObject.AsSpan().IndexOf(hash) >= 0
            select domain;
        return matches.FirstOrDefault();
    }

    /// <param name="hostOnly">The browser has refused the shared domain, as it does one that anyone can register below.</param>
    internal string For(HttpContext context, bool hostOnly) =>
        (hostOnly ? null : SharedWith(context)) ?? HostOf(context);

    /// <summary>
    /// Any page below a shared domain can ask for its passkeys. So the page must be the one that the request is to, and
    /// one of ours.
    /// </summary>
    internal bool Accepts(PasskeyOriginValidationContext asked, string domain)
    {
        if (asked.CrossOrigin || !Uri.TryCreate(asked.Origin, UriKind.Absolute, out var page))
        {
            return false;
        }

        var request = asked.HttpContext.Request;
        var host = HostOf(asked.HttpContext);
        var hasRequestsPort = request.Host.Port is { } port ? port == page.Port : page.IsDefaultPort;
        var isOurs = host == domain || host == HostOf(adminOrigin.Value) || host == HostOf(site.Tree.Settings.Origin);
        return page.IdnHost == host && hasRequestsPort && isOurs;
    }

    private static string HostOf(HttpContext context) =>
        new HostString(context.Request.Host.Host).ToUriComponent().ToLowerInvariant();

    private static string? HostOf(string? origin) => origin is null ? null : new Uri(origin).IdnHost;

    /// <summary>The host name, and then each domain above it but the topmost.</summary>
    private static IEnumerable<string> DomainsOf(string host)
    {
        var labels = host.Split('.');
        return Enumerable.Range(0, Math.Max(1, labels.Length - 1)).Select(skip => string.Join('.', labels[skip..]));
    }

    /// <summary>What the admin origin, the site's origin and the request have in common.</summary>
    private string? SharedWith(HttpContext context)
    {
        if (HostOf(adminOrigin.Value) is not { } adminHost || HostOf(site.Tree.Settings.Origin) is not { } siteHost)
        {
            return null;
        }

        var shared = DomainsOf(adminHost).Intersect(DomainsOf(siteHost)).FirstOrDefault();
        return DomainsOf(HostOf(context)).Contains(shared) ? shared : null;
    }
}
