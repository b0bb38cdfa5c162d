using System.Text.Json;
using Platform.Admin;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content.Resources;
using Platform.Content.Users;
using Platform.Pages.Browser;
using Platform.Pages.Envision;
using Platform.Pages.Portlets;

namespace Platform.Host.Serving;

/// <summary>
/// The document around an app's settings form. It adds no field of its own, since apps count and query all of them.
/// </summary>
internal sealed class SettingsDocument(IBrowserAssets assets, PageEnvision envision, UserDirectory users)
{
    private static string FailedNotice => $"""<p class="alert alert-danger">{Words.Of("AppSettings.Failed")}</p>""";

    /// <summary>Around what the app's script answered, or else a notice that it failed.</summary>
    public AppResponse Around(AppResponse answer, AddonState addon, AppRequest request) =>
        answer is { Outcome: Outcome.Handled, Status: < 300 }
            ? Around(answer.Text, addon, request)
            : Write(FailedNotice + PortletOutput.HtmlOfFailure(answer), failed: true, addon, request);

    public AppResponse Around(string html, AddonState addon, AppRequest request)
    {
        var script = Has("config.js", addon, request)
            ? $"""<script src="{request.BaseUrl}/~config.js"></script>"""
            : "";
        return Write($"{html}\n{script}", failed: false, addon, request);
    }

    private static bool Has(string file, AddonState addon, AppRequest request) =>
        addon.Active!.Package.HasContent(request.SettingsFolder + file);

    private AppResponse Write(string body, bool failed, AddonState addon, AppRequest request)
    {
        var ownStyles = Has("config.css", addon, request)
            ? $"""<link rel="stylesheet" href="{request.BaseUrl}/~config.css">"""
            : "";
        var envisionParts = envision.For([body], [], null, request.Site.Resources);
        var response = new AppResponse { Status = failed ? 500 : 200 };
        response.Write(
            $"""
            <!doctype html>
            <html lang="{request.Language}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Words.Of("AppSettings.Title")}</title>
            <link rel="stylesheet" href="{assets.UrlOf("settings.css")}">
            {string.Join('\n', envisionParts.Stylesheets)}
            {ownStyles}
            {PageContext.Element(request.Placement?.Page ?? request.Site.StartPage, request)}
            <script type="application/json" id="platform-page">{Data(failed, addon, request)}</script>
            <script type="application/json" data-words>{JsonSerializer.Serialize(
                Words.In(["Picker", "AppSettings"])
            )}</script>
            <script src="{assets.UrlOf("settings.js")}"></script>
            {string.Join('\n', envisionParts.Scripts)}
            </head>
            <body>
            {body}
            </body>
            </html>
            """,
            MediaTypes.Html
        );
        return response;
    }

    /// <summary>Its shape is SettingsData in Browser/settings. The default encoder escapes "&lt;".</summary>
    private string Data(bool failed, AddonState addon, AppRequest request)
    {
        var saved = request.Placement?.Portlet.Settings ?? addon.Config.Settings;
        var isGlobal = request.Placement is null && !addon.IsRestApp;
        var defaults = addon.Active!.Package.Defaults;
        return JsonSerializer.Serialize(
            new
            {
                standalone = request.BaseUrl,
                csrfToken = request.Caller!.CsrfToken,
                failed,
                values = saved
                    .Concat(isGlobal ? defaults.GlobalAppData : defaults.AppData)
                    .DistinctBy(setting => setting.Key)
                    .ToDictionary(),
                fingerprint = saved.Fingerprint(),
                options = Options(request.Site.Resources),
            }
        );
    }

    /// <summary>
    /// The drop-downs that the host fills. They come with the page, since <c>setValues</c> must find them there.
    /// </summary>
    private Dictionary<string, IEnumerable<Choice>> Options(SiteResources resources)
    {
        return new()
        {
            ["color-selector"] = Of(ResourceKinds.Colors),
            ["font-selector"] = Of(ResourceKinds.Fonts),
            ["metadata-selector"] = Of(ResourceKinds.MetadataFields),
            ["template-selector"] = Of(ResourceKinds.Templates),
            ["virtual-group-selector"] = users.Groups.Select(group => new Choice(
                group.Id,
                group.Name,
                "sv:virtualGroup"
            )),
            ["llm-configuration-selector"] = [],
            ["oauth2-configuration-selector"] = Of(ResourceKinds.OAuth2Configurations),
            ["search-index-selector"] = Of(ResourceKinds.Indexes)
                .Prepend(
                    new Choice(
                        ResourceKinds.StandardIndexId,
                        Words.Of("AppSettings.StandardIndex"),
                        ResourceKinds.Indexes.JcrType
                    )
                ),
        };

        IEnumerable<Choice> Of(ResourceKind kind) =>
            resources
                .Offered(kind)
                .Select(resource => new Choice(resource.Id, resource.Name, ResourceKinds.JcrTypeOf(resource)));
    }
}
