using System.Text.Json;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content.Resources;
using Platform.Content.Users;
using Platform.Host.Assets;

namespace Platform.Host.Admin.Frames;

/// <summary>The document around an app's settings form. It adds no field of its own, since apps count and query all of them.</summary>
internal sealed class SettingsDocument(HostAssets assets, UserDirectory users)
{
    /// <param name="html">Null if the app's script failed to give any.</param>
    public AppResponse Around(string? html, AddonState addon, AppRequest request)
    {
        var (package, folder) = (addon.Active!.Package, request.SettingsFolder);
        var saved = request.Placement?.Portlet.Settings ?? addon.Config.Settings;
        var defaults = request.Placement is null && !addon.IsRestApp ? package.Defaults.GlobalAppData : package.Defaults.AppData;

        // Its shape is SettingsData in Browser/settings. The default encoder escapes "<".
        var data = JsonSerializer.Serialize(new
        {
            standalone = request.BaseUrl,
            csrfToken = request.Caller!.CsrfToken,
            failed = html is null,
            values = saved.Concat(defaults).DistinctBy(setting => setting.Key).ToDictionary(),
            fingerprint = saved.Fingerprint(),
            options = Options(request.Site.Resources),
        });
        var response = new AppResponse { Status = html is null ? 500 : 200 };
        response.Write(
            $"""
            <!doctype html>
            <html lang="{request.Language}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Settings</title>
            <link rel="stylesheet" href="{assets.UrlOf("settings.css")}">
            {(package.HasContent($"{folder}config.css") ? $"""<link rel="stylesheet" href="{request.BaseUrl}/~config.css">""" : "")}
            <script type="application/json" id="platform-page">{data}</script>
            <script src="{assets.UrlOf("settings.js")}"></script>
            </head>
            <body>
            {html ?? """<p class="alert alert-danger">The app's settings page failed. An administrator can read the cause in the addon's log.</p>"""}
            {(html is not null && package.HasContent($"{folder}config.js") ? $"""<script src="{request.BaseUrl}/~config.js"></script>""" : "")}
            </body>
            </html>
            """,
            MediaTypes.Html);
        return response;
    }

    /// <summary>The drop-downs that the host fills. They come with the page, since <c>setValues</c> must find them there.</summary>
    private Dictionary<string, IEnumerable<Choice>> Options(SiteResources resources)
    {
        return new()
        {
            ["color-selector"] = Of(ResourceKinds.Colors),
            ["font-selector"] = Of(ResourceKinds.Fonts),
            ["metadata-selector"] = Of(ResourceKinds.MetadataFields),
            ["template-selector"] = Of(ResourceKinds.Templates),
            ["virtual-group-selector"] = users.Groups.Select(group => new Choice(group.Id, group.Name, "sv:virtualGroup")),
            ["llm-configuration-selector"] = [],
            ["oauth2-configuration-selector"] = Of(ResourceKinds.OAuth2Configurations),
            ["search-index-selector"] = Of(ResourceKinds.Indexes).Prepend(new Choice(ResourceKinds.StandardIndexId, ResourceKinds.StandardIndexName, ResourceKinds.Indexes.JcrType)),
        };

        IEnumerable<Choice> Of(ResourceKind kind) => resources.Of(kind).Select(resource => new Choice(resource.Id, resource.Name, ResourceKinds.JcrTypeOf(resource)));
    }
}
