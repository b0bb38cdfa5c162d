using System.Net;
using Platform.Apps.Http;
using Platform.Content.SignOn;

namespace Platform.Pages.Templates;

/// <summary>What stands above the site's sign-in form while single sign-on is on.</summary>
internal static class ProviderButton
{
    public static string Html(AppRequest request, string returnUrl)
    {
        var settings = SignOnSettings.Of(request.Site.Resources);
        if (!settings.Enabled)
        {
            return "";
        }

        var texts = SiteTexts.In(request.Language);
        var label = WebUtility.HtmlEncode(settings.Label.Length > 0 ? settings.Label : texts["provider"]);
        var url = $"/sign-in/provider?returnUrl={Uri.EscapeDataString(returnUrl)}";
        return $"""
            <div class="site-provider">
            <a class="env-button env-button--primary" href="{url}">{label}</a>
            <p>{texts["providerOr"]}</p>
            </div>
            """;
    }
}
