using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Platform.Apps.Bundles;
using Platform.Apps.Http;
using Platform.Content.Site;
using Platform.Pages.Portlets;

namespace Platform.Pages.Browser;

/// <summary>The elements that bring a page's apps to the browser: their stylesheets, their data, and only the libraries that they need.</summary>
internal sealed class PageScripts(IBrowserAssets hostAssets)
{
    public static IEnumerable<string> Stylesheets(IEnumerable<PortletOutput> portlets) => OnePerApp(portlets.Where(portlet => portlet.Package is not null))
        .SelectMany(app => AppAssets.Of(app.Package!).Stylesheets.Select(path => $"""<link rel="stylesheet" href="{AppAssets.Of(app.Package!).UrlOf(app.Version!, path)}">"""));

    /// <summary>Deferred scripts run in order, so each app finds the runtime and its libraries already there.</summary>
    public IEnumerable<string> Scripts(SiteNode page, AppRequest request, RenderedPortlets rendered)
    {
        var started = rendered.Portlets!.Where(portlet => portlet.StartsBrowserCode && AppAssets.Of(portlet.Package!).HasScript).ToList();
        if (started.Count == 0)
        {
            yield break;
        }

        yield return $"""<script type="application/json" id="platform-page">{PageData(page, request, rendered, started)}</script>""";
        var libraries = started.SelectMany(portlet => AppAssets.Of(portlet.Package!).Libraries).Distinct();
        foreach (var name in libraries.Prepend("runtime.js"))
        {
            yield return $"""<script defer src="{hostAssets.UrlOf(name)}"></script>""";
        }

        foreach (var app in OnePerApp(started))
        {
            yield return $"""<script defer src="{AppAssets.Of(app.Package!).UrlOf(app.Version!, AppPackage.BrowserFile)}" data-app="{app.Version!.Id}"></script>""";
        }
    }

    private static IEnumerable<PortletOutput> OnePerApp(IEnumerable<PortletOutput> portlets) => portlets.DistinctBy(portlet => portlet.Version!.Id);

    /// <summary>Its shape is <c>PageData</c> in the browser runtime.</summary>
    private static string PageData(SiteNode page, AppRequest request, RenderedPortlets rendered, List<PortletOutput> started)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            JsonSerializer.Serialize(json, new
            {
                pageId = page.Id,
                uri = request.PreviewUrl ?? page.EncodedUri,
                standalone = AppUrls.StandaloneBase(request, page),
                locale = request.Language,
                csrfToken = request.Caller?.CsrfToken,
                portletIds = rendered.Portlets!.Select(portlet => portlet.Portlet.Id),
                routes = rendered.Routes.ToDictionary(),
                apps = OnePerApp(started).ToDictionary(app => app.Version!.Id, app => new
                {
                    id = app.Version!.AppId,
                    version = app.Version.Version,
                    react = AppAssets.Of(app.Package!).ReactMajor,
                    texts = app.Package!.Texts.All(request.Language),
                    portlets = started.Where(portlet => portlet.Version!.Id == app.Version.Id).Select(portlet => new { id = portlet.Portlet.Id, state = portlet.InitialState }),
                }),
            });
        }

        // JSON has "<" only inside strings, where the escape means the same and cannot end the element.
        return Encoding.UTF8.GetString(buffer.WrittenSpan).Replace("<", "\\u003c", StringComparison.Ordinal);
    }
}
