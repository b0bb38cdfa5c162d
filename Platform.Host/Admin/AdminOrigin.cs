using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.Options;
using Platform.Host.Http;
using Platform.Host.SignIn;

namespace Platform.Host.Admin;

/// <summary>Keeps the admin UI and apps' pages on different origins, when the settings name one for the admin UI.</summary>
internal sealed class AdminOrigin(IOptions<AdminOptions> options)
{
    private readonly Uri? _origin = string.IsNullOrEmpty(options.Value.Origin) ? null : new Uri(options.Value.Origin);

    /// <summary>Null when the admin UI shares the site's origin.</summary>
    public string? Value => _origin?.GetLeftPart(UriPartial.Authority);

    /// <summary>The cookie that signs visitors in on the site. Browsers share cookies between the ports of a host, so it must not be the admin origin's.</summary>
    public string SiteScheme => _origin is null ? SignInCookie.Scheme : SignInCookie.SiteScheme;

    public bool IsDedicated(HttpContext context) =>
        _origin is not null && context.Request.Host.Host.Equals(_origin.Host, StringComparison.OrdinalIgnoreCase)
        && (context.Request.Host.Port is { } port ? port == _origin.Port : _origin.IsDefaultPort);

    public bool Allows(HttpContext context) => _origin is null || IsDedicated(context);

    public Task SendToAdmin(HttpContext context)
    {
        context.Response.Redirect(Value + context.Request.GetEncodedPathAndQuery());
        return Task.CompletedTask;
    }

    public Task RefuseSiteContent(HttpContext context) => context.Request.Path == "/"
        ? Results.Redirect($"{Value}/admin").ExecuteAsync(context)
        : Problems.WriteAsync(context, 404, "This origin serves only the admin UI. Pages and apps are on the site's own address.");
}
