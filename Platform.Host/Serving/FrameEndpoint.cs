using Platform.Admin;
using Platform.Admin.Frames;
using Platform.Admin.Wording;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content.Site;
using Platform.Host.Http;
using Platform.Host.SignIn;

namespace Platform.Host.Serving;

/// <summary><c>/admin/frames/ticket/...</c>: previews, the page editor's canvas, and apps' settings pages.</summary>
internal sealed class FrameEndpoint(
    FrameTickets tickets,
    AdminOrigin adminOrigin,
    CallerResolver callers,
    AppRequests requests,
    PageResponder pages,
    AddonCatalog catalog,
    AppRunner runner,
    SettingsDocument document
)
{
    public async Task HandleAsync(HttpContext context, RequestTarget target, string path)
    {
        var (token, rest) = RequestTarget.Split(path);
        if (SetHeaders(context))
        {
            return;
        }

        if (tickets.Read(token) is not var (account, subject))
        {
            await Problems.WriteAsync(context, 403, "This view has expired. Reload the page.");
            return;
        }

        context.Request.Headers.Authorization = default;
        var baseUrl = $"{FrameTickets.Prefix}/{token}";
        var request = requests.Create(context, target, callers.CallerOf(account, nonce: token), baseUrl, rest);
        var page = request.Site.Find(subject.PageId);
        var portlet = page?.Draft.Areas.Find(subject.PortletId) as Portlet;
        if (page is not null && subject.PortletId is null)
        {
            // Whatever else an app asks of a canvas's address is answered as in any preview.
            var isCanvas =
                subject.Canvas is not null && request is { Method: "GET", QueryString: "" } && rest.Length == 0;
            if (isCanvas)
            {
                context.Response.Headers.ContentSecurityPolicy = CanvasPolicy(subject);
            }

            var isMarked = isCanvas && subject.Canvas != CanvasKind.OnlyToLookAt;
            request = request with { PreviewUrl = baseUrl, ForCanvas = isMarked };
            var content = subject.ShowsPublished ? page.Published ?? page.Draft : page.Draft;
            await ServePreviewAsync(context, request, page, content, rest);
            return;
        }

        var addon = catalog.FindById(subject.AddonId ?? portlet?.AddonId ?? "");
        if (addon is not { Active.Package: { } package } || SettingsFolderOf(package, portlet) is not { } folder)
        {
            await Problems.WriteAsync(context, 404, "What this view showed has been removed.");
            return;
        }

        var placement = portlet is null ? null : new Placement(page!, portlet, []);
        var language = RequestLanguage.Of(account, context.Request);
        request = request with { SettingsFolder = folder, Placement = placement, Language = language };
        await Words.InLanguage(language, () => ServeSettingsAsync(context, addon, request));
    }

    private static string? SettingsFolderOf(AppPackage package, Portlet? portlet) =>
        portlet is null ? SettingsPage.ForAddon(package) : SettingsPage.ForPortlet(package);

    /// <summary>
    /// The editor's script works in the canvas, so the two share an origin. If that is the admin UI's own, nothing in
    /// the canvas may run. A sandbox cannot be what stops scripts, since Safari would then call none of the editor's
    /// listeners there.
    /// </summary>
    private string CanvasPolicy(FrameSubject subject)
    {
        const string Always = "frame-ancestors 'self'; form-action 'none'";
        return subject.Canvas == CanvasKind.WithScripts && adminOrigin.Value is null
            ? Always
            : $"{Always}; script-src 'none'; object-src 'none'; frame-src 'none'; base-uri 'none'";
    }

    /// <returns>Whether this was a preflight, which is now answered.</returns>
    private bool SetHeaders(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers["Referrer-Policy"] = "same-origin";
        headers["X-Robots-Tag"] = "noindex";
        headers.ContentSecurityPolicy = adminOrigin.Value is null
            ? "frame-ancestors 'self'"
            : "frame-ancestors 'self'; sandbox allow-scripts allow-forms allow-modals allow-popups";
        if (adminOrigin.Value is null)
        {
            return false;
        }

        // A sandboxed document has an origin of its own, so even its calls to its own routes are cross-origin.
        headers.AccessControlAllowOrigin = headers.AccessControlAllowHeaders = headers.AccessControlAllowMethods = "*";
        return context.Request.Method == "OPTIONS";
    }

    private Task ServePreviewAsync(
        HttpContext context,
        AppRequest request,
        SiteNode page,
        PageContent content,
        string portletPath
    ) =>
        portletPath.Length == 0
            ? pages.RespondAsync(context, request, page, content)
            : pages.RespondAloneAsync(context, request, page, content, portletPath);

    private async Task ServeSettingsAsync(HttpContext context, AddonState addon, AppRequest request)
    {
        var package = addon.Active!.Package;
        var folder = request.SettingsFolder;
        var file = request.Path is "/~config.js" or "/~config.css" ? folder + request.Path[2..] : null;
        var hasScript = package.HasContent($"{folder}index.js");
        if (file is not null && package.Files.TryGetValue(file, out var bytes))
        {
            var cacheControl = $"private, {StaticContent.Revalidate}";
            await StaticContent.SendAsync(context, file, bytes, package.HashOf(file), cacheControl);
            return;
        }

        if (request is { Path: "/", Method: "GET", IsXhr: false })
        {
            var page = hasScript
                ? document.Around(await runner.RunAsync(addon, request), addon, request)
                : document.Around(TextDecoding.Decode(package.Files[$"{folder}index.html"]), addon, request);
            await PageResponder.SendAsync(context, request, page);
            return;
        }

        if (!hasScript)
        {
            await Problems.WriteAsync(context, 404, "This settings page has no routes.");
            return;
        }

        request = await requests.WithBodyAsync(context, request, package.Manifest);
        await AppResponseWriter.RunAsync(context, runner, addon, request);
    }
}
